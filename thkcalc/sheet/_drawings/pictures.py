"""The drawings of a result, with their captions."""

from thkcalc._core.messages import say
from thkcalc.axis import Result
from thkcalc.sheet._content.model import Picture
from thkcalc.sheet._drawings.budget import budget_bar
from thkcalc.sheet._drawings.charts import cycle_chart, speed_chart
from thkcalc.sheet._drawings.layout import layout


def pictures(result: Result, lang: str) -> dict[str, Picture]:
    """Those that there are for this result, by name."""
    drawn = {
        "layout": layout(result.design, lang),
        "cycle_chart": cycle_chart(result, lang),
        "speed_chart": speed_chart(result, lang),
        "budget_bar": budget_bar(result, lang),
    }
    captions = {name: say(f"sheet.{name}", lang) for name in drawn}
    if result.design.counterweight:
        captions["layout"] += " " + say("sheet.rope", lang)
    if any(phase.repeat > 1 for phase in result.phases):
        captions["cycle_chart"] += " " + say("sheet.repeats_once", lang)
    return {name: Picture(svg, captions[name]) for name, svg in drawn.items() if svg}
