"""Calculation sheets: write one from a result, and recalculate one from the inputs that it carries."""

from thkcalc.sheet._render import render, write

__all__ = ["render", "write"]
