"""The reference of a design file's keys, from their declarations."""

from handbook.authoring import Page, escape, macro, markdown_table
from thkcalc._core import display, limits
from thkcalc.axis import Design, Key, all_keys, label


@macro
def design_keys(page: Page, section: str) -> str:
    """A table of the keys of one section, such as `guide.ratings`."""
    rows = []
    for path, key in all_keys(Design):
        parent, _, name = path.rpartition(".")
        if parent == section and not key.table:
            meaning = page.say("design_page.required", label=label(path)) if key.required else label(path)
            rows.append([f"`{name}`", escape(meaning), _takes(page, key)])
    header = (escape(page.say(f"design_page.column_{name}")) for name in ("key", "meaning", "takes"))
    return markdown_table(header, rows)


@macro
def design_limit(page: Page, name: str) -> int:
    """One of the stated limits on a design, such as `STEPS`."""
    return int(getattr(limits, name))


def _takes(page: Page, key: Key) -> str:
    if key.kind in ("choice", "choices"):
        return ", ".join(f"`{name}`" for name in key.choices)
    if key.kind == "during":
        return page.say("design_page.takes_during", words=[f"`{name}`" for name in key.choices])
    if key.kind == "either":
        units = [display.unit_text(variable.unit) for variable in (key.variable, *key.others)]
        return escape(page.say("design_page.takes_either", units=units))
    if key.kind == "flag":
        return "`true`, `false`"
    unit = display.unit_text(key.variable.unit)
    kind = "bare" if key.kind == "number" and (key.variable.bare or not unit) else key.kind
    return escape(page.say(f"design_page.takes_{kind}", unit=unit, count=len(key.choices)))
