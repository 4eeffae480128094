"""Words that would mislead a reader stay out of the pages, the notebooks and the site's wording."""

import re

import pytest

from handbook import notebook
from handbook.config import DOCS, ROOT
from thkcalc._core.messages import LANGUAGES

# What is banned, what to write instead, a sentence that breaks the rule, and one that does not.
BANNED = [
    (
        r"(?<![花關关按裝装])(?<![銷销]或)[鍵键](?![盤盘槽])",
        "a design key is 參數名稱 or 参数名, since 鍵 is a shaft key",
        "补上所提示的键",
        "不要把銷或鍵敲進滾珠花鍵",
    ),
    (
        r"偏擺量|偏擺(?=[與、]垂直度)|(?:軸頸|軸端|徑向|圓周|全)的?偏擺|跳動",
        "runout is 振擺, since 偏擺 is yaw",
        "軸頸的偏擺",
        "俯仰與偏擺力矩",
    ),
    (
        r"需求值|需求[與与和]能力|能力(?:除以|[與与])需求",
        "demand is 要求值, and capacity is 容許值 or 容许值",
        "裕度是能力除以需求",
        "承载能力符合需求",
    ),
    (
        r"(?i)\bmodel-(?:read|translated|written)|\b(?:made|read|translated) by a model|[由與与]模型",
        "write AI model, since a model is also a part",
        "Our data was model-read",
        "由 AI 模型读取",
    ),
]


def texts():
    for lang in LANGUAGES:
        for file in [*(DOCS / lang).rglob("*.md"), *(ROOT / "handbook/locale" / lang).glob("*.toml")]:
            yield file.relative_to(ROOT).as_posix(), file.read_text("utf-8")
    for file in [DOCS / "glossary.toml", *notebook.FOLDER.glob("*.py")]:
        yield file.name, file.read_text("utf-8")


@pytest.mark.parametrize(
    ("pattern", "instead", "wrong", "right"), BANNED, ids=["key", "runout", "demand", "AI"]
)
def test_a_misleading_word_is_not_used(pattern, instead, wrong, right):
    assert re.search(pattern, wrong)
    assert not re.search(pattern, right)
    found = [(name, match[0]) for name, text in texts() for match in re.finditer(pattern, text)]
    assert found == [], instead
