"""The environment changes the advice, and no number."""

from tests.axis.designs import HDR, Effect


def advises(environment, words):
    return Effect(
        "conditions.environment", HDR, lambda out: words in out.advice, [(None, False), (environment, True)]
    )


EFFECTS = [
    advises("dust", "Consider SS seals"),
    advises("weld-spatter", "Consider ZZ seals"),
    advises("coolant", "Consider SSHH seals"),
    advises("water", "L700"),
    advises("food", "L700"),
    advises("clean-room", "AFE-CA"),
    advises("vacuum", "vacuum"),
    advises("small-vibration", "AFC"),
    advises("high-temperature", "150"),
    advises("high-speed", "AFG"),
]
