"""Recalculate a sheet from the inputs that it carries, and name what differs."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import islice
from typing import Any

from thkcalc import __version__, axis
from thkcalc._core import display
from thkcalc._core.messages import Message, excerpt, say
from thkcalc._io import files
from thkcalc.sheet import _edits, _read
from thkcalc.sheet._formats import json as json_format

_MOST_LINES = 20
Facts = dict[tuple[str, str], Any]


@dataclass(frozen=True)
class Difference:
    """One thing that a sheet has otherwise than today's calculation. `str()` gives it in words.

    Attributes:
        kind: `verdict`, `check`, `result`, `formula`, `catalog`, `input`, `phase`, `working`, `page` or
            `data`.
        name: Which one, such as `guide.life_hours`. Empty where `page` or `data` was edited somewhere.
        sheet: What the sheet has, as JSON data. None if it has nothing there.
        today: What today's calculation has, likewise.
        new: Whether it is a check that the sheet's older version did not make, and that does not pass.
    """

    kind: str
    name: str
    sheet: Any = None
    today: Any = None
    new: bool = False

    def text(self, lang: str | None = None) -> str:
        """The difference in `lang`."""
        if self.kind in ("page", "data") and not self.name:
            return say("verify.edited" if self.kind == "page" else "verify.edited_data", lang)
        if self.new:
            title, status = axis.RULES[self.name].title, _shown(self.today, lang)
            return say("verify.new_check", lang, check=title, name=self.name, status=status)
        sheet, today = (_shown(value, lang) for value in (self.sheet, self.today))
        kind = Message(f"verify.kind_{self.kind}")
        return say("verify.difference", lang, kind=kind, name=excerpt(self.name), sheet=sheet, today=today)

    def __str__(self) -> str:
        return self.text()


@dataclass(frozen=True)
class Verification:
    """A recalculated sheet. In an `if`, it is true only when it is `verified`.

    Attributes:
        version: The version of thkcalc that wrote the sheet.
        result: Today's result for the sheet's inputs.
        differences: What differs between the two.
        sealed: Whether an edit of its words would show. Only a JSON sheet of version 1.0.0 has no seal.
    """

    version: str
    result: axis.Result
    differences: tuple[Difference, ...]
    sealed: bool = True

    @property
    def verified(self) -> bool:
        """Whether nothing differs. The sheet of a design that fails its checks can verify too."""
        return not self.differences

    def __bool__(self) -> bool:
        return self.verified

    def summary(self, lang: str | None = None) -> list[str]:
        """The sentences that `thkcalc verify` prints above the differences."""
        count = len(self.differences)
        lines = [say("verify.verified" if self.verified else "verify.differs", lang, count=count)]
        if self.version != __version__:
            lines.append(say("verify.versions", lang, then=self.version, now=__version__))
        if not self.sealed:
            lines.append(say("verify.unsealed", lang))
        return [*lines, say("verify.today", lang, status=Message(f"checks.status_{self.result.verdict}"))]

    def as_json(self, lang: str | None = None) -> dict[str, Any]:
        """What `thkcalc verify --format json` prints."""
        return {
            "verified": self.verified,
            "sealed": self.sealed,
            "verdict": self.result.verdict,
            "thkcalc": {"sheet": self.version, "today": __version__},
            "differences": [vars(item) | {"text": item.text(lang)} for item in self.differences],
        }


def verify(sheet: files.FilePath | bytes, *, encoding: str | None = None) -> Verification:
    """Recalculate an HTML or JSON sheet.

    Args:
        sheet: The sheet's path, or its content.
        encoding: Its encoding, if it is not to be detected.

    Raises:
        InputError: If it is no sheet, or its design cannot be used.
    """
    filed = _read.read(sheet, encoding)
    result, version = axis.check(_read.design_of(filed)), filed.data["thkcalc"]
    same_version = version == __version__
    fresh = json_format.data(result, "en", in_page=True)
    # A page carries only the phases that it tabulates.
    fresh["phases"] = {
        phase.name: json_format.phase(result, n)
        for n, phase in enumerate(result.phases)
        if filed.page is None or phase.name in filed.data["phases"]
    }
    stored, today = _facts(filed.data), _facts(fresh)
    if not same_version:  # A check that did not exist yet could not have governed.
        known = tuple(check for check in result.checks if ("check", check.id) in stored)
        governs = replace(result, checks=known).governing
        today["verdict", "governing"] = governs and governs.id
    found = list(_compare(stored, today, same_version))
    if not found and same_version and "working" in filed.data:
        found += _compare(_lines(filed.data["working"]), _lines(json_format.working(result, "en")), True)
    found += _edited(filed, result, bool(found) and same_version, same_version)
    return Verification(version, result, tuple(found), filed.page is not None or _edits.is_sealed(filed))


def _facts(data: Mapping[str, Any]) -> Facts:
    """What is compared. Wording is not: a later version may say the same in other words."""
    facts: Facts = {("verdict", name): data.get(name) for name in ("verdict", "governing", "title")}
    for check in data["checks"]:
        id = _table(check, "checks").get("id")
        if not isinstance(id, str) or ("check", id) in facts:
            raise _read.bad_entry("checks")
        facts["check", id] = check.get("status")
        facts |= {("check", f"{id}.{name}"): check.get(name) for name in ("demand", "capacity", "margin")}
    facts |= {("result", name): value for name, value in data["results"].items()}
    facts |= {("formula", id): _table(item, id).get("revision") for id, item in data["formulas"].items()}
    for role, part in data["parts"].items():
        facts["catalog", role] = _table(part, role).get("part")
        for name, datum in _table(part.get("data"), role).items():
            facts["catalog", f"{role}.{name}"] = {
                key: _table(datum, name).get(key) for key in ("value", "unit")
            }
            facts["catalog", f"{role}.{name}.status"] = datum.get("status")
    facts |= {("input", name): value for name, value in data["inputs"].items()}
    for phase, values in data["phases"].items():
        facts |= {("phase", f"{phase}.{name}"): value for name, value in _table(values, phase).items()}
    return facts


def _lines(steps: object) -> Facts:
    if not isinstance(steps, list):
        raise _read.bad_entry("working")
    calculated = [step for step in steps if "formula" in _table(step, "working")]
    return {
        ("working", f"{number}.{name}"): value
        for number, step in enumerate(calculated, 1)
        for name, value in (
            *_table(step.get("inputs"), "working").items(),
            *((key, step.get(key)) for key in ("formula", "result", "line")),
        )
    }


def _table(value: object, name: str) -> dict[str, Any]:
    if not isinstance(value, dict):
        raise _read.bad_entry(name)
    return value


def _compare(sheet: Facts, today: Facts, same_version: bool) -> Iterator[Difference]:
    """Of what a later version adds, only a check that does not pass counts as a difference."""
    sides = (sheet, today), (today, sheet)
    for key in today | sheet:
        kind, name = key
        if json_format.same(sheet.get(key), today.get(key)):
            continue
        if key not in sheet and not same_version and (kind != "check" or today[key] == "pass"):
            continue
        # The parts of a check or datum that one side lacks as a whole need no lines of their own.
        whole = kind, name.rpartition(".")[0]
        if any(side.get(whole) and whole not in other and key not in other for side, other in sides):
            continue
        new = not same_version and kind == "check" and key not in sheet and name in axis.RULES
        yield Difference(kind, name, sheet.get(key), today.get(key), new)


def _edited(
    filed: _read.Filed, result: axis.Result, explained: bool, same_version: bool
) -> Iterator[Difference]:
    """Whether the sheet was edited, and, if today's sheet should be the same one, where.

    Changed data is `explained` if this version has already named a difference in it.
    """
    locate = same_version and not explained
    for kind, edited, places in (
        ("page", _edits.page_edited(filed), _edits.in_page),
        ("data", not explained and _edits.data_edited(filed), _edits.in_data),
    ):
        if edited:
            yield Difference(kind, "")
            for edit in islice(places(filed, result), _MOST_LINES) if locate else ():
                yield Difference(kind, *edit)


def _shown(value: object, lang: str | None) -> str:
    """With enough digits that two values which differ look different."""
    match value:
        case None:
            return say("verify.absent", lang)
        case {"value": number, "unit": str(unit)}:
            if number is None:
                return say("verify.no_value", lang)
            text = f"{number:.11g}" if isinstance(number, float) else number
            return excerpt(f"{text} {display.unit_text(unit)}".strip())
        case "pass" | "warn" | "fail" | "unchecked" | "incomplete":
            return say(f"checks.status_{value}", lang)
    return excerpt(value)
