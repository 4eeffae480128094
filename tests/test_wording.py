"""Citations speak the reader's language, and each language keeps to one term for a concept."""

import re
from pathlib import Path

import pytest

from thkcalc._core.messages import LANGUAGES, LOCALE, area, own_wording
from thkcalc._core.sources import Source, section_key

ROOT = Path(__file__).parents[1]
CITED = re.compile(r'section(?:: | ?= ?")([A-Z][^"\n]*)(?:\n# heading: |", heading ?= ?")')

# What must not stand in a message, and the term to use.
BANNED = {
    "en": {
        r"THK (does not|doesn't) (publish|make)|THK prints no|is not made": "“not in our sources”",
        r"(?<!AI )\bmodel-(translated|labell?ed)|language model": "AI model",
    },
    "zh-Hans": {
        r"(?<![关花])键(?!入)": "参数名; 键 is a shaft key",
        r"需求|^能力|能力除以": "要求值 and 容许值",
        r"负荷(?!系数)": "载荷",
        r"丝杆|螺杆": "丝杠",
        r"保持器": "保持架",
        r"支撑单元": "支承单元",
        r"临界转速": "危险速度",
        r"滚道": "滚动面",
        r"订购": "订货",
        r"靠紧": "紧靠",
        r"所收录的数据|所用资料|现有数据|我们的数据": "我们的资料",
        r"(?<!AI )模型": "AI 模型, or 型号 for a part",
    },
    "zh-Hant": {
        r"(?<![關花])鍵(?!入)": "參數名稱; 鍵 is a shaft key",
        r"需求|^能力|能力除以": "要求值 and 容許值",
        r"載荷": "負荷",
        r"螺母": "螺帽",
        r"保持架": "保持器",
        r"臨界轉速": "危險速度",
        r"滾道": "滾動面",
        r"緊靠": "靠緊",
        r"所收錄的資料|所用資料|現有資料": "我們的資料",
        r"(?<!AI )模型": "AI 模型, or 型號 for a part",
    },
}


def messages(lang):
    """All but the words that are only read, and the headings that are quoted as printed."""
    names = {file.stem for file in LOCALE.glob("en/*.toml")} - {"sections"}
    found = {f"{name}.{key}": text for name in names for key, text in own_wording(name, lang).items()}
    return {key: text for key, text in found.items() if ".words_" not in key}


def test_every_cited_section_has_its_name_and_no_name_is_left_over():
    files = [*ROOT.glob("catalog/*/*"), *ROOT.glob("thkcalc/**/*.py"), ROOT / "docs/validation.toml"]
    cited = {name for file in files for name in CITED.findall(file.read_text("utf-8"))}
    assert len(cited) > 40
    assert {section_key(name): name for name in cited} == area("sections")
    for lang in LANGUAGES:
        assert own_wording("sections", lang).keys() == area("sections").keys()


@pytest.mark.parametrize(
    ("lang", "ending"),
    [
        ("en", ", section Static safety factor (静态安全系数)"),
        ("zh-Hans", "，“静态安全系数”一节"),
        ("zh-Hant", "，「靜態安全係數」一節（原文「静态安全系数」）"),
    ],
)
def test_a_citation_has_the_readers_script_first(lang, ending):
    assert Source("bnk", section="Static safety factor", heading="静态安全系数").text(lang).endswith(ending)


def test_a_section_without_wording_is_still_cited():
    assert Source("bnk", section="Other", heading="其他").text("en").endswith("section Other (其他)")
    assert Source("bnk", heading="其他").text("zh-Hant").endswith("「其他」一節")


@pytest.mark.parametrize("lang", BANNED)
def test_no_message_has_a_banned_term(lang):
    faults = [
        f"{key}: use {instead}"
        for key, text in messages(lang).items()
        for banned, instead in BANNED[lang].items()
        if re.search(banned, text)
    ]
    assert faults == []


@pytest.mark.parametrize(("lang", "yaw"), [("zh-Hans", "偏摆"), ("zh-Hant", "偏擺")])
def test_the_word_for_yaw_never_means_runout(lang, yaw):
    english = messages("en")
    said = [key for key, text in messages(lang).items() if yaw in text]
    assert said
    assert [key for key in said if "yaw" not in english[key].lower()] == []
