"""The Word sheet, and the rules of its schema (ECMA-376) that Pandoc or our edits could break."""

import io
import re
import sys
import zipfile
from xml.etree import ElementTree

import pytest

from thkcalc import InputError, axis, sheet
from thkcalc.sheet._formats import docx

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
M = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
# The children of each, in the order that the schema demands.
ORDER = {
    W + "pPr": "pStyle keepNext numPr pBdr shd spacing ind contextualSpacing jc outlineLvl rPr",
    W + "rPr": "rStyle rFonts b bCs i iCs color sz vertAlign lang",
    W + "tblPr": "tblStyle tblW jc tblBorders tblLayout tblCellMar tblLook",
    W + "style": "name basedOn qFormat pPr rPr tblPr tblStylePr",
    M + "dPr": "begChr sepChr endChr grow",
    M + "rPr": "nor scr sty",
}


@pytest.fixture(scope="module")
def files():
    design = axis.loads(axis.template("en")).document | {"title": "Axis Z -2 (-30 °C)"}
    archive = zipfile.ZipFile(io.BytesIO(sheet.render(axis.check(design), "docx")))
    return {name: archive.read(name) for name in archive.namelist()}


@pytest.fixture(scope="module")
def document(files):
    return files["word/document.xml"].decode()


@pytest.mark.slow
def test_equations_styles_and_a4(files, document):
    assert document.count("<m:oMath>") > 80 and "<m:f>" in document
    assert "\\" not in document and "$" not in document  # what Pandoc cannot convert stays LaTeX
    assert 'w:w="11906" w:h="16838"' in document
    used = set(re.findall(r'<w:(?:p|r|tbl)Style w:val="(\w+)"', document))
    assert used <= set(re.findall(r'w:styleId="(\w+)"', files["word/styles.xml"].decode()))


def test_the_schemas_rules(files):
    roots = [ElementTree.fromstring(data) for name, data in files.items() if name.endswith((".xml", ".rels"))]
    for element in (element for root in roots for element in root.iter() if element.tag in ORDER):
        names = [child.tag.partition("}")[2] for child in element]
        assert names == sorted(names, key=ORDER[element.tag].split().index)
        assert "nor" not in names or names == ["nor"]


def test_no_compatibility_mode(files):
    settings = ElementTree.fromstring(files["word/settings.xml"]).iter(W + "compatSetting")
    assert {item.get(W + "name"): item.get(W + "val") for item in settings} == {"compatibilityMode": "15"}


def test_each_picture_has_a_bitmap_and_says_what_it_shows(files, document):
    links = {
        link.get("Id"): link.get("Target")
        for link in ElementTree.fromstring(files["word/_rels/document.xml.rels"])
    }
    bitmaps = [files["word/" + links[id]] for id in re.findall(r'<a:blip r:embed="(\w+)"', document)]
    assert [data[:4] for data in bitmaps] == [b"\x89PNG"] * 4 and document.count("svgBlip ") == 4
    assert b'Extension="png"' in files["[Content_Types].xml"]
    texts = re.findall(r'<(?:wp:docPr|pic:cNvPr) [^>]*descr="([^"]*)"', document)
    assert len(texts) == 8 and all(len(text) < 400 and "base64" not in text for text in texts)
    assert any("stroke 140 mm" in text for text in texts) and any("1800 min⁻¹" in text for text in texts)


def test_a_typed_hyphen_stays_and_a_number_gets_its_minus(document):
    assert ">Axis Z -2 (-30 °C)<" in document and ">−78.4532<" in document


def test_links_lead_to_bookmarks(document):
    targets = set(re.findall(r'w:anchor="([^"]*)"', document))
    assert len(targets) > 20 and targets <= set(re.findall(r'<w:bookmarkStart [^>]*w:name="(\w+)"', document))


@pytest.mark.slow
def test_without_the_extra(stage, monkeypatch):
    monkeypatch.setitem(sys.modules, "resvg_py", None)
    names = zipfile.ZipFile(io.BytesIO(sheet.render(axis.check(stage), "docx"))).namelist()
    assert [name[-4:] for name in names if "/media/" in name] == [".svg"] * 4
    monkeypatch.setitem(sys.modules, "pypandoc", None)
    with pytest.raises(InputError, match="pip install pypandoc-binary"):
        sheet.render(axis.check(stage), "docx")


def test_a_pandoc_that_drops_pictures_is_refused():
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        archive.writestr("word/document.xml", "<w:document/>")
    with pytest.raises(InputError, match="left the pictures out"):
        docx.finish(packed.getvalue(), "en", pictures=3)
