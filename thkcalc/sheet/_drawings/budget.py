"""The positioning budget as a bar of its terms, against what is allowed."""

from thkcalc import screw
from thkcalc._core import display
from thkcalc._core.messages import say
from thkcalc.axis import Result
from thkcalc.sheet._drawings.svg import BLUE, INK, ORANGE, WIDTH, Canvas

_LEFT, _RIGHT = 8, WIDTH - 8
_TOP, _BOTTOM, _ROW = 36, 58, 17
# Each term has a number too, since paper may be gray.
_PAINTS = (BLUE, 0.5), (ORANGE, 0.45), (INK, 0.28), (BLUE, 0.18), (ORANGE, 0.16), (INK, 0.06)


def terms(result: Result) -> dict[str, float]:
    """Those that are not zero, the largest first. Empty unless all are known."""
    lines = {step.working.formula: step.working for step in result.steps if step.working}
    if screw.positioning_budget not in lines:
        return {}
    found = {**lines[screw.positioning_error].inputs, **lines[screw.positioning_budget].inputs}
    del found["positioning_error"]
    return {name: value for name, value in sorted(found.items(), key=lambda term: -term[1]) if value}


def budget_bar(result: Result, lang: str | None = None) -> str:
    if not (found := terms(result)):
        return ""
    total = next(figure for figure in result.figures if figure.name == "screw.positioning_budget")
    allowed = result.design.require.positioning
    per_mm = (_RIGHT - _LEFT) / max(total.quantity.value, allowed or 0.0)
    title = say("parts.labeled", lang, label=total.label, text=total.text(lang))
    named = [
        say("parts.labeled", lang, label=say(f"symbols.{name}", lang), text=display.quantity(value, "mm"))
        for name, value in found.items()
    ]
    height = _BOTTOM + 12 + _ROW * ((len(found) + 1) // 2)
    canvas = Canvas(height, say("sheet.separator", lang).join([title, *named]))
    canvas.text((_LEFT, 9), title, "start", bold=True)
    start: float = _LEFT
    for n, (value, text, (color, opacity)) in enumerate(zip(found.values(), named, _PAINTS, strict=False)):
        end = start + value * per_mm
        canvas.box((start, _TOP, end, _BOTTOM), color=color, opacity=opacity)
        if end - start > 12:
            canvas.text(((start + end) / 2, (_TOP + _BOTTOM) / 2), str(n + 1))
        x, y = _LEFT + n % 2 * WIDTH / 2, _BOTTOM + 17 + n // 2 * _ROW
        canvas.box((x, y - 5, x + 10, y + 5), color=color, opacity=opacity)
        canvas.text((x + 16, y), f"{n + 1} {text}", "start")
        start = end
    if allowed:
        x = _LEFT + allowed * per_mm
        canvas.line((x, _TOP - 16), (x, _BOTTOM + 6), width=2)
        text = say("sheet.allowed", lang, value=display.quantity(allowed, "mm"))
        canvas.text(
            *(((x - 5, _TOP - 10), text, "end") if x > WIDTH / 2 else ((x + 5, _TOP - 10), text, "start"))
        )
    return canvas.svg()
