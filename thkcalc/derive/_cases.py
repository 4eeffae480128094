"""The refusal of a case that a derivation does not have."""

from thkcalc._core.messages import InputError, Message, excerpt


def choice(given: str, choices: tuple[str, ...], field: str) -> str:
    if given not in choices:
        raise InputError(Message("common.choice", given=excerpt(given), choices=choices), field=field)
    return given
