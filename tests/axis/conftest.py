import copy

import pytest

from tests.axis.designs import BASE, Outcome


@pytest.fixture
def design():
    """The base design with sections merged in. None removes a key or a section."""

    def build(**sections):
        document = copy.deepcopy(BASE)
        for name, section in sections.items():
            if isinstance(section, dict):
                merged = document.get(name, {}) | section
                section = {key: value for key, value in merged.items() if value is not None}
            document[name] = section
        return {name: section for name, section in document.items() if section is not None}

    return build


@pytest.fixture
def run(design):
    return lambda **sections: Outcome(design(**sections))
