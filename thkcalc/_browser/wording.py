"""The package's messages, which speak of a file's keys, worded for someone who sees a form."""

import re
from collections.abc import Mapping
from functools import cache
from typing import Any

from thkcalc import parts
from thkcalc._browser.data import Json
from thkcalc._core.messages import InputError, Message, area, say
from thkcalc.axis import Design, Key, all_keys, label

# A key such as `require.life`, with its label before it or without.
_KEY = re.compile(r"[“「][^“”「」]*[”」] ?[(（]([a-z_.]+)[)）]|\b([a-z]+(?:\.[a-z_]+)+)", re.ASCII)
# What a message may call the other key of a conflict, where that is not just a neighbor's name.
_OTHERS = {
    "rails = 2": "two_rails", "blocks_touch = true": "touching", "[screw]": "a_screw", "[[step]]": "steps",
    "[[duty]]": "a_duty_table",
}  # fmt: skip


@cache
def declared() -> Mapping[str, Key]:
    return dict(all_keys(Design))


def short_label(path: str) -> str:
    """A key's label without its list of axes."""
    return re.sub(r" ?[(（][xyz, 、]+[)）]$", "", str(label(path)))


def sentence(message: Message) -> list[Json]:
    """A message in pieces. A piece that names a key has its label as text, and its `field`."""
    text, end = re.sub(r" ?[(（](?:at|during|mass)[)）]", "", str(_for_form(message))), 0
    pieces: list[Json] = []
    for match in _KEY.finditer(text):
        if (path := match[1] or match[2]) in declared():
            pieces += [{"text": text[end : match.start()]}, {"text": short_label(path), "field": path}]
            end = match.end()
    return [*pieces, {"text": text[end:]}]


def _for_form(message: Message) -> Message:
    own = "form_" + message.key.replace(".", "_")
    return Message(f"calculator.{own}", **message.args) if own in area("calculator") else message


def problems(error: InputError, design: Mapping[str, Any]) -> list[Json]:
    """Each fault of a design, with its field's name for people, and a correction if one is obvious."""
    return [
        {
            "field": field,
            "label": _place(field),
            "text": _text(field, message),
            "offer": _offer(message, design),
        }
        for field, message in error.problems
    ]


def doubts(design: Design) -> list[str]:
    """Each number that has two readings, after its field's name for people."""
    return [
        say("common.at_field", field=_place(str(notice.args["field"])), problem=notice.args["problem"])
        for notice in design.doubts
        if "field" in notice.args  # a catalog's are shown beside its file
    ]


def unplaced(design: Design) -> list[str]:
    """A caution if no mass has a position: a guide that feels no moment comes out far too small."""
    placed = any(mass.at for mass in design.mass)
    return (
        [say("calculator.unplaced")] if design.mass and not placed and (design.guide or design.slide) else []
    )


def _place(field: str) -> str:
    """`mass[2].at.y` as "Mass 2 › Center of mass › y"."""
    names, path = [], ""
    for step in field.split(".") if field else ():
        name, _, number = step.rstrip("]").partition("[")
        path = f"{path}.{name}".lstrip(".")
        names.append(f"{short_label(path)} {number}".strip() if path in declared() else step)
    return " › ".join(names)


def _text(field: str, message: Message) -> str:
    other = str(message.args.get("other", ""))
    if other in _OTHERS:
        other = say(f"calculator.other_{_OTHERS[other]}")
    elif (neighbor := f"{field.rpartition('.')[0]}.{other}") in declared():
        other = say("calculator.other_field", label=short_label(neighbor))
    return str(_for_form(Message(message.key, **{**message.args, "other": other})))


def _offer(message: Message, design: Mapping[str, Any]) -> Json | None:
    if number := recounted(message, design):
        return {"field": "guide.part", "value": number, "label": say("calculator.use", number=number)}
    return None


def recounted(message: Message, design: Mapping[str, Any]) -> str | None:
    """If the fault is that the guide's number counts the wrong blocks, the number with the right count."""
    if message.key != "design.block_count":
        return None
    guide = parts.resolve(design["guide"]["part"])
    assert isinstance(guide, parts.Guide)
    return guide.number_with(int(str(message.args["given"])))
