"""The pictures of a sheet, each as inline SVG. The message `sheet.<name>` is its caption."""

from thkcalc.sheet._charts import cycle_chart, speed_chart
from thkcalc.sheet._layout import layout

__all__ = ["cycle_chart", "layout", "speed_chart"]
