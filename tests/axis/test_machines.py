"""Whole machines, against figures that are printed or were calculated separately."""

from pytest import approx

from tests.axis.designs import Outcome, mm, newtons


def screw(lead, diameter, length, rating, preload_torque=0, **keys):
    sizes = {"lead": lead, "diameter": diameter, "shaft_length": length}
    ratings = {name: f"{size} mm" for name, size in sizes.items()}
    return {
        "ratings": ratings | {"dynamic_rating": f"{rating} N", "preload_torque": f"{preload_torque} N*mm"}
    } | keys


def assert_results(design, expected, rel=1e-4):
    value = Outcome(design).value
    assert {name: value[name] for name in expected} == approx(expected, rel=rel)


def test_a_counterweight_has_inertia():
    design = {
        "motion": {"orientation": "vertical", "stroke": "300 mm", "speed": "0.5 m/s", "accel_time": "0.1 s"},
        "mass": [{"mass": "100 kg"}],
        "counterweight": {"mass": "80 kg"},
        "screw": screw(20, 20, 500, 5000),
        "motor": {"inertia": "1.5e-4 kg*m^2"},
    }
    assert_results(design, {"screw.max_load": 1096.1, "motor.peak_torque": 3.8909})


def test_a_printed_duty_table():
    """Rexroth R310RU 3301, p. 119."""
    rows = [(50, 10, 6), (25, 30, 22), (8, 100, 47), (2, 1000, 25)]
    design = {
        "duty": [{"axial_load": f"{f} kN", "speed": f"{n} rpm", "share": f"{q} %"} for f, n, q in rows],
        "conditions": {"load_factor": 1},
        "screw": screw(10, 63, 1000, 88_800),
    }
    assert_results(
        design, {"screw.mean_speed": 304, "screw.mean_load": 8757, "screw.life_hours": 57_167}, 1e-3
    )


def test_a_printed_geared_table():
    """HIWIN S99TE20-1610, example 4.5-4: 280 kgf*mm at its mean load and 100 rad/s²."""
    design = {
        "motion": {"stroke": "500 mm", "speed": "26.526 mm/s", "accel_time": "0.5 s"},
        "mass": [{"mass": "300 kg"}],
        "force": [{"force": newtons(-2667.4, 0, 0), "during": "out"}],
        "conditions": {"friction": 0.02, "gravity": "9.8 m/s^2"},
        "screw": screw(10, 50, 1168, 5000, 343.23, efficiency=0.8),
        "motor": {"inertia": "9.572e-4 kg*m^2"},
        "drive": {
            "ratio": 3,
            "motor_side_inertia": "6.2731e-4 kg*m^2",
            "screw_side_inertia": "0.050812 kg*m^2",
            "drag_torque": "10 kgf*mm",
        },
    }
    assert_results(design, {"motor.peak_torque": 0.280 * 9.80665}, 5e-3)


def test_a_slanted_table_indexes_and_presses():
    work = mm(90, 40, 120)
    design = {
        "motion": {"incline": "30 deg", "accel_time": "0.1 s"},
        "step": [
            {"name": "index", "move": "80 mm", "speed": "300 mm/s", "dwell": "0.5 s", "repeat": 3},
            {"name": "press", "dwell": "2 s"},
            {"move": "-240 mm", "move_time": "0.9 s", "dwell": "0.4 s"},
        ],
        "mass": [
            {"mass": "35 kg", "at": mm(0, 0, 50)},
            {"mass": "12 kg", "at": work, "during": ["index", "press"]},
        ],
        "force": [{"force": newtons(0, 0, -4000), "at": work, "during": "press"}],
        "conditions": {"load_factor": 1.5, "drag": "10 N"},
        "screw": screw(10, 20, 600, 9000, preload="4 %"),
        "guide": {
            "rails": 2,
            "blocks_per_rail": 3,
            "block_spacing": "120 mm",
            "rail_spacing": "200 mm",
            "preload": "800 N",
            "ratings": {"dynamic_rating": "20 kN", "static_rating": "27 kN"},
        },
        "motor": {"inertia": "6e-5 kg*m^2"},
    }
    expected = {
        "screw.mean_load": 230,
        "screw.life_hours": 6.0617e5,
        "screw.life_hours_preloaded": 59_474,
        "guide.max_load": 1748.1,
        "guide.life": 2.0886e8,
        "guide.life_hours_preloaded": 6.7629e5,
        "motor.rms_torque": 0.40585,
    }
    assert_results(design, expected)
    result = Outcome(design).result
    names = [phase.name for phase in result.phases]
    assert names[3:5] == ["step1_dwell", "step1_accel_2"] and len(set(names)) == 3 * 4 + 1 + 4
    assert all(len(loads) == len(names) for loads in result.phase_loads.values())
