"""The page of one model of BNK."""

from handbook.authoring import Page, escape
from handbook.content.models._listing import Model
from handbook.content.models._sections import (
    calculator_link,
    closing,
    excerpt,
    facts,
    heading,
    link_to,
    opening,
    sentence,
)
from thkcalc import parts
from thkcalc._io import catalog

_UNITS = ("ek", "ef", "fk", "ff")
_UPKEEP = ("dn_limit", "guideline_speed", "seal", "grease", "regrease_distance", "max_temperature")


def _one_for_each_stroke(model: Model) -> dict[float, str]:
    """A full number for each stroke, from the stock leaflet if it has one."""
    numbers: dict[float, str] = {}
    for name in ("bnk/screws", "bnk/screws_2006"):
        for row in catalog.table(name).where(model=model.key):
            numbers.setdefault(row["stroke"].number(), row["number"].text)
    return dict(sorted(numbers.items()))


def sections(page: Page, model: Model) -> list[str]:
    screw, where = model.members[0], {"model": [model.key]}
    (_, first), *others = _one_for_each_stroke(model).items()
    links = [calculator_link(page, f"{stroke:g}\N{NO-BREAK SPACE}mm", number) for stroke, number in others]
    stock = excerpt(page, "bnk/screws", where, without=["model"])
    units = [screw.data[name] for name in _UNITS if name in screw.data]
    return [
        *opening(page, model, [first], " ".join([sentence(page, "open_stroke"), *links]) if links else ""),
        heading(page, "ratings"),
        *(
            excerpt(page, f"bnk/{stem}", where, transpose=True)
            for stem in ("models", "preload_torque", "models_2006")
        ),
        excerpt(page, "bnk/ratings_2006", where, without=["model"], transpose=True),
        facts(page, screw, _UPKEEP),
        heading(page, "nut"),
        excerpt(page, "bnk/nuts", where, transpose=True),
        heading(page, "shaft"),
        excerpt(page, "bnk/shaft_ends", where, transpose=True),
        heading(page, "lengths"),
        excerpt(page, "bnk/lineup_2006", where, without=["model"]),
        sentence(page, "lengths_about"),
        stock,
        excerpt(page, "bnk/screws_2006", where, without=["model"], drawing=not stock),
        excerpt(page, "bnk/runouts", where, without=["model"]),
        heading(page, "supports"),
        "\n".join(
            f"- {sentence(page, 'labeled', label=unit.label)} {link_to(page, escape(unit))}" for unit in units
        ),
        *closing(page, model, [screw, parts.resolve(first)]),
    ]
