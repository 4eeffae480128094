"""Support units: those for a base plate (EK, EF, BK, BF) and those for a wall (FK, FF)."""

import math

from handbook.drawings.view import Sizes, View, counterbore


def base_mounted(sizes: Sizes) -> list[View]:
    half, top, axis = sizes["dim_b"] / 2, sizes["dim_h"], sizes["dim_small_h1"]
    bolt, hole, shaft = sizes["dim_p"] / 2, sizes["dim_small_d1"], sizes["journal_diameter"]
    view = View("axial", sizes, 2 * half, top)
    view.box(-half, 0, 2 * half, top, "body")
    view.circle((0, axis), shaft, "shade")
    for x in (-bolt, bolt):
        view.box(x - hole / 2, 0, hole, top, "dashed")
    view.center_line((0, 0), (0, top))
    view.center_line((-half, axis), (half, axis))
    view.dimension("dim_p", "P", (-bolt, 0), (bolt, 0), "bottom")
    view.dimension("dim_b", "B", (-half, 0), (half, 0), "bottom")
    view.dimension("dim_small_b", "b", (-half, top), (0, top), "top")
    view.dimension("dim_small_d1", "d1", (bolt + hole / 2, top), (bolt - hole / 2, top), "top", "φ{}")
    view.dimension("dim_small_h1", "h1", (-half, 0), (-half, axis), "left")
    view.dimension("dim_h", "H", (-half, 0), (-half, top), "left")
    view.dimension("journal_diameter", "d", (0, axis + shaft / 2), (0, axis - shaft / 2), "right", "φ{}")
    view.inferred.append("H")
    return [view, *counterbore(sizes)]


def wall_mounted(sizes: Sizes) -> list[View]:
    flange, flats, pcd, shaft = sizes["dim_a"], sizes["dim_b"], sizes["dim_pcd"], sizes["journal_diameter"]
    front = View("axial", sizes, flange, flange)
    front.circle((0, 0), flange, "thin")
    front.flange(flange, flats, flats)
    front.circle((0, 0), shaft, "shade")
    front.circle((0, 0), pcd, "center")
    offset = pcd / 2 * math.sin(math.radians(45))
    for x in (-offset, offset):
        for y in (-offset, offset):
            front.circle((x, y), sizes["dim_small_d1"], "tint")
    front.dimension("dim_b", "B", (-flats / 2, 0), (flats / 2, 0), "bottom")
    front.dimension("dim_a", "A", (-flange / 2, 0), (flange / 2, 0), "bottom", "φ{}")
    front.dimension("dim_pcd", "PCD", (0, -pcd / 2), (0, pcd / 2), "right")
    front.leader({"journal_diameter": "d"}, (0, shaft / 2), "top")

    length, thickness, pilot = sizes["dim_l"], sizes["dim_h"], sizes["dim_d"] / 2
    side = View("side", sizes, flange, flange)
    side.cylinder(0, thickness, flats, "body")
    side.cylinder(thickness, length - thickness, 2 * pilot, "body")
    side.center_line((0, 0), (length, 0))
    side.dimension("dim_h", "H", (thickness, flats / 2), (0, flats / 2), "top")
    side.dimension("dim_f", "F", (thickness, flats / 2), (length, pilot), "top", same_row=True)
    side.dimension("dim_l", "L", (0, -flats / 2), (length, -pilot), "bottom")
    side.dimension("dim_d", "D", (length, -pilot), (length, pilot), "right", "φ{}")
    side.inferred += ["H", "F"]
    return [front, side, *counterbore(sizes)]
