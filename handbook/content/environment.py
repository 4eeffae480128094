"""What the pages on lubrication and dust protection derive from the catalog's tables."""

from handbook.authoring import Page, escape, macro, markdown_table
from thkcalc._core import display
from thkcalc._io import catalog

_LONGER_SEALS = ("dd", "zz", "kk", "sshh", "ddhh", "zzhh", "kkhh")


@macro
def environment_advice(page: Page) -> str:
    """A section for each special environment, headed by its name and the value that a design file takes."""
    environments = catalog.table("general/environments")
    parts = []
    for row in environments.rows:
        name = row["environment"].text
        parts.append(f"### {escape(row['setting'].value)} {{#{name}}}")
        parts.append(f'`environment = "{name}"`')
        parts += [escape(row[column].value) for column in ("lubricant", "measures")]
    parts.append(escape(page.say("site.source_line", source=environments.source)) + "\n{ .source }")
    return "\n\n".join(parts)


@macro
def added_lengths(page: Page) -> str:
    """How much longer each seal code, and QZ, make an HDR block."""
    plain, with_qz = catalog.table("hdr/block_lengths"), catalog.table("hdr/block_lengths_qz")
    rows = []
    for row in plain.rows:
        group, standard = row["group"].text, row["uu"].number()
        lengths = [*(row[code].number() for code in _LONGER_SEALS), with_qz.row(group=group)["qzuu"].number()]
        shown = row["uu"].text + (escape("*") if row["ss"].status == "inferred" else "")
        rows.append([group, shown, *(f"+{display.number(length - standard)}" for length in lengths)])
    header = [
        plain.label("group"),
        page.say("guidance.standard_length"),
        *map(str.upper, _LONGER_SEALS),
        "QZ",
    ]
    notes = [
        page.say("guidance.added_length_note"),
        page.say("guidance.corrected_length"),
        page.say("site.source_line", source=plain.source),
    ]
    return "\n\n".join(
        [
            escape(page.say("guidance.added_length")) + "\n{ .catalog-title }",
            markdown_table(map(escape, header), rows),
            "<br>".join(map(escape, notes)) + "\n{ .source }",
        ]
    )
