"""What every record promises, and the wording behind it."""

import copy
import dataclasses
import pickle
import subprocess
import sys

import pytest

from thkcalc import Message
from thkcalc._core.messages import LANGUAGES
from thkcalc._io.catalog import table, table_names
from thkcalc.parts import discrepancies, guides, resolve, screws, slides, support_units

OPTIONS = (
    "BNK0601",
    "BNK0801-3GT+115LC3YM",
    "LSC1530BSL",
    "HDR20R2QZKKHHC0+1230LPGC",
    "HDR25UT1DDC1F+4000LHFK-OIL-GK",
    "HDR25SCZZ",
)
OPTIONS += ("HSR25LAQZZZHHM+1240LZTM-II", "SR15VKKF+640LY", "2SRS12NQZSSHH+220L", "SSR25XW+640L-IIGC")
PARTS = (*screws(), *support_units(), *guides(), *slides(), *map(resolve, OPTIONS))
UNITS = {"", "N", "mm", "N*m", "kg", "kg/m", "N/um", "kPa", "mm/s", "min^-1", "km", "degC"}


@pytest.mark.parametrize("part", PARTS, ids=str)
def test_attributes_agree_with_data(part):
    for field in dataclasses.fields(part):
        held = getattr(part, field.name)
        if isinstance(held, float) and held:
            assert part.data[field.name].value == held
        elif held is None:
            assert field.name not in part.data or part.data[field.name].status == "missing"
    for datum in part.data.values():
        assert datum.unit in UNITS
        assert (datum.value is None) == (datum.status == "missing")


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.slow
def test_everything_has_wording(lang):
    worded = [item for part in PARTS for item in (*part.notes, *(field.meaning for field in part.fields))]
    worded += [item for part in PARTS for datum in part.data.values() for item in (datum, datum.label)]
    for item in discrepancies():
        worded += [item.title, item.found, item.used, item.why, item.source]
    for found in (table(name) for name in table_names() if not name.startswith("general/")):
        worded += [found.title, found.source, *map(found.label, found.units)]
        worded += [
            cell.value for row in found.rows for cell in row.values() if isinstance(cell.value, Message)
        ]
    assert all(item.text(lang) for item in worded)


def test_printed_value_stands_beside_the_working_one():
    datum = resolve("HDR25C").data["moment_c"]
    assert (datum.value, datum.unit, datum.printed, datum.printed_unit) == (574, "N*m", "0.574", "kN*m")
    assert datum.source.publication == "hdr"
    assert resolve("BNK0801").data["preload_torque"].source.publication == "gc"


def test_records_are_immutable_and_can_be_copied():
    screw = resolve("BNK0802")
    with pytest.raises(dataclasses.FrozenInstanceError):
        screw.lead = 5
    for view in (screw.data, screw.supports):
        with pytest.raises(TypeError):
            view["lead"] = None
    assert {screw, copy.deepcopy(screw), pickle.loads(pickle.dumps(screw))} == {screw}


def test_discrepancies_show_beside_the_parts_that_they_touch():
    def ids(text):
        return {item.id for item in resolve(text).discrepancies}

    assert "hdr-20r-row" in ids("HDR20R") - ids("HDR20LR")
    assert "hdr-u-length" in ids("HDR25UT") - ids("HDR25C")
    assert "bnk-accuracy-example" in ids("BNK1402-3RRG0+416LC5Y") - ids("BNK1402-3RRG0+316LC5Y")
    assert ids("HDR55C") == set()
    shown = {item for part in PARTS for item in part.discrepancies}
    assert shown == {item for item in discrepancies() if item.parts}


def test_html_marks_values_and_escapes_text():
    html = dataclasses.replace(
        resolve("HDR20R"), notes=(Message("parts.inferred", value="<b>"),)
    )._repr_html_()
    assert "30 mm (inferred)" in html
    assert "unknown" in html
    assert "&lt;b&gt;" in html
    assert "<b>" not in html


def test_resolving_reads_one_family_and_no_wording():
    script = (
        "import sys; opened = set();"
        "sys.addaudithook(lambda event, args: event == 'open' and opened.add(str(args[0])));"
        "from pathlib import Path; from thkcalc.parts import resolve; resolve('HDR25C2UU+1000L');"
        "print(*{Path(name).parent.name for name in opened if name.endswith(('.csv', '.toml'))"
        " and not name.endswith('series.toml')})"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).split() == ["hdr"]
