"""From masses, forces and phases to the resultant forces and moments on a rigid table."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from thkcalc import loads, screw
from thkcalc._core.messages import Message
from thkcalc.axis._design import ORIGIN, Force, Mass, Point, acts
from thkcalc.axis._log import FEW, Log
from thkcalc.axis._mechanics.phases import Cycle, Phase, no_minus_zero
from thkcalc.formula import Formula, Variable
from thkcalc.units import GRAVITY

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
    """The loads that some phases share, and their resultants in N and N*m.

    `mass` is all that the drive accelerates. `outside_x` leaves out inertia, and `weight_x` is the part of
    it that gravity causes.
    """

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
    weight_x: float

    def enter(self, log: Log) -> None:
        log.enter(self.label, *(phase.name for phase in self.phases))


class _Body(NamedTuple):
    """Masses that ride together as one, or the counterweight."""

    mass: float
    weight: AppliedForce
    inertia: Message


class _Alike(NamedTuple):
    """What the phases of one load case have in common. Masses and forces are named by their places."""

    masses: tuple[int, ...]
    forces: tuple[int, ...]
    acceleration: float


def load_cases(log: Log, cycle: Cycle) -> tuple[LoadCase, ...]:
    """One case for each set of phases with the same masses, forces and acceleration."""
    design = log.design
    log.begin("loads")
    log.assume("rigid_table")
    items: list[Mass | Force] = [*design.mass, *design.force]
    if any(item.at is None for item in items) or (design.counterweight and design.counterweight.at is None):
        log.assume("at_origin")
    if any(item.during is None for item in items):
        log.assume("during")
    if not design.mass:
        log.assume("no_mass")
    if design.motion.incline is None and design.motion.tilt is None:
        log.default(design.motion.orientation, "horizontal", "orientation")
    gravity = log.default(design.conditions.gravity, GRAVITY, "gravity")
    drive = log.default(design.motion.drive_at, (0.0, 0.0), "drive_at")

    groups = _grouped(log, cycle)
    riding = {masses: _riding(log, masses, gravity) for masses in dict.fromkeys(key.masses for key in groups)}
    hanging = _counterweight(log, gravity)
    cases = []
    for number, (alike, phases) in enumerate(groups.items(), 1):
        titles = [phase.title for phase in phases[: FEW // 2]]
        if len(phases) > len(titles):
            titles.append(Message("axis.more_phases", count=len(phases) - len(titles)))
        label = Message("axis.case", number=number, phases=titles)
        log.enter(label, *(phase.name for phase in phases))
        bodies = riding[alike.masses] + hanging
        steady = [body.weight for body in bodies] + [_outside(design.force[n], n) for n in alike.forces]
        acting = steady + [_inertia(log, body, alike.acceleration) for body in bodies if alike.acceleration]
        x, y, z = (total(log, [item.force[axis] for item in steady], name) for axis, name in enumerate(_SUMS))
        moments = _moments(log, acting, drive) if design.guide or design.slide else ORIGIN
        masses = [body.mass for body in bodies]
        mass = log.calc(loads.total_mass, mass=masses) if len(masses) > 1 else sum(masses, 0.0)
        weight_x = sum((body.weight.force[0] for body in bodies), 0.0)
        cases.append(LoadCase(label, tuple(phases), tuple(acting), mass, x, y, z, *moments, weight_x))
    log.enter(None)
    return tuple(cases)


def _grouped(log: Log, cycle: Cycle) -> dict[_Alike, list[Phase]]:
    design = log.design
    mass_acts = {n: acts(item.during) for n, item in enumerate(design.mass) if item.mass}
    force_acts = {n: acts(item.during) for n, item in enumerate(design.force)}

    @cache
    def present(direction: int, step: str | None) -> tuple[tuple[int, ...], tuple[int, ...]]:
        masses = (n for n, is_there in mass_acts.items() if is_there(direction, step))
        forces = (n for n, is_there in force_acts.items() if is_there(direction, step))
        return tuple(masses), tuple(forces)

    groups: dict[_Alike, list[Phase]] = {}
    for phase in cycle.phases:
        masses, forces = present(phase.direction, phase.step)
        acceleration = phase.acceleration if masses or design.counterweight else 0.0
        groups.setdefault(_Alike(masses, forces, acceleration), []).append(phase)
    return groups


def case_of_each(cycle: Cycle, cases: Sequence[LoadCase]) -> list[int]:
    """For each phase of the cycle, the place of its load case in `cases`."""
    places = {phase.name: place for place, case in enumerate(cases) for phase in case.phases}
    return [places[phase.name] for phase in cycle.phases]


def total(log: Log, forces: Sequence[float], variable: Variable) -> float:
    """The sum of forces. It takes a line only if there is something to add."""
    acting = [force for force in forces if force]
    if len(acting) > 1:
        return log.calc_as(variable, loads.resultant, force=acting)
    return acting[0] if acting else 0.0


def _outside(item: Force, index: int) -> AppliedForce:
    label = Message("axis.force_number", number=index + 1)
    if item.name:
        label = Message("axis.named", item=label, name=item.name)
    return AppliedForce(label, item.at or ORIGIN, item.force)


def _inertia(log: Log, body: _Body, acceleration: float) -> AppliedForce:
    force = log.calc(loads.inertia_force, body.inertia, mass=body.mass, acceleration=acceleration)
    return AppliedForce(body.inertia, body.weight.at, (force, 0.0, 0.0))


def _riding(log: Log, indexes: tuple[int, ...], gravity: float) -> list[_Body]:
    """The masses on the table as one body, if there are any."""
    if not indexes:
        return []
    log.enter(Message("axis.masses", numbers=[index + 1 for index in indexes]))
    masses = [log.design.mass[index].mass for index in indexes]
    points = [log.design.mass[index].at or ORIGIN for index in indexes]
    mass = log.calc(loads.total_mass, mass=masses) if len(masses) > 1 else masses[0]
    center = []
    for axis, along in zip("xyz", zip(*points, strict=True), strict=True):
        if len(set(along)) == 1:
            center.append(along[0])
        else:
            title = Message("axis.center", axis=axis)
            center.append(log.calc(loads.center_of_mass, title, mass=masses, position=along))
    weight = _turned(log, log.calc(loads.weight, mass=mass, gravity=gravity))
    applied = AppliedForce(Message("symbols.weight"), (center[0], center[1], center[2]), weight)
    return [_Body(mass, applied, Message("symbols.inertia_force"))]


def _turned(log: Log, weight: float) -> Point:
    """A weight along the axes of the guide."""
    motion = log.design.motion
    if motion.incline or motion.tilt:
        incline, tilt = motion.incline or 0.0, motion.tilt or 0.0
        x = log.calc(loads.weight_along, weight=weight, incline=incline)
        y = log.calc(loads.weight_across, weight=weight, incline=incline, tilt=tilt)
        z = log.calc(loads.weight_normal, weight=weight, incline=incline, tilt=tilt)
    else:
        x, y, z = (share * weight for share in motion.down)
    return no_minus_zero(x), no_minus_zero(y), no_minus_zero(z)


def _counterweight(log: Log, gravity: float) -> list[_Body]:
    """It hangs freely, so its rope pulls along +x with its weight, less what its own acceleration takes."""
    if not (given := log.design.counterweight):
        return []
    log.assume("counterweight")
    label = Message("design.key_counterweight")
    log.enter(label)
    weight = log.calc(loads.weight, mass=given.mass, gravity=gravity)
    applied = AppliedForce(label, given.at or ORIGIN, (weight, 0.0, 0.0))
    return [_Body(given.mass, applied, Message("axis.counterweight_inertia"))]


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
