"""The table of checks, from their declarations."""

from handbook.authoring import Page, escape, macro, markdown_table
from handbook.config import BuildError
from handbook.content.formulas import formula
from thkcalc._core.messages import area
from thkcalc.axis import RULES


def sentence_key(id: str) -> str:
    """The key of a check's sentence in `rules.toml`."""
    return id.replace(".", "_")


@macro
def checks(page: Page, *parts: str) -> str:
    """A table of the checks whose IDs begin with one of `parts`, in the order of their sentences."""
    sentences = list(area("rules"))
    ids = [id for id in RULES if id.partition(".")[0] in parts]
    if lacking := [id for id in ids if sentence_key(id) not in sentences]:
        raise BuildError(f"handbook/locale/en/rules.toml has no sentence for {', '.join(lacking)}")
    ids.sort(key=lambda id: sentences.index(sentence_key(id)))
    header = [escape(page.say("design_page.column_check")), escape(page.say("design_page.column_rule"))]
    return markdown_table(header, (_row(page, id) for id in ids))


def _row(page: Page, id: str) -> list[str]:
    rule = RULES[id]
    outcome = page.say(f"design_page.else_{rule.otherwise}")
    basis = [formula(page, rule.formula.id)] if rule.formula else []
    basis.append(escape(rule.source or page.say("design_page.ours")))
    # The sentence is our own Markdown, with keys in backticks.
    sentence = page.say(f"rules.{sentence_key(id)}")
    return [
        f"**{escape(rule.title)}**<br><small>`{id}`<br>{escape(outcome)}</small>",
        f"{sentence}<br><small>{' · '.join(basis)}</small>",
    ]
