"""Real machines in the calculator's form: steps, duty tables, drives and preloads."""

from pathlib import Path

from playwright.sync_api import expect

from thkcalc import axis


def fill(calc, entries):
    for name, text in entries.items():
        calc.field(name).fill(text)


def tick(calc, name, value):
    return calc.page.locator(f'[name="{name}"][value="{value}"]')


def test_each_way_to_give_the_motion_has_only_its_keys_and_loses_nothing(calc):
    before = calc.saved()
    calc.describe("time")
    assert "move time" in calc.errors("motion.move_time")
    assert not calc.field("motion.speed").is_visible()
    calc.field("motion.move_time").fill("1.5")
    assert calc.results()["screw.speed"] == "3000 min⁻¹"  # 140 mm in 1.5 - 0.1 s, on a 2 mm lead

    calc.describe("steps")
    assert calc.results()["screw.speed"] == "1800 min⁻¹"
    steps = calc.saved()
    assert steps["step"] == [{"move": "140 mm"}, {"move": "-140 mm"}]
    assert not {"stroke", "move_time"} & set(steps["motion"])

    calc.describe("duty")
    fill(calc, {"duty[1].axial_load": "140", "duty[1].speed": "1000", "duty[1].share": "100"})
    assert calc.results()["screw.mean_speed"] == "1000 min⁻¹"
    calc.page.get_by_label("Unit: Shaft speed or feed speed").select_option("mm/s")
    assert calc.results()["screw.mean_speed"] == "30000 min⁻¹"
    assert set(calc.saved()) == {"title", "duty", "conditions", "require", "screw", "motor"}

    calc.describe("time")
    assert calc.field("motion.move_time").input_value() == "1.5"
    calc.describe("speed")
    assert calc.saved() == before


def test_a_force_acts_in_named_steps_and_follows_their_names(calc):
    calc.describe("steps")
    calc.field("step[1].name").press_sequentially("cut")
    calc.press("Add a step")
    calc.page.keyboard.type("pr")
    calc.field("step[3].dwell").fill("2")
    for word in ("out", "pr"):
        tick(calc, "force[1].during", word).click()
    # On its way the name is that of another step, and the force must not go over to that one.
    for name in ("cu", "cut", "cut deep"):
        calc.field("step[3].name").fill(name)
    tick(calc, "force[1].during", "back").check()
    assert calc.saved()["force"][0]["during"] == ["back", "cut deep"]
    assert calc.verdict() == axis.check(calc.saved()).verdict
    tick(calc, "force[1].during", "always").check()
    assert "during" not in calc.saved()["force"][0]


def test_a_geared_slope_with_a_counterweight_is_entered_by_hand(calc):
    page = calc.preset("opening").page
    for section in ("motion", "require", "screw", "drive"):
        page.locator(f"#{section}-more").click()
    calc.field("counterweight").check()
    calc.field("screw.count").select_option("2")
    page.locator('[id="guide.preload-unit"]').select_option("N")
    page.locator('[id="require.life-unit"]').select_option("years")
    typed = {"motion.incline": "30", "motion.tilt": "10", "counterweight.mass": "5", "drive.ratio": "2"}
    typed |= {"screw.preload": "2", "guide.preload": "300", "require.reliability": "95"}
    fill(calc, typed | {"require.life": "5", "require.hours_per_year": "4000", "require.positioning": "0.1"})
    saved = calc.saved()
    assert (saved["screw"]["preload"], saved["guide"]["preload"]) == ("2 %", "300 N")
    life = {"life": "5 years", "hours_per_year": 4000, "reliability": "95 %", "positioning": "0.1 mm"}
    assert saved["require"] == life
    assert calc.results() == {figure.name: figure.text() for figure in axis.check(saved).figures}
    assert calc.results()["motor.speed"] == "6000 min⁻¹"  # 100 mm/s on a 2 mm lead, geared 2:1
    expect(page.locator(".calc-budget")).to_contain_text("Travel error")

    calc.field("motion.orientation").select_option("vertical")
    calc.field("screw").uncheck()
    assert not {"screw", "drive"} & set(calc.saved()) and "incline" not in calc.saved()["motion"]
    calc.field("drive.travel_per_turn").press_sequentially("100")
    assert calc.results()["motor.speed"] == "120 min⁻¹"  # the reduction is back
    assert calc.field("motor.inertia").is_visible()


def test_the_block_count_changes_the_part_number_in_the_same_step(calc):
    calc.preset("opening").field("guide.blocks_per_rail").select_option("6")
    expect(calc.field("guide.part")).to_have_value("HSR15A6SS+400L-II")
    assert "guide.block_12_mean_load" in calc.results()
    calc.page.keyboard.press("Control+z")
    assert (calc.field("guide.part").input_value(), calc.verdict()) == ("HSR15A2SS+400L-II", "pass")


def test_a_link_made_by_release_1_0_0_still_opens(calc):
    calc.page.goto("calculator/" + Path(__file__).with_name("link-1.0.0.txt").read_text("ascii").strip())
    expect(calc.field("title")).to_have_value("檢測 stage")
    then = {"guide.static_safety": "32.34", "guide.life": "345642 km", "screw.speed": "3000 min⁻¹"}
    assert calc.results().items() >= then.items()


def test_a_long_cycle_opens_and_an_error_leads_to_its_step(calc):
    steps = [{"move": f"{sign}10 mm"} for sign in "+-" * 50]
    steps[79]["dwell"] = "2 kg"
    calc.load({"motion": {"speed": "10 mm/s"}, "step": steps, "screw": {"part": "BNK0802"}})
    calc.press("Step 80 › Dwell after the move")
    expect(calc.field("step[80].dwell")).to_be_focused()
