"""BNK nuts and shafts. THK gives nuts and shaft ends no letters, so the small letters here are ours."""

import math

from handbook.drawings.view import Sizes, View

OUR_LETTERS = {
    "nut_diameter": "a",
    "nut_length": "b",
    "flange_diameter": "c",
    "flange_thickness": "d",
    "flange_width": "e",
    "flange_height": "f",
    "nut_pcd": "g",
    "nut_hole": "h",
    "nut_counterbore": "k",
    "drive_diameter": "m",
    "drive_length": "n",
    "lock_thread": "p",
    "fixed_end_length": "q",
    "far_end_length": "r",
}


def _ours(column: str) -> tuple[str, str]:
    return column, OUR_LETTERS[column]


def _flange_at_end(sizes: Sizes) -> bool:
    """A nut with end caps is drawn in three lengths, and the text does not give their order."""
    return "flange_thickness" in sizes and sizes.text("circulation") != "@bnk.end_cap"


def _nut_on_shaft(sizes: Sizes) -> View:
    length, flange = sizes["nut_length"], sizes["flange_diameter"]
    view = View("side", sizes, 1.5 * length, flange, room=(190, 150))
    view.cylinder(-length / 4, 1.5 * length, sizes["diameter"], "shade")
    view.cylinder(0, length, sizes["nut_diameter"], "body")
    if _flange_at_end(sizes):
        view.cylinder(0, sizes["flange_thickness"], sizes.get("flange_height") or flange, "body")
    else:
        view.notes.append("flange_place")
    view.center_line((-length / 4, 0), (1.25 * length, 0))
    return view


def nut(sizes: Sizes) -> list[View]:
    length, body, flange = sizes["nut_length"], sizes["nut_diameter"] / 2, sizes["flange_diameter"]
    width, height, pcd = sizes["flange_width"], sizes.get("flange_height") or flange, sizes["nut_pcd"]
    side = _nut_on_shaft(sizes)
    if _flange_at_end(sizes):
        side.dimension(
            *_ours("flange_thickness"), (0, height / 2), (sizes["flange_thickness"], height / 2), "top"
        )
    side.dimension(*_ours("nut_length"), (0, -body), (length, -body), "bottom")
    side.dimension(*_ours("nut_diameter"), (length, -body), (length, body), "right", "φ{}")
    side.notes.append("nut")

    end = View("flange", sizes, flange, flange)
    end.circle((0, 0), flange, "thin")
    end.flange(flange, width, height)
    end.circle((0, 0), sizes["diameter"], "shade")
    end.circle((0, 0), pcd, "center")
    x, y = pcd / 2 * math.sin(math.radians(30)), pcd / 2 * math.cos(math.radians(30))
    for center in ((x, y), (-x, y), (x, -y), (-x, -y)):
        if "nut_counterbore" in sizes:
            end.circle(center, sizes["nut_counterbore"], "paper")
        end.circle(center, sizes["nut_hole"], "tint")
    end.dimension(*_ours("flange_width"), (-width / 2, 0), (width / 2, 0), "bottom")
    end.dimension(*_ours("flange_diameter"), (-flange / 2, 0), (flange / 2, 0), "bottom", "φ{}")
    end.dimension(*_ours("nut_pcd"), (0, -pcd / 2), (0, pcd / 2), "right", "φ{}")
    end.dimension(*_ours("flange_height"), (0, -height / 2), (0, height / 2), "left")
    end.leader(dict(map(_ours, ("nut_hole", "nut_counterbore"))), (-x, y + sizes["nut_hole"] / 2), "top")
    return [side, end]


def runouts(sizes: Sizes) -> list[View]:
    length, body = sizes["nut_length"], sizes["nut_diameter"] / 2
    rim = (sizes.get("flange_height") or sizes["flange_diameter"]) / 2
    view = _nut_on_shaft(sizes)
    view.leader({"runout_h": "H"}, (0.8 * length, body), "top")
    if _flange_at_end(sizes):
        view.leader({"squareness_i": "I"}, (sizes["flange_thickness"], (body + rim) / 2), "top")
    view.leader({"runout_j": "J"}, (1.15 * length, -sizes["diameter"] / 2), "bottom", -1)
    return [view]


def _fixed_end(view: View) -> None:
    sizes = view.sizes
    drive = sizes["drive_length"]
    view.cylinder(0, drive, sizes["drive_diameter"], "body")
    view.cylinder(drive, sizes["fixed_end_length"] - drive, sizes.thread("lock_thread"), "body")


def _whole_shaft(sizes: Sizes) -> View:
    total, start, between = sizes["shaft_length"], sizes["fixed_end_length"], sizes["dim_l2"]
    thread, radius = sizes["thread_length"], sizes["diameter"] / 2
    plain = (between - thread) / 2
    view = View("shaft", sizes, total, 2 * radius, room=(290, 60))
    _fixed_end(view)
    view.cylinder(start, between, 2 * radius, "body")
    view.cylinder(start + plain, thread, 2 * radius, "shade")
    if "far_end_length" in sizes:
        view.cylinder(start + between, sizes["far_end_length"], sizes["far_diameter"], "body")
    view.dimension("thread_length", "L1", (start + plain, radius), (start + plain + thread, radius), "top")
    view.dimension("dim_l2", "L2", (start, radius), (start + between, radius), "top")
    view.dimension("shaft_length", "L3", (0, 0), (total, 0), "top")
    view.notes.append("thread_place")
    return view


def shaft(sizes: Sizes) -> list[View]:
    view = _whole_shaft(sizes)
    view.leader({"runout": "D"}, (sizes["shaft_length"] / 2, -sizes["diameter"] / 2), "bottom")
    return [view]


def shaft_ends(sizes: Sizes) -> list[View]:
    fixed, drive, radius = sizes["fixed_end_length"], sizes["drive_length"], sizes["drive_diameter"] / 2
    near = View("fixed_end", sizes, 1.3 * fixed, sizes["diameter"], room=(220, 80))
    _fixed_end(near)
    near.cylinder(fixed, 0.3 * fixed, sizes["diameter"], "shade")
    near.center_line((0, 0), (1.3 * fixed, 0))
    near.dimension(*_ours("drive_length"), (0, radius), (drive, radius), "top")
    near.dimension(*_ours("fixed_end_length"), (0, radius), (fixed, radius), "top")
    near.dimension(*_ours("drive_diameter"), (0, -radius), (0, radius), "left", "φ{}")
    near.leader(dict([_ours("lock_thread")]), (1.2 * drive, -sizes.thread("lock_thread") / 2), "bottom")
    near.notes.append("shaft_ends")
    if "far_end_length" not in sizes:
        return [near]
    length, radius = sizes["far_end_length"], sizes["far_diameter"] / 2
    far = View("far_end", sizes, 1.3 * fixed, sizes["diameter"], room=(220, 80))
    far.cylinder(-0.3 * fixed, 0.3 * fixed, sizes["diameter"], "shade")
    far.cylinder(0, length, 2 * radius, "body")
    far.center_line((-0.3 * fixed, 0), (length, 0))
    far.dimension(*_ours("far_end_length"), (0, radius), (length, radius), "top")
    return [near, far]
