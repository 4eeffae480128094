"""The series of guides side by side, from their data."""

from handbook.authoring import Page, escape, macro, markdown_table
from thkcalc import parts
from thkcalc._core import display
from thkcalc._io import catalog

_SERIES = ("HDR", "HSR", "SHS", "SR", "SSR", "SRS")
_SEALS = ("UU", "SS", "DD", "ZZ", "KK", "SSHH", "DDHH", "ZZHH", "KKHH")


def _table(page: Page, header: list[str], rows: list[list[str]]) -> str:
    sources = dict.fromkeys(catalog.table(f"{name.lower()}/ratings").source.publication for name in _SERIES)
    cited = (escape(page.say("site.source_line", source=page.say(f"sources.{name}"))) for name in sources)
    return f"{markdown_table(map(escape, header), rows)}\n\n{'<br>'.join(cited)}\n{{ .source }}"


def _range(values: list[float]) -> str:
    return f"{min(values):g}–{max(values):g}"


@macro
def series_ranges(page: Page) -> str:
    """The sizes, heights and ratings that our data has of each series."""
    rows = []
    for name in _SERIES:
        blocks = [block for block in parts.guides() if block.series == name]
        rows.append(
            [
                f"[{name}]({page.link(f'{name.lower()}/index')})",
                _range([block.size for block in blocks]),
                _range([block.height for block in blocks if block.height]),
                _range([block.dynamic_rating / 1000 for block in blocks]),
            ]
        )
    series, sizes, height, ratings = (
        page.say(f"concepts.{key}") for key in ("series", "sizes", "height", "ratings")
    )
    return _table(page, [series, sizes, f"{height} (mm)", f"{ratings} (kN)"], rows)


@macro
def blocks_compared(page: Page, models: list[str]) -> str:
    """Height and ratings of some blocks, in common units. Ratings are rounded down."""
    blocks, rows = {block.model: block for block in parts.guides()}, []
    for block in (blocks[model] for model in models):
        forces = (
            block.dynamic_rating,
            block.reverse_dynamic_rating or block.dynamic_rating,
            block.lateral_dynamic_rating or block.dynamic_rating,
            block.static_rating,
        )
        ratings = [display.number(round(force / 1000, 6), "down", 3) for force in forces]
        rows.append([block.model, f"{block.height:g}", *ratings, f"{block.moment_c:g}"])
    model, height, pulled, sideways = (
        page.say(f"concepts.{key}") for key in ("model", "height", "pulled", "sideways")
    )
    header = [model, f"{height} (mm)", "C (kN)", f"{pulled} (kN)", f"{sideways} (kN)", "C0 (kN)", "MC (N·m)"]
    return _table(page, header, rows)


@macro
def series_seals(page: Page) -> str:
    """The seal codes and QZ that our data has for each series, linked to its lengths and drag."""
    rows = []
    for name in _SERIES:
        symbols = catalog.declaration(name.lower())["symbols"]
        link = page.link("hdr/data" if name == "HDR" else f"{name.lower()}/index", "seals")
        codes = ", ".join(code for code in _SEALS if code in symbols)
        rows.append([f"[{name}]({link})", codes, "✓" if "QZ" in symbols else "–"])
    return _table(page, [page.say("concepts.series"), page.say("concepts.seals"), "QZ"], rows)
