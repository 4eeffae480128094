"""A built wheel gives a working command outside the checkout, without the documentation tools."""

import json
import os
import subprocess
import sys
import venv

import pytest

from handbook.config import ROOT


def run(*command, cwd):
    environment = {name: text for name, text in os.environ.items() if name != "PYTHONPATH"}
    done = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.mark.slow
def test_the_installed_command_works_outside_the_checkout(tmp_path):
    # `build` makes the wheel from a source distribution, as pip does.
    run(sys.executable, "-m", "build", "--no-isolation", "--outdir", tmp_path, ROOT, cwd=tmp_path)
    (wheel,) = tmp_path.glob("*.whl")
    venv.create(tmp_path / "env", symlinks=os.name != "nt")
    scripts = tmp_path / "env" / ("Scripts" if os.name == "nt" else "bin")
    python = scripts / ("python.exe" if os.name == "nt" else "python")
    run(
        sys.executable,
        "-m",
        "pip",
        "--python",
        python,
        "install",
        "--no-index",
        "--no-deps",
        wheel,
        cwd=tmp_path,
    )
    command = scripts / "thkcalc"

    part = json.loads(run(command, "part", "BNK0801", "--format", "json", cwd=tmp_path))
    assert part["data"]["root_diameter"]["value"] == 7.3
    speed = run(
        command, "calc", "screw.dn_speed", "ball_center_diameter=8.2mm", "--format", "json", cwd=tmp_path
    )
    assert json.loads(speed)["value"] == pytest.approx(70000 / 8.2)
    run(command, "new", "axis.toml", cwd=tmp_path)
    assert (
        json.loads(run(command, "check", "axis.toml", "--format", "json", cwd=tmp_path))["verdict"] == "pass"
    )
    run(command, "new", "--example", "geared-lift", cwd=tmp_path)
    assert "[counterweight]" in (tmp_path / "geared-lift.toml").read_text("utf-8")
    assert not list((tmp_path / "env").rglob("handbook"))
    assert not list((tmp_path / "env").rglob("site.toml"))
    refused = subprocess.run([python, "-I", "-m", "thkcalc.handbook"], cwd=tmp_path, capture_output=True)
    assert refused.returncode == 1
    assert b"Run it in a checkout" in refused.stderr and b"Traceback" not in refused.stderr
