"""What Pandoc leaves to a reference document: A4 paper, page numbers, styles and settings."""

import io
import re
import zipfile
from collections.abc import Callable

from thkcalc._core.messages import InputError, Message

_OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_NAMESPACE = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
_FONTS = {"zh-Hant": ("Microsoft JhengHei", "zh-TW"), "zh-Hans": ("Microsoft YaHei", "zh-CN")}
_COLORS = {
    "pass": ("1E6F3C", "E2F0E7"),
    "warn": ("8A5A00", "FAF0DE"),
    "fail": ("B41E1E", "F9E3E3"),
    "unchecked": ("554B9E", "ECEBF7"),
    "incomplete": ("554B9E", "ECEBF7"),
}
_PAGE = (
    '<w:sectPr><w:footerReference w:type="default" r:id="rIdFooter"/><w:pgSz w:w="11906" w:h="16838"/>'
    '<w:pgMar w:top="850" w:right="850" w:bottom="1020" w:left="1020" w:header="400" w:footer="480" '
    'w:gutter="0"/></w:sectPr>'
)
_FIELD = '<w:fldSimple w:instr="%s"><w:r><w:t>1</w:t></w:r></w:fldSimple>'
_FOOTER = (
    f'<w:ftr {_NAMESPACE}><w:p><w:pPr><w:jc w:val="right"/></w:pPr>{_FIELD % "PAGE"}'
    f'<w:r><w:t xml:space="preserve"> / </w:t></w:r>{_FIELD % "NUMPAGES"}</w:p></w:ftr>'
)
_FOOTER_LINK = f'<Relationship Id="rIdFooter" Type="{_OFFICE}/footer" Target="footer1.xml"/>'
_FOOTER_TYPE = (
    '<Override PartName="/word/footer1.xml" '
    'ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.footer+xml"/>'
)
# Without the mode of Word 2013, every later Word opens the file in compatibility mode.
_SETTINGS = (
    f'<w:settings {_NAMESPACE} xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math">'
    '<w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" '
    'w:val="15"/></w:compat><m:mathPr><m:mathFont m:val="Cambria Math"/></m:mathPr></w:settings>'
)
_PIXELS = 1500  # across a picture, which is about 250 to the inch
_UPRIGHT = re.compile(r'(?:<m:r><m:rPr><m:sty m:val="p" ?/></m:rPr><m:t>[A-Za-zμ]+</m:t></m:r>)+')
_TEXT = (
    '<m:r><m:rPr><m:nor/></m:rPr><w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
    "<m:t>%s</m:t></m:r>"
)


def finish(docx: bytes, lang: str, pictures: int) -> bytes:
    """Pandoc's document of so many `pictures` as a sheet. Nothing in it tells when it was made."""
    with zipfile.ZipFile(io.BytesIO(docx)) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    if files["word/document.xml"].count(b"<w:drawing>") != pictures:
        raise InputError(Message("sheet.old_pandoc"))
    _add_bitmaps(files)
    edits: dict[str, Callable[[str], str]] = {
        "word/document.xml": _document,
        "word/settings.xml": lambda _: _SETTINGS,
        "word/styles.xml": lambda _: _styles(lang),
        "word/numbering.xml": lambda xml: xml.replace(
            'w:left="720" w:hanging="360"', 'w:left="280" w:hanging="280"'
        ),
        "word/_rels/document.xml.rels": lambda xml: xml.replace(
            "</Relationships>", _FOOTER_LINK + "</Relationships>"
        ),
        "[Content_Types].xml": lambda xml: xml.replace("</Types>", _FOOTER_TYPE + "</Types>"),
        "docProps/core.xml": lambda xml: re.sub(r"<dcterms:(created|modified).*?</dcterms:\1>", "", xml),
    }
    files |= {name: edit(files[name].decode()).encode() for name, edit in edits.items()}
    files["word/footer1.xml"] = _FOOTER.encode()
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, data in files.items():
            archive.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)
    return packed.getvalue()


def _document(xml: str) -> str:
    xml = re.sub(r"<w:sectPr\s*/>|<w:sectPr>.*?</w:sectPr>", _PAGE, xml, flags=re.DOTALL)
    xml = xml.replace('<m:jc m:val="center"', '<m:jc m:val="left"')
    xml = re.sub("<w:tr>.*?</w:tr>", _unbroken, xml, flags=re.DOTALL)
    # Units and subscripts as text, which LibreOffice too sets upright.
    xml = _UPRIGHT.sub(lambda match: _TEXT % re.sub("<[^>]*>", "", match[0]), xml)
    # Pandoc describes the picture inside a drawing by its address, which here is the whole SVG.
    xml = re.sub(r'(<wp:docPr [^>]*?(descr="[^"]*").*?)descr="data:[^"]*"', r"\1\2", xml, flags=re.DOTALL)
    # The schema takes plain text or a math style in a run, and not both.
    return re.sub(r"(<m:nor ?/>)(?:<m:(?:scr|sty) [^>]*>)+", r"\1", xml)


def _add_bitmaps(files: dict[str, bytes]) -> None:
    """Give each picture a PNG, for programs that do not know Word's SVG extension.

    Without resvg they are sent to the SVG, which some of them can show.
    """
    links, types = files["word/_rels/document.xml.rels"].decode(), files["[Content_Types].xml"].decode()
    added: list[str] = []

    def with_bitmap(blip: re.Match[str]) -> str:
        id = blip[2]
        link = next(link for link in re.findall("<Relationship [^>]*>", links) if f'Id="{id}"' in link)
        if png := _bitmap(files["word/" + link.partition('Target="')[2].partition('"')[0]]):
            id += "png"
            files[f"word/media/{id}.png"] = png
            added.append(f'<Relationship Id="{id}" Type="{_OFFICE}/image" Target="media/{id}.png"/>')
        return f'<a:blip r:embed="{id}">{blip[1]}'

    document = files["word/document.xml"].decode()
    document = re.sub(r'<a:blip>(.*?r:embed="(\w+)")', with_bitmap, document, flags=re.DOTALL)
    if 'Extension="png"' not in types:
        types = types.replace("<Default ", '<Default Extension="png" ContentType="image/png"/><Default ', 1)
    links = links.replace("</Relationships>", "".join(added) + "</Relationships>")
    changed = {
        "word/document.xml": document,
        "word/_rels/document.xml.rels": links,
        "[Content_Types].xml": types,
    }
    files |= {name: text.encode() for name, text in changed.items()}


def _bitmap(svg: bytes) -> bytes | None:
    try:
        from resvg_py import svg_to_bytes
    except ImportError:
        return None
    return bytes(svg_to_bytes(svg_string=svg.decode(), width=_PIXELS, background="white"))


def _unbroken(row: re.Match[str]) -> str:
    """A row stays on one page, unless it is a very long equation."""
    if "<w:trPr>" in row[0] or row[0].count("<m:oMathPara>") > 8:
        return row[0]
    return row[0].replace("<w:tr>", "<w:tr><w:trPr><w:cantSplit/></w:trPr>")


def _style(name: str, paragraph: str = "", run: str = "", *, kind: str = "paragraph") -> str:
    """Pandoc refers to a style by its name without the spaces."""
    id = name.replace(" ", "").replace("heading", "Heading")
    based = '<w:basedOn w:val="Normal"/>' if kind == "paragraph" and name != "Normal" else ""
    default = ' w:default="1"' if name == "Normal" else ""
    layout = f"<w:pPr>{paragraph}</w:pPr>" if paragraph else ""
    return (
        f'<w:style w:type="{kind}"{default} w:styleId="{id}"><w:name w:val="{name}"/>{based}<w:qFormat/>'
        f"{layout}<w:rPr>{run}</w:rPr></w:style>"
    )


def _styles(lang: str) -> str:
    def space(before: int, after: int) -> str:
        return f'<w:spacing w:before="{before}" w:after="{after}"/>'

    def size(points: float) -> str:
        return f'<w:sz w:val="{2 * points:g}"/>'

    def edge(side: str, eighths: int, color: str, gap: int = 0) -> str:
        return f'<w:{side} w:val="single" w:sz="{eighths}" w:space="{gap}" w:color="{color}"/>'

    def shade(color: str) -> str:
        return f'<w:shd w:val="clear" w:color="auto" w:fill="{color}"/>'

    keep, bold, gray, center = (
        "<w:keepNext/>",
        "<w:b/>",
        '<w:color w:val="555B63"/>',
        '<w:jc w:val="center"/>',
    )
    rule, band = f"<w:pBdr>{edge('bottom', 6, '1B2028', 1)}</w:pBdr>", shade("EEF0F2")
    headings = [(rule + space(320, 100), 13), (space(220, 60), 11), (band + space(120, 20), 9)]
    styles = [
        _style("Normal", run=size(9)),
        _style("Body Text", space(70, 70)),
        _style("Lead", keep + space(120, 60)),
        _style("Minor", space(70, 70), gray + size(8)),
        _style("Compact", space(15, 15)),
        _style("Table Small", space(15, 15), size(8)),
        _style("Small Item", space(20, 40), size(8)),
        _style("Hyperlink", run='<w:color w:val="1A5FA8"/>', kind="character"),
        _style("Table Band", keep + band + space(15, 15), bold),
        _style("Title", keep, bold + size(18)),
        _style("Subtitle", rule + space(0, 160), gray),
        _style("Picture", keep + space(200, 40) + center),
        _style("Image Caption", space(0, 160) + center, gray + size(8)),
        _style("Signature", space(360, 120)),
        _style("Minor Text", run=gray + size(7), kind="character"),
        _style(
            "Verbatim Char",
            run='<w:rFonts w:ascii="Consolas" w:hAnsi="Consolas"/>' + size(7.5),
            kind="character",
        ),
    ]
    for level, (layout, points) in enumerate(headings):
        outline = f'<w:outlineLvl w:val="{level}"/>'
        styles.append(_style(f"heading {level + 1}", keep + layout + outline, bold + size(points)))
    for status, (ink, paper) in _COLORS.items():
        box = (
            f"<w:pBdr>{edge('left', 36, ink, 6)}</w:pBdr>{shade(paper)}{space(0, 160)}<w:contextualSpacing/>"
        )
        styles.append(_style(f"Verdict {status}", box, size(11)))
        styles.append(_style(f"Status {status}", run=f'{bold}<w:color w:val="{ink}"/>', kind="character"))
    font, tag = _FONTS.get(lang, _FONTS["zh-Hans"])
    margins = "".join(f'<w:{side} w:w="70" w:type="dxa"/>' for side in ("left", "right"))
    return (
        f"<w:styles {_NAMESPACE}><w:docDefaults><w:rPrDefault><w:rPr>"
        f'<w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:eastAsia="{font}" w:cs="Arial"/>'
        f'<w:lang w:val="en-US" w:eastAsia="{tag}"/></w:rPr></w:rPrDefault></w:docDefaults>{"".join(styles)}'
        '<w:style w:type="table" w:styleId="Table"><w:name w:val="Table"/><w:tblPr><w:tblBorders>'
        f"{edge('bottom', 4, 'C8CCD0')}{edge('insideH', 4, 'C8CCD0')}</w:tblBorders>"
        f"<w:tblCellMar>{margins}</w:tblCellMar></w:tblPr>"
        f'<w:tblStylePr w:type="firstRow"><w:rPr>{bold}</w:rPr><w:tcPr>'
        f'<w:tcBorders>{edge("bottom", 6, "1B2028")}</w:tcBorders><w:vAlign w:val="bottom"/>'
        "</w:tcPr></w:tblStylePr></w:style></w:styles>"
    )
