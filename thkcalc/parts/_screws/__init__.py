"""BNK ball screws, and the support units for their ends."""

from thkcalc.parts._screws._number import distances as distances, parse as parse
from thkcalc.parts._screws._screw import Screw as Screw, screws as screws
from thkcalc.parts._screws._support import SupportUnit as SupportUnit, support_units as support_units
