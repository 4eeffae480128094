"""`--catalog`: the user's own parts."""

import argparse
from collections.abc import Mapping

from thkcalc._core.messages import say
from thkcalc.cli._output import notify
from thkcalc.parts import Part


def add_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--catalog", metavar="FILE", action="append", default=[], help=say("catalogs.help"))


def own_parts(args: argparse.Namespace) -> Mapping[str, Part]:
    """The user's parts, by their normalized names."""
    if not args.catalog:
        return {}
    from thkcalc.axis import as_catalog

    catalog = as_catalog(args.catalog)
    for notice in catalog.notices:
        notify(notice)
    return catalog.rows
