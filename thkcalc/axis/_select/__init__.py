"""The same checks, run over the catalog.

`offers` lists the parts to try, `search` tries them, and `ranking` says which is better. From those come
the `sets`, the `rows` below them, and what is `needed` if nothing fits. `selection` holds the answers.
"""

from thkcalc.axis._select.candidate import FAMILIES, Candidate
from thkcalc.axis._select.ranking import SPARE
from thkcalc.axis._select.selection import Selection, select
from thkcalc.axis._select.sets import PartSet
from thkcalc.axis._select.table import Cell, lines, marks

__all__ = ["FAMILIES", "SPARE", "Candidate", "Cell", "PartSet", "Selection", "lines", "marks", "select"]
