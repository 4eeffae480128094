"""The registry of series: each is a folder of `catalog/` with a `series.toml`."""

from functools import cache

from thkcalc._io.catalog import declaration, series_folders


@cache
def _folders_by_prefix() -> dict[str, str]:
    return {prefix: folder for folder in series_folders() for prefix in declaration(folder)["prefixes"]}


def folder_of(number: str) -> str | None:
    """The series whose prefix starts this number. The longest wins, so that SRS is not taken for SR."""
    folders, uncounted = _folders_by_prefix(), number.lstrip("0123456789")
    prefixes = [prefix for prefix in folders if uncounted.startswith(prefix)]
    if not prefixes:
        return None
    folder = folders[max(prefixes, key=len)]
    return folder if uncounted == number or declaration(folder).get("count_first") else None


def folders_with(grammar: str) -> list[str]:
    """The series whose numbers follow this grammar."""
    return [folder for folder in series_folders() if declaration(folder)["grammar"] == grammar]
