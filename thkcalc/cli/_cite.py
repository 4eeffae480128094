"""`thkcalc cite`: a reference to one revision of one formula."""

import argparse
import re
from dataclasses import asdict

from thkcalc._core.messages import InputError, say
from thkcalc.citation import Citation, cite
from thkcalc.cli._output import print_json

FORMATS = ("text", "md", "bibtex", "json")
_TEX = {
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "“": "``",
    "”": "''",
}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.description = say("calc.about_cite")
    parser.add_argument("id", metavar="ID", help=say("calc.help_id"))
    parser.add_argument("--site-url", metavar="URL", help=say("calc.help_site_url"))


def run(args: argparse.Namespace) -> int:
    try:
        citation = cite(args.id, site_url=args.site_url)
    except InputError as error:
        raise error.at("--site-url") if error.problems[0][0] == "site_url" else error from None
    if args.format == "json":
        print_json(asdict(citation))
    else:
        print({"md": _markdown, "bibtex": _bibtex}.get(args.format, str)(citation))
    return 0


def _markdown(citation: Citation) -> str:
    def plain(text: str) -> str:
        return re.sub(r"[][\\`*_<>|$&]", r"\\\g<0>", text)

    return say(
        "formula.citation",
        version=citation.version,
        title=f"[{plain(citation.title)}]({citation.url.replace('(', '%28').replace(')', '%29')})",
        id=f"`{citation.id}`",
        revision=f"`{citation.revision}`",
        source=plain(citation.source),
        url="",
    ).rstrip()


def _bibtex(citation: Citation) -> str:
    def plain(text: str) -> str:
        return re.sub(r"[\\~^“”{}%&#_$]", lambda sign: _TEX.get(sign[0], "\\" + sign[0]), text)

    note = say("calc.bibtex_note", id=citation.id, revision=citation.revision, source=citation.source)
    fields = {
        "author": "{thkcalc}",
        "title": f"{{{plain(citation.title)}}}",  # the second pair of braces keeps its capitals
        "howpublished": f"thkcalc {citation.version}",
        "note": plain(note),
        "url": citation.url,
    }
    lines = "".join(f"  {name} = {{{value}}},\n" for name, value in fields.items())
    return f"@misc{{thkcalc:{citation.id}:{citation.revision},\n{lines}}}"
