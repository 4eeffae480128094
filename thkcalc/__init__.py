"""Checked formulas and catalog data for sizing THK ball screws, guides and slides."""

from thkcalc._core.messages import InputError, Message, set_language

__version__ = "1.1.0"
__all__ = ["InputError", "Message", "set_language"]
