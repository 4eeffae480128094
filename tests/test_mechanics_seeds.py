"""More seeds for the properties in tests/axis, which is kept quick so that it can be run over and over."""

import pytest

from tests.axis import test_mechanics as mechanics


@pytest.mark.parametrize("seed", range(24, 60))
@pytest.mark.slow
def test_statics(seed):
    mechanics.test_loads_match_equal_springs_under_a_rigid_table(seed)
    mechanics.test_block_forces_are_in_equilibrium_with_the_loads(seed)
    mechanics.test_mirroring_across_the_plane_of_gravity_changes_nothing(seed)
    mechanics.test_doubling_every_load_leaves_an_eighth_of_the_life(seed)


@pytest.mark.parametrize("seed", range(20, 40))
def test_phases(seed):
    mechanics.test_phases_cover_the_stroke_without_a_jump_in_speed(seed)
