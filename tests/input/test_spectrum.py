import itertools
import math
import random

import pytest

STEPS = "step,load [N],distance [mm]\nout,1000,100\nwork,2000,40\nback,800,140\n"
TORQUES = [0.9, 0.9, 0.2, 0.2, 0.2, 0.2, -0.5, -0.5, 0, 0, 0]


def cubic(*steps):
    return pytest.approx(
        (sum(load**3 * far for load, far in steps) / sum(far for _, far in steps)) ** (1 / 3)
    )


MEAN = cubic((1000, 100), (2000, 40), (800, 140))


@pytest.fixture
def mean(table):
    return lambda content, *options: table(content, *options, formula="guide.mean_load")


@pytest.fixture
def rms(table):
    def rms(times, torques, *options, heading="Time (s)"):
        rows = "".join(f"{time},{torque}\n" for time, torque in zip(times, torques, strict=True))
        return table(f"{heading},Torque (N-m)\n{rows}", *options, formula="motor.rms_torque")

    return rms


def test_a_return_stroke_is_no_total(mean):
    done = mean(STEPS)
    assert done.json["value"] == MEAN and done.err == ""


@pytest.mark.parametrize(
    "row",
    [
        "Cycle total,3800,280", "Yhteensä,3800,280", ",3800,280", "4,3800,280", "x,3.8 kN,0.28 m",
        "x,3801,280", "合计,,280", "Gesamtweg,-,280", "Total,2000,280",
        "Total,3800,280\nGrand total,3800,280",
    ],
)  # fmt: skip
def test_a_total_is_left_out_whatever_its_label(mean, row):
    done = mean(STEPS + row)
    assert done.json["value"] == MEAN and round(done.json["value"]) == 1206 and "left out: line 5" in done.err


def test_subtotals_and_a_total_on_top(mean):
    head, body = STEPS.split("\n", 1)
    done = mean(f"{head}\n{body}A,3800,280\n{body}B,3800,280\nA+B,7600,560\n")
    assert done.json["value"] == MEAN and "line 5, 9, 10" in done.err
    assert mean(f"{head}\ncycle,3800,280\n{body}").json["value"] == MEAN


def test_a_row_that_could_be_either_is_asked_about(mean):
    content = "step,load [N],distance [mm]\na,1000,100\nb,2000,200\nc,3000,300\n"
    counted = cubic((1000, 100), (2000, 200), (3000, 300))
    assert "line 4" in (error := mean(content).refusal()) and "--rows steps" in error
    assert mean(content, "--rows", "steps").json["value"] == counted
    numbered = mean(content.replace("\nc,", "\n3,"))
    assert numbered.json["value"] == counted and "Line 4 could be a total" in numbered.err
    assert mean(content.replace("\nc,", "\nSum,")).json["value"] == cubic((1000, 100), (2000, 200))


def test_only_all_counts_a_sure_total(mean):
    content = STEPS + "x,3800,280\n"
    assert mean(content, "--rows", "steps").json["value"] == MEAN
    assert mean(content, "--rows", "all").json["rows"] == 4


@pytest.mark.parametrize("load", [2000, 1267])
def test_a_peak_or_a_mean_beside_the_sum_is_pointed_out(mean, load):
    assert "Line 5 could be a total" in mean(STEPS + f"Yhteensä,{load},280\n").err


def test_a_forgotten_load_is_not_taken_for_a_total(mean):
    assert "line 4, column B (load [N]): The cell is empty" in mean(STEPS.replace("800", "")).refusal()


def test_one_column_gives_little_evidence(table):
    def masses(rows):
        return table("part,mass [kg]\n" + rows, formula="loads.total_mass")

    done = masses("a,5\nb,5\nc,10\n")
    assert done.json["value"] == 20 and "could be a total" in done.err
    assert "--rows steps" in masses("a,5\nb,5\nc,3\nd,13\n").refusal()
    assert masses("a,5\nb,5\nc,3\nTotal mass,13\n").json["value"] == 13


def test_time_stamps_are_read_as_a_trace(rms):
    stamps = [index / 10 for index in range(11)]
    done = rms(stamps, TORQUES)
    assert done.json["value"] == pytest.approx(math.sqrt(0.81 * 0.2 + 0.04 * 0.4 + 0.25 * 0.2))
    assert "read as a trace, 1 s in all" in done.err
    assert rms([1000 + stamp for stamp in stamps], TORQUES).json["value"] == pytest.approx(done.json["value"])
    as_steps = math.sqrt((0.81 * 0.1 + 0.04 * 1.4 + 0.25 * 1.3) / 5.5)
    assert rms(stamps, TORQUES, "--rows", "steps").json["value"] == pytest.approx(as_steps)
    assert rms(stamps, TORQUES, heading="Duration (s)").err == ""


@pytest.mark.parametrize(
    ("times", "reading"),
    [
        ([0.1, 0.1, 0.1, 0.1], "steps"),
        ([0.1, 0.8, 0.1, 0.5], "steps"),
        ([0, 0.5, 0.1, 0.7], "steps"),
        ([1, 2, 4, 8, 17], "rising"),
        ([1, 2, 4, 8, 17, 40], "asks"),
        ([1, 2, 3, 4], "rising"),
        ([1, 2, 3, 4, 5], "asks"),
        (range(1, 10), "asks"),
        (range(1, 11), "trace"),
        ([0, 1, 2], "asks"),
        ([0, 1, 2, 3], "trace"),
        ([0, 1, 4, 6, 7, 12, 13], "asks"),
        ([0, 1, 4, 6, 7, 12, 13, 20], "trace"),
        ([*range(8), *range(8)], "asks"),
    ],
)
def test_steps_or_trace(rms, times, reading):
    done = rms(times, [2] * len(times))
    if reading == "asks":
        assert "--rows steps or --rows trace" in done.refusal()
    else:
        assert done.json["rows"] == len(times) - (reading == "trace")
        assert ("rises" in done.err, "as a trace" in done.err) == (reading == "rising", reading == "trace")


def test_a_trace_that_the_user_names(rms, table):
    assert rms([-1, 0, 3], [4, 0, 9], "--rows", "trace").json["value"] == pytest.approx(2)
    assert rms([1, 2, 5], [4, 0, 9], heading="Time stamp [s]").json["value"] == pytest.approx(2)
    assert "line 4, column A" in rms([0, 2, 1], [1, 1, 1], "--rows", "trace").refusal()
    assert "two different" in rms([1], [1], "--rows", "trace").refusal()
    assert "--rows" in table("mass [kg]\n1\n", "--rows", "trace", formula="loads.total_mass").refusal()
    assert "each row" in table("load [N]\n1\n", "--rows", "steps").refusal()


def test_positions_give_the_distances_between_them(mean):
    done = mean("position [mm],load [N]\n-40,1000\n60,2000\n100,800\n-40,0\n")
    assert done.json["value"] == MEAN and "280 mm" in done.err
    out_and_back = "".join(f"{50 - abs(50 - far)},{far}\n" for far in range(0, 110, 10))
    assert "--rows trace" in mean("distance [mm],load [N]\n" + out_and_back).refusal()


def test_a_spectrum_names_every_column_but_the_rows_names(mean):
    done = mean("step,load [N],distance [mm],speed [rpm],note\n1,5,1,10,x\n2,5,1,20,\n")
    assert done.code == 0 and done.err.endswith("calculation: D (speed [rpm]), E (note).\n")
    assert "distance=…" not in mean("load [N]\n1\n").refusal()


def test_a_sampled_cycle_gives_the_result_of_its_steps(rms):
    chance = random.Random(17)
    for _ in range(40):
        steps = [(chance.randint(-90, 90) / 10, chance.randint(4, 12)) for _ in range(chance.randint(3, 6))]
        torques = [torque for torque, ticks in steps for _ in range(ticks)] + [0]
        start, tick = chance.choice([0, 0, 7, 86400]), chance.choice([0.001, 0.02, 1])
        stamps = [f"{start + index * tick:.4f}" for index in range(len(torques))]
        squares = sum(torque**2 * ticks for torque, ticks in steps) / (len(torques) - 1)
        assert rms(stamps, torques).json["value"] == pytest.approx(math.sqrt(squares), 1e-6)


def test_adding_a_total_never_changes_the_result(mean):
    chance, read = random.Random(18), 0
    for _ in range(80):
        steps = [(chance.randint(1, 5000), chance.randint(1, 500)) for _ in range(chance.randint(2, 9))]
        rows = [f"s,{load},{far}\n" for load, far in steps]
        total = "{},{},{}\n".format(
            chance.choice(["", "?", "計", "Total"]), *map(sum, zip(*steps, strict=True))
        )
        rows.insert(chance.choice([0, len(rows)]), total)
        done = mean("step,load [N],distance [mm]\n" + "".join(rows))
        if done.code:
            assert "--rows" in done.refusal()
        else:
            read += 1
            assert done.json["value"] == cubic(*steps)
    assert read > 60


@pytest.mark.slow
def test_a_damaged_spectrum_never_crashes(mean):
    chance, codes = random.Random(19), set()
    for options, _ in itertools.product([(), ("--rows", "trace")], range(100)):
        text = list(STEPS + "Total,3800,280\n")
        for _ in range(chance.randint(1, 4)):
            text[chance.randrange(len(text))] = chance.choice(["", "e305", "position", *',;\n".-09 /_'])
        done = mean("".join(text), *options)
        codes.add(done.code)
        assert done.refusal() if done.code else 0 <= done.json["value"] < math.inf
    assert codes == {0, 2}


DUTY = [(50000, 10, 6), (25000, 30, 22), (8000, 100, 47), (2000, 1000, 25)]
DUTY_MEAN = cubic(*((load, speed * share) for load, speed, share in DUTY))


def duty(heading="time [%]", cell="{}"):
    rows = (
        f"{step},{load},{speed},{cell.format(share)}\n" for step, (load, speed, share) in enumerate(DUTY, 1)
    )
    return f"step,axial load [N],speed [rpm],{heading}\n" + "".join(rows)


@pytest.mark.parametrize(
    ("content", "note"),
    [
        (duty(), ""),
        (duty("share", "{}%"), ""),
        (duty("时间比例/%"), ""),
        (duty("time [h]"), "holds durations"),
        (duty("share [s]"), "holds durations, 100 s in all"),
        (duty("Duration", "{} min"), "holds durations"),
        (duty(cell="{}0e-2"), "add up to 10%"),
        (duty() + "all,,,100\n", "left out: line 6"),
    ],
)
def test_a_duty_table(table, content, note):
    done = table(content, formula="screw.duty_mean_load")
    assert done.json["value"] == DUTY_MEAN
    assert note in done.err and bool(note) == bool(done.err)


@pytest.mark.parametrize("options", [(), ("distance=1 mm",)])
@pytest.mark.parametrize("heading", ["time [%]", "time [s]", "share [%]"])
def test_a_duty_table_is_sent_to_its_formula(table, heading, options):
    error = table(duty(heading), *options, formula="screw.mean_load").refusal()
    assert "screw.duty_mean_load" in error and "distance=" not in error


def test_distances_beside_speeds_and_times_are_used(table):
    content = "axial_load [N],distance [mm],speed [rpm],time [s]\n7,10,60,1\n"
    done = table(content, formula="screw.mean_load")
    assert done.json["value"] == pytest.approx(7) and "C (speed [rpm]), D (time [s])" in done.err
