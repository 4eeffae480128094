"""`thkcalc formulas`: the list of formulas, or all about one."""

import argparse
import re
import unicodedata
from fnmatch import fnmatchcase

from thkcalc._core import synonyms, terminal
from thkcalc._core.display import unit_text
from thkcalc._core.messages import LANGUAGES, InputError, Message, excerpt, say
from thkcalc.citation import cite
from thkcalc.cli._output import print_json
from thkcalc.formula import MODULES, Formula, Variable, formulas, get, symbol

FORMATS = ("text", "json")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.description = say("calc.about_formulas")
    parser.add_argument("words", metavar="WORD", nargs="*", help=say("calc.help_words"))


def run(args: argparse.Namespace) -> int:
    chosen = _matching(unicodedata.normalize("NFKC", " ".join(args.words)).lower().split())
    if args.format == "json":
        print_json([_as_json(formula) for formula in chosen])
    elif len(chosen) == 1:
        print(details(chosen[0]))
    else:
        print(terminal.table((formula.id, str(formula.title)) for formula in chosen))
        print("\n" + say("calc.list_footer"))
    return 0


def _text(formula: Formula) -> str:
    return " ".join([formula.id, *(formula.title.text(lang) for lang in LANGUAGES)]).lower()


def _is_about(formula: Formula, subject: synonyms.Subject) -> bool:
    if subject.formulas:
        return any(fnmatchcase(formula.id, pattern) for pattern in subject.formulas)
    return any(word in _text(formula) for word in subject.all_words)


def _matching(words: list[str]) -> list[Formula]:
    """The formula with this ID, those of this module, or those that have every word or a synonym of it."""
    typed = " ".join(words)
    module = None if typed == "life" else typed  # Screws and guides have their own formulas for life.
    named = [item for item in formulas() if typed == item.id or module == item.id.partition(".")[0]]
    if found := named or [item for item in formulas() if all(word in _text(item) for word in words)]:
        return found
    if re.fullmatch(r"\w+\.\w+", typed):
        return [get(typed)]  # its error suggests the nearest ID
    subjects, others = synonyms.split(typed)
    found = [item for item in formulas() if all(word in _text(item) for word in others)]
    if found := [item for item in found if all(_is_about(item, subject) for subject in subjects)]:
        return found
    if len(subjects) == 1 and not others and subjects[0].page:
        page = re.sub("(/index)?(#|$)", r"/\2", subjects[0].page, count=1)
        raise InputError(Message("search.no_formula", term=excerpt(typed), page=page))
    raise InputError(Message("calc.no_match", given=excerpt(typed), subjects=MODULES))


def _as_json(formula: Formula) -> dict[str, object]:
    def described(variable: Variable) -> dict[str, object]:
        facts = {"symbol": variable.symbol, "unit": variable.unit}
        return {"label": str(variable.label), **facts, "range": str(variable.range)}

    citation = cite(formula.id)
    return {
        "id": formula.id,
        "revision": formula.revision,
        "title": citation.title,
        "description": str(formula.description),
        "equation": formula.equation(),
        "latex": formula.latex,
        "inputs": {name: described(variable) for name, variable in formula.inputs.items()},
        "result": {"name": formula.result.name, **described(formula.result)},
        "spectrum": formula.spectrum,
        "source": citation.source,
        "url": citation.url,
    }


def example(formula: Formula) -> str:
    """The command that runs a formula, with a gap for each number."""
    words = ["thkcalc", "calc", formula.id]
    for name, item in formula.inputs.items():
        if item.bare or not item.unit:
            words.append(f"{name}=…")
        elif formula.spectrum:
            words.append(f'{name}="… {item.unit}, … {item.unit}"')
        else:
            words.append(f'{name}="… {item.unit}"')
    return " ".join(words)


def details(formula: Formula) -> str:
    rows = [
        (name, symbol(item.symbol, "text"), str(item.label), unit_text(item.unit), str(item.range))
        for name, item in {**formula.inputs, "result": formula.result}.items()
    ]
    facts = [
        *((say("calc.source"), str(source)) for source in formula.sources),
        (say("calc.revision"), formula.revision),
        (say("calc.checked"), str(formula.checked)),
        (say("calc.run"), example(formula)),
    ]
    paragraphs = [
        f"{formula.title} ({formula.id})",
        "\n".join(terminal.wrap(str(formula.description), 78)),
        f"  {formula.equation()}",
        terminal.table(rows, indent=2),
        terminal.table(facts),
    ]
    return "\n\n".join(paragraphs)
