"""From masses, forces and phases to the resultant forces and moments on a rigid table."""

from collections.abc import Sequence
from typing import NamedTuple

from thkcalc import loads, screw
from thkcalc._core.messages import Message
from thkcalc.axis._design import ORIGIN, Force, Mass, Point
from thkcalc.axis._log import Log
from thkcalc.axis._mechanics.phases import Phase
from thkcalc.formula import Formula, Variable
from thkcalc.units import GRAVITY

_DIRECTIONS = {"always": (1, -1, 0), "moving": (1, -1), "out": (1,), "back": (-1,)}
_SUMS = (
    screw.axial_load.inputs["outside_force"],
    screw.friction_force.inputs["force_y"],
    screw.friction_force.inputs["force_z"],
)


class AppliedForce(NamedTuple):
    """A force on the table in N, and where it acts in mm."""

    label: Message
    at: Point
    force: Point


class LoadCase(NamedTuple):
    """The loads that some phases share, and their resultants in N and N*m. `outside_x` leaves out inertia."""

    label: Message
    phases: tuple[Phase, ...]
    forces: tuple[AppliedForce, ...]
    mass: float
    outside_x: float
    force_y: float
    force_z: float
    roll: float
    pitch: float
    yaw: float


class _Body(NamedTuple):
    """The masses that ride together, as one."""

    mass: float
    center: Point
    weight: Point


def load_cases(log: Log, phases: tuple[Phase, ...]) -> tuple[LoadCase, ...]:
    """One case for each set of phases with the same masses, forces and acceleration."""
    design = log.design
    log.begin("loads")
    log.assume("rigid_table")
    items: list[Mass | Force] = [*design.mass, *design.force]
    for name, value in (("at", "at_origin"), ("during", "during")):
        if any(getattr(item, name) is None for item in items):
            log.assume(value)
    if not design.mass:
        log.assume("no_mass")
    log.default(design.motion.orientation, "horizontal", "orientation")
    down = design.motion.down
    gravity = log.default(design.conditions.gravity, GRAVITY, "gravity")
    drive = log.default(design.motion.drive_at, (0.0, 0.0), "drive_at")

    alike: dict[tuple[tuple[int, ...], tuple[int, ...], float], list[Phase]] = {}
    for phase in phases:
        masses = tuple(n for n in _present(design.mass, phase) if design.mass[n].mass)
        key = masses, _present(design.force, phase), phase.acceleration if masses else 0.0
        alike.setdefault(key, []).append(phase)
    bodies = {masses: _body(log, masses, gravity, down) for masses in dict.fromkeys(key[0] for key in alike)}

    cases = []
    for number, ((masses, forces, acceleration), members) in enumerate(alike.items(), 1):
        log.group = Message("axis.case", number=number, phases=[phase.title for phase in members])
        body = bodies[masses]
        steady = [AppliedForce(Message("symbols.weight"), body.center, body.weight)] if masses else []
        steady += [
            AppliedForce(_name(design.force, n, "force"), design.force[n].at or ORIGIN, design.force[n].force)
            for n in forces
        ]
        acting = list(steady)
        if acceleration:
            inertia = log.calc(loads.inertia_force, mass=body.mass, acceleration=acceleration)
            acting.append(AppliedForce(Message("symbols.inertia_force"), body.center, (inertia, 0.0, 0.0)))
        x, y, z = (total(log, [item.force[axis] for item in steady], name) for axis, name in enumerate(_SUMS))
        moments = _moments(log, acting, drive) if design.guide or design.slide else ORIGIN
        cases.append(LoadCase(log.group, tuple(members), tuple(acting), body.mass, x, y, z, *moments))
    return tuple(cases)


def case_of_each(phases: Sequence[Phase], cases: Sequence[LoadCase]) -> list[int]:
    """For each phase of the cycle, the place of its load case in `cases`."""
    places = {phase.name: place for place, case in enumerate(cases) for phase in case.phases}
    return [places[phase.name] for phase in phases]


def total(log: Log, forces: Sequence[float], variable: Variable) -> float:
    """The sum of forces. It takes a line only if there is something to add."""
    acting = [force for force in forces if force]
    if len(acting) > 1:
        return log.calc_as(variable, loads.resultant, force=acting)
    return acting[0] if acting else 0.0


def _present(items: Sequence[Mass | Force], phase: Phase) -> tuple[int, ...]:
    return tuple(n for n, item in enumerate(items) if phase.direction in _DIRECTIONS[item.during or "always"])


def _name(items: Sequence[Mass | Force], index: int, kind: str) -> Message:
    numbered = Message(f"axis.{kind}_number", number=index + 1)
    return Message("axis.named", item=numbered, name=items[index].name) if items[index].name else numbered


def _body(log: Log, indexes: tuple[int, ...], gravity: float, down: Point) -> _Body:
    if not indexes:
        return _Body(0.0, ORIGIN, ORIGIN)
    log.group = Message("axis.masses", numbers=[index + 1 for index in indexes])
    masses = [log.design.mass[index].mass for index in indexes]
    points = [log.design.mass[index].at or ORIGIN for index in indexes]
    mass = log.calc(loads.total_mass, mass=masses) if len(masses) > 1 else masses[0]
    x, y, z = (
        log.calc(loads.center_of_mass, Message("axis.center", axis=axis), mass=masses, position=along)
        if len(set(along)) > 1
        else along[0]
        for axis, along in zip("xyz", zip(*points, strict=True), strict=True)
    )
    weight = log.calc(loads.weight, mass=mass, gravity=gravity)
    return _Body(mass, (x, y, z), (down[0] * weight + 0.0, down[1] * weight + 0.0, down[2] * weight + 0.0))


def _moments(log: Log, forces: Sequence[AppliedForce], drive: tuple[float, float]) -> Point:
    """Roll, pitch and yaw about the center of the blocks, the drive's reaction included."""
    roll, pitch, yaw = [], [], []
    for item in forces:
        (x, y, z), (force_x, force_y, force_z) = item.at, item.force
        y_from_drive = _lever(log, item, "y", y, drive[0])
        z_from_drive = _lever(log, item, "z", z, drive[1])
        # A force without a lever about an axis is left out of that line.
        if y * force_z or z * force_y:
            roll.append({"y": y, "z": z, "force_y": force_y, "force_z": force_z})
        if x * force_z or z_from_drive * force_x:
            pitch.append({"x": x, "z_from_drive": z_from_drive, "force_x": force_x, "force_z": force_z})
        if x * force_y or y_from_drive * force_x:
            yaw.append({"x": x, "y_from_drive": y_from_drive, "force_x": force_x, "force_y": force_y})
    return (
        _moment(log, loads.roll_moment, roll),
        _moment(log, loads.pitch_moment, pitch),
        _moment(log, loads.yaw_moment, yaw),
    )


def _lever(log: Log, item: AppliedForce, axis: str, position: float, drive_position: float) -> float:
    """The y or z of a force, from the drive. It matters only to a force along x."""
    if not (drive_position and item.force[0]):
        return position
    title = Message("axis.lever", item=item.label, axis=axis)
    return log.calc(loads.lever_arm, title, position=position, drive_position=drive_position)


def _moment(log: Log, formula: Formula, rows: Sequence[dict[str, float]]) -> float:
    if not rows:
        return 0.0
    return log.calc(formula, **{name: [row[name] for row in rows] for name in formula.inputs})
