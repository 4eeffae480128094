"""One record of ratings for a screw and one for a guide, whether typed into the design or from a catalog.

The checks see only these. A value that is None is unknown.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, ClassVar

from thkcalc._core.messages import Message
from thkcalc._core.sources import Source
from thkcalc.axis._design.schema import choice, key, keys, lacking, number
from thkcalc.parts import Guide, Part, Screw, Slide, SupportUnit


@dataclass(frozen=True)
class Ratings:
    """What a catalog knows of any part, beyond the keys of a design file.

    Attributes:
        part: The part to order.
        asks: How to supply an unknown value, where that is not by its key.
        max_temperature: degC.
    """

    section: ClassVar[str]
    part: Part | None = None
    asks: Mapping[str, Message] = field(default_factory=dict)
    max_temperature: float | None = None

    def lacks(self, *names: str) -> Message | None:
        """Ask for those of the named values that are unknown."""
        unknown = {name: None for name in names if getattr(self, name) is None}
        for name in unknown:
            if name in self.asks:
                return self.asks[name]
        return lacking(self.section, **unknown)


@dataclass(frozen=True)
class ScrewRatings(Ratings):
    """The keys of `[screw.ratings]`, and what only a catalog knows."""

    section = "screw.ratings"

    name: str | None = key("text")
    catalog: str | None = key("text")
    dynamic_rating: float | None = number("N")
    static_rating: float | None = number("N")
    lead: float | None = number("mm")
    stroke: float | None = number("mm")
    diameter: float | None = number("mm")
    root_diameter: float | None = number("mm")
    ball_center_diameter: float | None = number("mm")
    shaft_length: float | None = number("mm")
    travel_error: float | None = number("mm", closed=True)
    fluctuation: float | None = number("mm", closed=True)
    axial_clearance: float | None = number("mm", closed=True)
    dn_limit: float | None = number("mm/min", bare=True)
    preload_torque: float | None = number("N*m", closed=True)
    rigidity: float | None = number("N/um")
    support_dynamic_rating: float | None = number("N")
    support_permissible_load: float | None = number("N")
    support_rigidity: float | None = number("N/um")

    # Known only from a catalog.
    made_for: str | None = None  # the mounting that its shaft ends allow
    support_units: tuple[SupportUnit, SupportUnit | None] | None = None  # at the fixed and the far end
    dn_in_formula: bool = False  # whether its catalog prints the DN formula with the limit filled in
    free_length: float | None = None  # between the shoulders, mm
    sealed: bool | None = None
    guideline_speed: float | None = None
    guideline_source: Source | None = None


@dataclass(frozen=True)
class GuideRatings(Ratings):
    """The keys of `[guide.ratings]`, and what only a catalog knows."""

    section = "guide.ratings"

    name: str | None = key("text")
    catalog: str | None = key("text")
    dynamic_rating: float | None = number("N")
    static_rating: float | None = number("N")
    reverse_dynamic_rating: float | None = number("N")
    reverse_static_rating: float | None = number("N")
    lateral_dynamic_rating: float | None = number("N")
    lateral_static_rating: float | None = number("N")
    rolling_element: str | None = choice("ball", "roller")
    rating_distance: float | None = number("km")
    moment_a: float | None = number("N*m")
    moment_b: float | None = number("N*m")
    moment_c: float | None = number("N*m")
    moment_a_double: float | None = number("N*m")
    moment_b_double: float | None = number("N*m")
    height: float | None = number("mm")
    width: float | None = number("mm")
    block_length: float | None = number("mm")
    rail_length: float | None = number("mm")
    block_mass: float | None = number("kg")
    rail_mass: float | None = number("kg/m")

    # Known only from a catalog.
    equal_directions: bool = False  # whether a rating by direction that is left out is known to be equal
    # Y with a radial and with a reverse radial load. The first is None if the two are checked separately.
    lateral_factors: tuple[float | None, float] | None = None
    friction_system: str = "lm-guide"  # its row in the table of friction coefficients
    max_rail_length: float | None = None
    clearance: str = ""
    surface_treated: bool = False
    seal_resistance: float | None = None
    lacs_resistance: float | None = None
    drag_basis: str = ""  # how well those two stand for its seals

    def rating(self, kind: str, direction: str) -> float | None:
        """The `dynamic` or `static` rating in a direction. The radial one stands in for an unknown one."""
        radial: float | None = getattr(self, f"{kind}_rating")
        return getattr(self, f"{direction}_{kind}_rating", None) or radial

    def share(self, kind: str, direction: str) -> float:
        """That rating as a share of the radial one."""
        rating, radial = self.rating(kind, direction), self.rating(kind, "radial")
        return rating / radial if rating and radial else 1.0


RECORDS: dict[str, type] = {"screw": ScrewRatings, "guide": GuideRatings}


def _same_names(part: Part, record: type) -> dict[str, Any]:
    """The values that a catalog part has under the name of a key."""
    return {name: getattr(part, name) for name in keys(record) if hasattr(part, name)}


def of_screw(screw: Screw, support: str) -> ScrewRatings:
    fixed, far = screw.supports[support]
    give_length = Message("checks.give_length", number=screw.number)
    asks = dict.fromkeys(("stroke", "shaft_length", "travel_error"), give_length)
    if screw.preload_torque is None:
        asks["preload_torque"] = Message("checks.ask_preload_torque", model=screw.model)
    return ScrewRatings(
        part=screw,
        name=screw.model,
        asks=asks,
        max_temperature=screw.max_temperature,
        **_same_names(screw, ScrewRatings),
        support_dynamic_rating=fixed.dynamic_rating,
        support_permissible_load=fixed.permissible_load,
        support_rigidity=fixed.rigidity,
        made_for=screw.mounting,
        support_units=(fixed, far),
        dn_in_formula=True,
        free_length=screw.free_length,
        sealed=bool(screw.sealed),  # An unknown seal is not relied on.
        guideline_speed=screw.guideline_speed,
        guideline_source=screw.guideline_source,
    )


def of_guide(guide: Guide) -> GuideRatings:
    # A catalog part takes no keys of `guide.ratings`, so what its tables lack cannot be typed in.
    asks = {name: Message("guides.ask_unknown", name=name, model=guide.model) for name in keys(GuideRatings)}
    return GuideRatings(
        part=guide,
        asks=asks,
        max_temperature=guide.max_temperature,
        **_same_names(guide, GuideRatings),
        rolling_element="ball",
        rating_distance=50.0,
        lateral_factors=guide.lateral_factors,
        max_rail_length=guide.max_rail_length,
        clearance=guide.clearance,
        surface_treated=guide.surface_treated,
        seal_resistance=guide.seal_resistance,
        lacs_resistance=guide.lacs_resistance,
        drag_basis=guide.drag_basis,
    )


def of_slide(slide: Slide) -> GuideRatings:
    """A slide carries its loads as one block does."""
    return GuideRatings(
        part=slide,
        max_temperature=slide.max_temperature,
        **_same_names(slide, GuideRatings),
        block_length=slide.length,
        equal_directions=True,
        friction_system="linear-ball-slide",
    )
