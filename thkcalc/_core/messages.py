"""Text for people, in each language, and the error that carries it.

A message's key is `area.name`. Its wording is the entry `name` of `locale/<language>/area.toml`.
A language is a folder of `locale/`, and what it lacks is said in English.
"""

import tomllib
from collections.abc import Mapping
from functools import cache
from pathlib import Path

LOCALE = Path(__file__).parents[1] / "locale"
LANGUAGES = ("en", *sorted({file.parent.name for file in LOCALE.glob("*/*.toml")} - {"en"}))
# Where areas are looked for. The site build adds the folder of its own wording.
FOLDERS = [LOCALE]
_language = "en"


def set_language(lang: str) -> None:
    """Choose the language of errors and notebook displays, such as `en`, `zh-Hans` or `zh-Hant`."""
    global _language
    _language = language(lang)


def language(lang: str | None = None) -> str:
    """The language to write in: `lang` if given, else the one chosen with `set_language`."""
    if lang is None:
        return _language
    if lang not in LANGUAGES:
        raise InputError(Message("common.language", given=lang, choices=LANGUAGES), field="lang")
    return lang


def own_wording(name: str, lang: str) -> dict[str, str]:
    """The templates of one area that are written in `lang`."""
    for folder in FOLDERS:
        file = folder / lang / f"{name}.toml"
        if file.exists():
            return _templates(file.read_text("utf-8"))
    return {}


def _templates(text: str) -> dict[str, str]:
    """A file of wording. Plain lines are split here, since tomllib would add a tenth to a cold check."""
    found = {}
    for line in text.split("\n"):
        name, _, quoted = line.partition(' = "')
        if name.isidentifier() and name not in found and quoted.find('"') == len(quoted) - 1 >= 0:
            found[name] = tomllib.loads(line)[name] if "\\" in line else quoted[:-1]
        elif line and not line.startswith("#"):
            return tomllib.loads(text)
    return found


@cache
def area(name: str, lang: str = "en") -> Mapping[str, str]:
    """The templates of one area in `lang`, with English for those that it lacks."""
    own = own_wording(name, lang)
    return own if lang == "en" else {**area(name), **own}


def localize(value: object, lang: str | None = None) -> str:
    """Word a message, a source, a list of them or a plain value."""
    if callable(text := getattr(value, "text", None)):
        return str(text(lang))
    if isinstance(value, tuple | list):
        return say("common.list_separator", lang).join(localize(item, lang) for item in value)
    if isinstance(value, float):
        return f"{value:.10g}"
    return str(value)


def say(key: str, lang: str | None = None, /, **args: object) -> str:
    """The wording of `key`, with `args` filled in. Arguments are never read as templates."""
    name, _, entry = key.partition(".")
    template = area(name, language(lang))[entry]
    return template.format_map({slot: localize(value, lang) for slot, value in args.items()})


class Message:
    """Plain text that is worded when it is shown. `str()` gives it in the current language."""

    __slots__ = ("args", "key")

    def __init__(self, key: str, /, **args: object) -> None:
        self.key = key
        self.args = args

    def text(self, lang: str | None = None) -> str:
        """The message in `lang`."""
        return say(self.key, lang, **self.args)

    def __str__(self) -> str:
        return self.text()

    def __repr__(self) -> str:
        return f"<Message {self.text()!r}>"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Message) and (self.key, self.args) == (other.key, other.args)

    def __hash__(self) -> int:
        return hash(self.key)


class InputError(ValueError):
    """Input that cannot be used.

    Attributes:
        problems: Every fault found, as pairs of field name (empty if there is none) and message.
    """

    def __init__(self, *messages: "Message | tuple[str, Message]", field: str = "") -> None:
        super().__init__(*messages)
        self.problems = tuple(item if isinstance(item, tuple) else (field, item) for item in messages)

    def at(self, field: str) -> "InputError":
        """The same faults, placed at `field`."""
        return InputError(*(message for _, message in self.problems), field=field)

    def text(self, lang: str | None = None) -> str:
        """One line for each fault, in `lang`."""
        return "\n".join(
            say("common.at_field", lang, field=field, problem=message) if field else message.text(lang)
            for field, message in self.problems
        )

    def __str__(self) -> str:
        return self.text()


def excerpt(typed: object) -> str:
    """What a user typed, made short and printable enough to quote in an error."""
    text = "".join(char if char.isprintable() else " " for char in str(typed)[:61])
    return text if len(text) <= 60 else text[:59] + "…"


def require(kind: type | tuple[type, ...], **arguments: object) -> None:
    """Refuse each argument of a public function that is not of this type."""
    for name, given in arguments.items():
        if not isinstance(given, kind):
            wanted = [each.__name__ for each in (kind if isinstance(kind, tuple) else [kind])]
            problem = Message("units.wrong_type", given=type(given).__name__, wanted=" | ".join(wanted))
            raise InputError(problem, field=name)
