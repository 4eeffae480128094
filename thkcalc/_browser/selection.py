"""The catalog parts that fit a design, for one family."""

import copy

from thkcalc import axis
from thkcalc._browser.data import Json
from thkcalc._browser.results import with_margin
from thkcalc._browser.wording import doubts, problems, recounted, sentence
from thkcalc._core.messages import InputError, say
from thkcalc.axis import FAMILIES


def on_select(design: Json, family: str) -> Json:
    design = without_part_faults(design)
    try:
        selection = axis.select(design)
    except InputError as error:
        return {"problems": problems(error, design)}
    fitting: tuple[axis.Candidate, ...] = getattr(selection, family)
    rejected = [item for item in selection.rejected if item.part.kind == family]
    if fitting:  # what keeps every one of them from a plain pass
        fixes = [c.fix for c in fitting[0].checks if all(c.fix in _fixes(item) for item in fitting)]
    else:
        fixes = list(selection.changes(family).values())
    return {
        "summary": say("calculator.found", count=len(fitting)) if fitting else say("calculator.none_found"),
        "notices": doubts(selection.design),
        "fixes": [sentence(fix) for fix in dict.fromkeys(fixes) if fix],
        "fitting": [_candidate(item) for item in fitting],
        "rejected": [_candidate(item) for item in rejected],
        "assumptions": [sentence(item) for item in selection.assumptions],
    }


def _fixes(candidate: axis.Candidate) -> list[object]:
    return [check.fix for check in candidate.checks]


def without_part_faults(design: Json) -> Json:
    """A mistyped or outdated part number is what one searches to replace, so it does not stop the search."""
    try:
        axis.from_dict(design)
    except InputError as error:
        design = copy.deepcopy(design)
        for field, message in error.problems:
            family, _, name = field.partition(".")
            if number := recounted(message, design):
                design["guide"]["part"] = number
            elif family in FAMILIES and (name == "part" or message.key == "design.no_cylinder"):
                design[family].pop("part", None)
    return design


def _candidate(item: axis.Candidate) -> Json:
    failed = [check for check in item.checks if check.status == "fail"]
    reasons = [with_margin(check) for check in failed or filter(None, [item.governing])]
    for status in () if failed else ("unchecked", "warn"):
        if titles := [check.title for check in item.checks if check.status == status]:
            reasons.append(say(f"calculator.list_{status}", checks=titles))
    order = say("calculator.with_supports", supports=[unit.number for unit in item.supports])
    return {
        "part": item.part.number,
        "order": order if item.supports else say("calculator.order_two") * (item.quantity == 2),
        "verdict": item.verdict,
        "verdict_text": say(f"checks.status_{item.verdict}"),
        "reasons": reasons,
        "notes": [str(note) for note in item.part.notes],
    }
