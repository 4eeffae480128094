"""A declared formula, and the registry of all of them."""

import math
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property, partial, update_wrapper
from importlib import import_module
from types import MappingProxyType
from typing import Any, Literal, get_args, get_origin

from thkcalc._core import display
from thkcalc._core.messages import InputError, Message, excerpt, require
from thkcalc._core.sources import Source
from thkcalc.formula import _expression
from thkcalc.formula._call import checked_call
from thkcalc.formula._expression import Node
from thkcalc.formula._typeset import NOTATIONS, NotationName, symbol, typeset
from thkcalc.formula._working import Working
from thkcalc.units import Variable, allows_all, is_many, read_array, read_series

MODULES = ("screw", "guide", "slide", "life", "motion", "loads", "motor")
Evidence = Literal["printed", "derived"]
_REGISTRY: dict[str, "Formula"] = {}


class Formula(partial[Any]):
    """A declared formula. Call it with numbers or NumPy arrays in its units, or with text such as `"1.4 kN"`.

    Attributes:
        id: Its permanent name, which is also its import path below `thkcalc`.
        inputs: Its arguments, in order.
        result: What it gives.
        spectrum: Whether each argument is a column of values, all of which make one result.
        constants: The unit hidden in each constant, such as `{"50": "km"}`.
        sources: Where it is published.
    """

    id: str
    inputs: Mapping[str, Variable]
    result: Variable
    spectrum: bool
    constants: Mapping[str, str]
    sources: tuple[Source, ...]
    _evidence: tuple[Evidence, ...]
    __wrapped__: Callable[..., Any]

    @property
    def title(self) -> Message:
        """Its name for people."""
        return Message(f"formulas_{self.id}")

    @property
    def description(self) -> Message:
        """When to use it, and what it assumes."""
        return Message(f"formulas_{self.id}_about")

    @property
    def checked(self) -> Message:
        """How the tests check it."""
        return Message("formula.checked_" + ("_".join(self._evidence) or "independent"))

    @cached_property
    def _tree(self) -> Node:
        # Reading every module's source would add a tenth to a cold check, which only calculates.
        return _expression.body_of(self.__wrapped__)

    @cached_property
    def _symbols(self) -> Mapping[str, str]:
        return {name: variable.symbol for name, variable in self._variables.items()}

    @cached_property
    def _variables(self) -> Mapping[str, Variable]:
        return {**self.inputs, "result": self.result}

    @cached_property
    def revision(self) -> str:
        """A hash of the math, the units and the constants. Wording, symbols and ranges do not enter it."""
        from hashlib import sha256

        units = sorted((name, variable.unit) for name, variable in self._variables.items())
        facts = (_expression.source(self._tree), units, sorted(self.constants.items()))
        return sha256(repr(facts).encode()).hexdigest()[:8]

    @cached_property
    def expression(self) -> Any:
        """The right-hand side in SymPy, unevaluated so that it keeps the catalog's shape."""
        from thkcalc.formula._symbolic import expression

        return expression(self._tree, self.symbols, self.spectrum)

    @cached_property
    def symbols(self) -> Mapping[str, Any]:
        """The SymPy symbol of each argument in `expression`."""
        from thkcalc.formula._symbolic import symbols

        return MappingProxyType(symbols(self.inputs, self.spectrum))

    @property
    def latex(self) -> str:
        """The equation in LaTeX."""
        return self.equation("latex")

    def equation(self, notation: NotationName = "text") -> str:
        """The equation as `text`, `latex` or `mathml`."""
        if not isinstance(notation, str) or notation not in NOTATIONS:
            problem = Message("factors.unknown_name", given=excerpt(notation), choices=list(NOTATIONS))
            raise InputError(problem, field="notation")
        sides = symbol(self.result.symbol, notation), typeset(self._tree, notation, self._symbols)
        return NOTATIONS[notation].signs["="].join(sides)

    def with_gaps(self) -> str:
        # The right-hand side as text for `str.format`, by which a long table is typeset only once.
        gaps = {name: Node("number", text=f"{{{name}:.12g}}") for name in self.inputs}
        return typeset(_expression.expand(self._tree, gaps, lambda name, _: gaps[name]), "text")

    def work(self, solve_for: str | None = None, **values: Any) -> Working:
        """Calculate once, and keep the working. With `solve_for`, pass `result` in place of that input."""
        if solve_for is not None:
            return self._work_backwards(solve_for, values)
        known = self._read(self.inputs, values)
        return Working(self, known, self.evaluate(known))

    def solve(self, unknown: str, /, **values: Any) -> float:
        """The value of the input `unknown` that gives `result`, the other inputs being as passed.

        >>> from thkcalc import guide
        >>> round(guide.nominal_life.solve("dynamic_rating", result=50_000, load=1000))
        10000
        """
        return self.work(unknown, **values).value

    def closed_forms(self) -> dict[str, tuple[Node, ...]]:
        # Each input in terms of the others, for the site build. Without a docstring, it is not released.
        from thkcalc.formula._solving import closed_forms

        return {name: closed_forms(self.id, self._tree, self._variables, name) for name in self.inputs}

    def _work_backwards(self, unknown: str, values: Mapping[str, Any]) -> Working:
        from thkcalc.formula._solving import Equation

        if not isinstance(unknown, str) or unknown not in self.inputs:
            problem = Message("formula.unknown_input", id=self.id, choices=list(self.inputs))
            raise InputError(problem, field=excerpt(unknown))
        if self.spectrum:
            raise InputError(Message("formula.solve_spectrum"), field=unknown)
        if unknown in values:
            raise InputError(Message("formula.solve_given"), field=unknown)
        if "result" not in values:
            values = {"result" if name == self.result.name else name: value for name, value in values.items()}
        known = self._read({name: item for name, item in self._variables.items() if name != unknown}, values)
        equation = Equation(self.id, self._tree, self.__wrapped__, self._variables, known, unknown)
        root, form = equation.solve()
        return Working(self, known, root, unknown, (form, equation.safe_side(root)))

    def _read(self, wanted: Mapping[str, Variable], values: Mapping[str, Any]) -> dict[str, Any]:
        """The valid value of each wanted argument. All faults are reported together."""
        known: dict[str, Any] = {}
        problems = [
            (excerpt(name), Message("formula.unknown_input", id=self.id, choices=list(wanted)))
            for name in values
            if name not in wanted
        ]
        for name, variable in wanted.items():
            if name not in values:
                unit = display.unit_text(variable.unit) or Message("units.kind_number")
                problems.append((name, Message("formula.missing_input", label=variable.label, unit=unit)))
                continue
            try:
                given = values[name]
                known[name] = (
                    read_series(variable, given, name) if self.spectrum else variable.read(given, name)
                )
            except InputError as error:
                problems.extend(error.problems)
        if problems:
            raise InputError(*problems)
        if self.spectrum and len({len(column) for column in known.values()}) > 1:
            raise InputError(Message("formula.lengths"), field=", ".join(known))
        return known

    def evaluate(self, known: Mapping[str, Any]) -> float:
        # The result for inputs that are known to be valid. Without a docstring, it is not released.
        try:
            value = float(self.__wrapped__(**known))
        except (ArithmeticError, ValueError, TypeError):  # The last is for a complex number.
            value = math.nan
        if not self.result.allows(value):
            raise self._no_result()
        return value

    def _no_result(self) -> InputError:
        problem = Message("formula.no_result", label=self.result.label, range=self.result.range)
        return InputError(problem, field=", ".join(self.inputs))

    def _careful(self, given: Sequence[Any]) -> Any:
        """The value for anything but plain numbers in range: arrays, text, a spectrum, or a fault."""
        values = dict(zip(self.inputs, given, strict=True))
        if self.spectrum or not any(map(is_many, given)):
            return self.work(**values).value
        import numpy

        arrays = {}
        for name, value in values.items():
            variable = self.inputs[name]
            arrays[name] = read_array(variable, value, name) if is_many(value) else variable.read(value, name)
        try:
            with numpy.errstate(all="ignore"):
                result = self.__wrapped__(**arrays)
        except ArithmeticError:
            raise self._no_result() from None
        except ValueError:
            raise InputError(Message("formula.lengths"), field=", ".join(arrays)) from None
        if numpy.iscomplexobj(result) or not allows_all(self.result, result):
            raise self._no_result()
        return result

    def __repr__(self) -> str:
        return f"<formula {self.id}: {self.equation()}>"

    def __reduce__(self) -> Any:
        return get, (self.id,)

    def _repr_latex_(self) -> str:
        return f"$\\displaystyle {self.latex}$"


def formula(
    *sources: Source, constants: Mapping[str, str] | None = None, checked: tuple[Evidence, ...] = ()
) -> Callable[[Callable[..., Any]], Formula]:
    """Declare a formula. Each annotation is `Annotated[float, Variable(...)]`, or a `Sequence` of one."""

    def declare(body: Callable[..., Any]) -> Formula:
        id = f"{body.__module__.removeprefix('thkcalc.')}.{body.__name__}"
        try:
            if not body.__module__.startswith("thkcalc."):  # The tests read the bodies of ours.
                _expression.body_of(body)
            inputs, result, spectrum = _variables_of(body)
        except TypeError as error:
            raise TypeError(f"{id} is not a valid formula: {error}") from None
        call = checked_call(body, inputs, result, spectrum, lambda given: declared._careful(given))
        declared: Formula = Formula(call)
        update_wrapper(declared, body)
        declared.id = id
        declared.inputs, declared.result, declared.spectrum = MappingProxyType(inputs), result, spectrum
        declared.constants, declared.sources = MappingProxyType(dict(constants or {})), sources
        declared._evidence = checked
        _REGISTRY[declared.id] = declared
        return declared

    return declare


def _variables_of(body: Callable[..., Any]) -> tuple[dict[str, Variable], Variable, bool]:
    """The inputs and the result that the annotations declare, and whether the inputs are a spectrum."""
    code, variables, spectrum = body.__code__, {}, False
    for name in (*code.co_varnames[: code.co_argcount], "return"):
        hint = body.__annotations__.get(name)
        if get_origin(hint) is Sequence:
            hint, spectrum = get_args(hint)[0], True
        match get_args(hint):
            case (_, Variable() as variable):
                variables[name] = variable
            case _:
                raise TypeError(f"annotate {name} with Annotated[float, Variable(...)]")
        if not symbol(variable.symbol, "latex").isascii():
            raise TypeError(f"write the symbol {variable.symbol} in Latin or Greek letters")
    result = variables.pop("return")
    return variables, result, spectrum


def formulas() -> tuple[Formula, ...]:
    """Every formula, subject by subject."""
    for module in MODULES:
        import_module(f"thkcalc.{module}")
    return tuple(
        item for module in MODULES for item in _REGISTRY.values() if item.id.startswith(f"{module}.")
    )


def get(id: str) -> Formula:
    """The formula with this ID, such as `screw.critical_speed`."""
    require(str, id=id)
    module = id.partition(".")[0]
    if module in MODULES:
        import_module(f"thkcalc.{module}")
    if id in _REGISTRY:
        return _REGISTRY[id]
    from difflib import get_close_matches

    typed, known = excerpt(id), [item.id for item in formulas()]
    near = [name for name in known if name.endswith(f".{typed}")] or get_close_matches(typed.lower(), known)
    key = "formula.unknown_near" if near else "formula.unknown"
    raise InputError(Message(key, given=typed, near=near))
