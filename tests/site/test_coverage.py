"""Nothing of the catalogs is lost: each section has its page, each table is shown, each warning stands."""

import ast
import re
from collections import defaultdict
from contextlib import suppress
from functools import cache

import pytest

from handbook import authoring, notebook, source, stamps
from handbook.config import DOCS, ROOT
from handbook.content.coverage import count, publications
from handbook.content.validation import examples
from thkcalc import parts
from thkcalc._core.messages import LANGUAGES
from thkcalc._io import catalog
from thkcalc.formula import formulas

# A phrase of each precaution, in each language.
SHARED = [
    "safety shoes|安全鞋|安全鞋",
    "nothing apart|不要拆开|不要拆解",
    "still look perfect|外观完好|外觀完好",
    "pin or|销|銷",
    "coolant|冷却液|冷卻液",
    '"max_temperature")|"max_temperature")|"max_temperature")',
    "A stiff|刚性足|剛性足",
    "Wash it|洗净|洗淨",
    "anti-fretting|微动磨损|微動磨耗",
    "safe to mix|不能混用|不可混用",
    "a vacuum|真空|真空",
    "draw it in|把脂带入|把脂帶進",
    "stiffness of the grease|变稠|變稠",
    "churning|搅拌|攪拌",
    "Wipe off the excess|多余的脂|多餘的脂",
    "ages in service|定期检查|定期檢查",
    "lying flat|平放|平放",
    "industrial waste|工业废弃物|事業廢棄物",
]
SCREW_AND_GUIDE = [
    "second person|两人合抬|兩人合抬",
    "Tip it|一旦倾斜|一旦傾斜",
    "another guard|防坠装置|防墜裝置",
    "corrosive solvents|腐蚀性溶剂|腐蝕性溶劑",
    "rust-preventive oil|防锈油|防鏽油",
    "attitude|安装姿态|安裝姿勢",
    "on the shelf|久存|久存",
    '"regrease_distance")|"regrease_distance")|"regrease_distance")',
]
OWN = {
    "bnk": [
        *SCREW_AND_GUIDE,
        "Leave the nut on the shaft|留在丝杠轴上|留在螺桿軸上",
        "Overspeed|超速|超速",
        "An overrun|超程|超出行程",
        "A ball has come out|钢球脱出|滾珠脫出",
        "An offset or a tilt|偏心|偏心",
        "A guide for the table|导向件|導引元件",
        "Never run it dry|干运转|乾運轉",
        "Fill every line|每根管路|每條管路",
    ],
    "hdr": [
        *SCREW_AND_GUIDE,
        "Leave the blocks on the rail|留在轨道上|留在軌道上",
        "Keep fingers out|手指|手指",
        "end protectors|保护盖|保護蓋",
        "Mind your hands|伤手|傷手",
        "top flat|修平|修平",
        "removal jig|拆装夹具|拆裝治具",
        "goes on crooked|歪着装入|歪斜裝入",
        "has lost a ball|掉过钢球|掉過滾珠",
        "bolt bottoms|顶到孔底|頂到孔底",
        "-OIL|-OIL|-OIL",
    ],
    "slides": [
        "not an end stop|不是行程挡块|不是行程擋塊",
        "a cam or a fast crank|高速曲柄|高速曲柄",
        "outside stop|外部挡板|外部擋塊",
        "a vertical axis|垂直使用|垂直使用",
        "slides/mounting_screws|slides/mounting_screws|slides/mounting_screws",
    ],
}


@cache
def text(path, lang="en"):
    return (DOCS / lang / f"{path}.md").read_text("utf-8")


def targets(lang):
    """The links of the coverage page's rows, and its tests as (file, name, case in brackets)."""
    page = text("reference/coverage", lang)
    tests = re.findall(r"`(\S+\.py)`<br>`(\w+)(?:\[(\S+)\])?`", page)
    return re.findall(r"\]\(\.\./(\S+)\.md#?(\S*)\)", page), tests


@cache
def functions(file):
    tree = ast.parse((ROOT / "tests" / file).read_text("utf-8"))
    return {node.name: node for node in tree.body if isinstance(node, ast.FunctionDef)}


def states_a_value(test):
    """Whether a test asserts `... == expected`, with the expected value written out or given as a parameter.

    That refuses tests that only run, look for something or relate entries to each other. It cannot tell
    whether the value belongs to the row that cites it.
    """
    marks = [mark for mark in test.decorator_list if isinstance(mark, ast.Call) and mark.args]
    parameters = {name for mark in marks for name in re.findall(r"\w+", ast.unparse(mark.args[0]))}
    for node in ast.walk(test):
        match node:
            case ast.Assert(test=ast.Compare(ops=[ast.Eq(), *_], comparators=[*_, expected])):
                if ast.unparse(expected) in parameters:
                    return True
                with suppress(ValueError):  # Not written out.
                    if ast.literal_eval(expected):  # An empty list or a zero only says that nothing is amiss.
                        return True
    return False


@cache
def shown():
    """The columns of each table that some page shows, or picks its rows by."""
    found = defaultdict(set)
    calls = (call for path in stamps.page_paths() for call in source.CALL.findall(text(path)))
    for node in (node for call in calls for node in ast.walk(ast.parse(call))):
        macro = getattr(node.func, "id", "") if isinstance(node, ast.Call) else ""
        if macro == "environment_advice":  # It shows its table as sections of text.
            found["general/environments"] |= {"setting", "lubricant", "measures"}
        if macro not in ("table", "value"):
            continue
        name, given = node.args[0].value, {item.arg: item.value for item in node.keywords}
        if macro == "value":
            found[name] |= {node.args[1].value, *given}
            continue
        columns = ast.literal_eval(given["columns"]) if "columns" in given else catalog.table(name).units
        found[name] |= {*columns, *(ast.literal_eval(given["where"]) if "where" in given else ())}
        if "join" in given:
            found[given["join"].value] |= set(columns)
    return found


def test_the_pages_named_exist():
    authoring.load_content()
    pages = {path: text(path) for path in stamps.page_paths()}
    pages |= {book.path: book.prose("en") for book in notebook.read_all()}
    for maker in authoring.PAGE_MAKERS:
        pages |= {name.removesuffix(".md"): body for name, body in maker("en").items()}
    links, _ = targets("en")
    assert len(links) == text("reference/coverage").count("](../") > 0
    assert [link for link in links if link[0] not in pages or link[1] not in pages[link[0]]] == []


def test_the_tests_named_exist():
    _, tests = targets("en")
    assert len(tests) == text("reference/coverage").count("<br>") > 0
    assert [(file, name) for file, name, _ in tests if name not in functions(file)] == []


@pytest.mark.parametrize(("file", "name", "case"), sorted(set(targets("en")[1])))
def test_a_test_named_checks_a_value(file, name, case):
    if (file, name) == ("parts/test_second_reading.py", "test_table"):
        assert (ROOT / "tests/parts/second_reading" / f"{case}.csv").is_file()
    else:
        assert not case
        # The values of `test_known_value` are in data/formula_cases.toml.
        assert states_a_value(functions(file)[name]) or name == "test_known_value"


@pytest.mark.parametrize(
    ("body", "verdict"),
    [
        ("assert rating(model) == 1700", True),
        ("assert rating(model) == printed", True),
        ("rating(model)", False),
        ("assert rating(model)", False),
        ("assert rating(model) > 1000", False),
        ("assert rating(model) == rating(other)", False),
        ("assert missing(model) == []", False),
    ],
)
def test_a_test_without_a_value_is_told_apart(body, verdict):
    (test,) = ast.parse(f"@parametrize(('model', 'printed'), CASES)\ndef test(model, printed): {body}").body
    assert states_a_value(test) == verdict


@pytest.mark.parametrize("lang", stamps.TRANSLATIONS)
def test_a_translation_names_the_same_pages_and_tests(lang):
    assert targets(lang) == targets("en")


@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_publication_that_is_cited_is_listed(lang):
    cited = {catalog.table(name).source.publication for name in catalog.table_names()}
    cited |= {place.publication for declared in formulas() for place in declared.sources}
    cited |= {example["source"]["publication"] for example in examples().values()}
    cited |= {name for path in stamps.page_paths() for name in re.findall(r'"sources\.(\w+)"', text(path))}
    page = authoring.Page("reference/coverage", lang)
    listed = publications(page)
    assert {"g511", "hiwin_tw", "a15"} < cited
    assert "{{ publications() }}" in text(page.path, lang)
    for name in cited - {"ours", "mechanics"}:
        assert f"| {authoring.escape(page.say(f'sources.{name}'))} |" in listed


def test_counts_come_from_the_data():
    # The slide catalog has 9 LSP, 6 LS and 4 LSC.
    assert count(authoring.Page("index", "en"), "slides") == "19"


@pytest.mark.parametrize("name", catalog.table_names())
def test_a_table_is_shown(name):
    assert shown()[name]
    # General tables have columns of keys for Python. The size of a block is in its model.
    if not name.startswith("general/"):
        assert set(catalog.table(name).units) - shown()[name] <= {"model", "size"}


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("family", OWN)
def test_a_warning_stands_in_every_language(family, lang):
    page = " ".join(text(f"{family}/handling", lang).split())
    phrases = [entry.split("|")[LANGUAGES.index(lang)] for entry in SHARED + OWN[family]]
    assert [phrase for phrase in phrases if phrase not in page] == []


@pytest.mark.parametrize("family", OWN)
def test_a_figure_splits_its_numbers_as_the_parser_does(family):
    figure = (DOCS / "figures" / f"number-{family}.svg").read_text("utf-8")
    numbers = defaultdict(list)
    for line, symbol in re.findall(r'symbol" x="[^"]+" y="([^"]+)"[^>]*>([^<]+)', figure):
        numbers[line].append(symbol)
    assert numbers
    for symbols in numbers.values():
        part = parts.resolve("".join(symbols))
        assert part.number == "".join(symbols)
        if family == "slides":  # The figure splits the size in two.
            sizes = (part.bore, part.stroke) if part.bore else (part.height, part.data["dim_l1"].value)
            assert tuple(map(float, symbols[1:3])) == sizes
        else:
            assert symbols == [field.symbol for field in part.fields]


def test_each_discrepancy_is_listed_once():
    authoring.load_content()
    path = "reference/discrepancies"
    listed = re.findall(
        r'<details[^>]* id="([^"]+)"', authoring.expand(text(path), authoring.Page(path, "en"))
    )
    assert sorted(listed) == sorted(item.id for item in parts.discrepancies())
