"""LS, LSP and LSC linear ball slides."""

from thkcalc.parts._slides._number import distances as distances, parse as parse
from thkcalc.parts._slides._slide import Slide as Slide, slides as slides
