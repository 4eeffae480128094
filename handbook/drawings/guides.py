"""Guide blocks, rails, caps, nipples and shoulders. The rail stands on y = 0, centered on x = 0."""

from handbook.drawings.view import Sizes, View


def _rail(view: View) -> None:
    width = view.sizes["rail_width"]
    view.box(-width / 2, 0, width, view.sizes["rail_height"], "shade")


def _block_on_rail(view: View) -> None:
    sizes = view.sizes
    view.box(-sizes["width"] / 2, sizes["dim_h3"], sizes["width"], sizes["height"] - sizes["dim_h3"], "body")
    _rail(view)


def _tapped_on_side(sizes: Sizes) -> bool:
    return "dim_b1" in sizes


def _hole(sizes: Sizes) -> float:
    """The diameter of a mounting hole, or 0 if it is unknown."""
    return sizes.thread("thread") if "thread" in sizes else sizes.get("dim_h")


def _either_side(pitch: float) -> list[float]:
    return [-pitch / 2, pitch / 2] if pitch else [0]


def _end_view(sizes: Sizes) -> View:
    half, top, gap, rail = sizes["width"] / 2, sizes["height"], sizes["dim_h3"], sizes["rail_width"] / 2
    view = View("end", sizes, 2 * half, top, room=(190, 130))
    _block_on_rail(view)
    view.dimension("rail_width", "W1", (-rail, 0), (rail, 0), "bottom")
    if _tapped_on_side(sizes):
        view.notes.append("side_holes")
    else:
        hole, pitch, depth = _hole(sizes), sizes.get("pitch_b"), sizes.get("thread_depth")
        for x in _either_side(pitch):
            if depth:
                view.box(x - hole / 2, top - depth, hole, depth, "tint")
            view.center_line((x, top), (x, top - (depth or (top - gap) / 2)))
        view.dimension("pitch_b", "B", (-pitch / 2, top), (pitch / 2, top), "top")
        view.dimension("dim_w2", "W2", (-rail, 0), (-half, gap), "bottom", same_row=True)
        view.dimension("thread_depth", "l", (pitch / 2, top - depth), (half, top), "right")
    view.dimension("width", "W", (-half, top), (half, top), "top")
    view.dimension("dim_k", "K", (-half, gap), (-half, top), "left")
    view.dimension("height", "M", (-rail, 0), (-half, top), "left")
    view.dimension("dim_h3", "H3", (half, gap), (rail, 0), "right", same_row="thread_depth" in view.placed)
    return view


def _top_view(sizes: Sizes) -> View:
    length, body, width = sizes["length"], sizes["dim_l1"], sizes["width"]
    along, across = sizes.get("pitch_c"), sizes.get("pitch_b")
    view = View("top", sizes, 1.2 * length, width, room=(250, 130))
    view.cylinder(-0.6 * length, 1.2 * length, sizes["rail_width"], "shade")
    view.cylinder(-length / 2, length, width, "paper")
    view.cylinder(-body / 2, body, width, "body")
    for x in _either_side(along):
        if not _tapped_on_side(sizes):
            for y in _either_side(across):
                view.circle((x, y), _hole(sizes), "tint")
        view.center_line((x, -width / 2), (x, width / 2))
    for column, letter, span in (("pitch_c", "C", along), ("dim_l1", "L1", body), ("length", "L", length)):
        view.dimension(column, letter, (-span / 2, width / 2), (span / 2, width / 2), "top")
    if not _tapped_on_side(sizes):
        view.leader({"thread": "S", "dim_h": "H"}, (-along / 2, -across / 2 - _hole(sizes) / 2), "bottom")
        view.notes.append("block_holes")
    return view


def _nipple_view(sizes: Sizes) -> View:
    """One end of the block, from the side. The nipple's own shape is not in the tables."""
    top, gap, out = sizes["height"], sizes["dim_h3"], sizes.get("dim_e")
    axis, shown = top - sizes["dim_n"], 0.8 * top
    thickness = sizes.get("greasing_hole") or min(sizes["dim_n"], top / 6)
    view = View("nipple", sizes, shown + out + top / 5, top, room=(160, 110))
    view.box(-shown, 0, shown + out + top / 5, sizes["rail_height"], "shade")
    view.box(-shown, gap, shown, top - gap, "body")
    view.box(0 if out else -2 * thickness, axis - thickness / 2, out or 2 * thickness, thickness, "tint")
    view.center_line((-top / 5, axis), (out, axis))
    view.dimension("dim_e", "E", (0, top), (out, axis), "top")
    view.dimension("dim_n", "N", (0, top), (out, axis), "right")
    view.leader({"greasing_hole": "d"}, (-thickness, axis + thickness / 2), "top", -1)
    view.inferred += [letter for letter in view.placed.values() if letter != "d"]
    return view


def _pilot_view(sizes: Sizes) -> View:
    half, top, hole = sizes["width"] / 2, sizes["height"], sizes["dim_d0"]
    axis = top - sizes["dim_small_f0"]
    view = View("pilot", sizes, 2 * half, top, room=(150, 110))
    _block_on_rail(view)
    view.box(half - hole, axis - hole / 2, hole, hole, "tint")
    view.dimension("dim_small_f0", "f0", (half, top), (half, axis), "right")
    view.leader({"dim_d0": "D0"}, (half - hole / 2, axis + hole / 2), "top", -1)
    view.inferred += ["f0", "D0"]
    return view


def block(sizes: Sizes) -> list[View]:
    views = [_end_view(sizes), _top_view(sizes)]
    if "dim_n" in sizes:
        views.append(_nipple_view(sizes))
    if "dim_d0" in sizes:
        views.append(_pilot_view(sizes))
    return views


def side_nipple(sizes: Sizes) -> list[View]:
    half, top, out = sizes["width"] / 2, sizes["height"], sizes["side_nipple_h"]
    axis, thickness = top - sizes["dim_small_f0"], sizes["dim_d0"]
    view = View("end", sizes, 2 * half + out, top, room=(190, 120))
    _block_on_rail(view)
    view.box(half, axis - thickness / 2, out, thickness, "tint")
    view.dimension("side_nipple_h", "H", (half, top), (half + out, axis), "top")
    view.inferred.append("H")
    return [view]


def _bolt_hole(view: View, x: float) -> None:
    sizes = view.sizes
    top, hole, bore, depth = (sizes[f"rail_{name}"] for name in ("height", "hole_d1", "hole_d2", "hole_h"))
    view.box(x - hole / 2, 0, hole, top - depth, "paper")
    view.box(x - bore / 2, top - depth, bore, depth, "paper")
    view.center_line((x, 0), (x, top))


def _rail_section(sizes: Sizes) -> View:
    view = View("section", sizes, sizes["rail_width"], sizes["rail_height"], room=(170, 110))
    _rail(view)
    return view


def _rail_size(view: View) -> None:
    half, top = view.sizes["rail_width"] / 2, view.sizes["rail_height"]
    view.dimension("rail_width", "W1", (-half, 0), (half, 0), "bottom")
    view.dimension("rail_height", "M1", (-half, 0), (-half, top), "left")


def rail(sizes: Sizes) -> list[View]:
    top, hole, bore, depth = (sizes[f"rail_{name}"] for name in ("height", "hole_d1", "hole_d2", "hole_h"))
    section = _rail_section(sizes)
    _bolt_hole(section, 0)
    section.dimension("rail_hole_d2", "d2", (-bore / 2, top), (bore / 2, top), "top", "φ{}")
    section.dimension("rail_hole_d1", "d1", (-hole / 2, 0), (hole / 2, 0), "bottom", "φ{}")
    section.dimension("rail_hole_h", "h", (bore / 2, top), (bore / 2, top - depth), "right")
    _rail_size(section)
    if "dim_w3" in sizes:
        section.notes.append("wide_rail")

    pitch, end = sizes["rail_pitch"], sizes["rail_end"]
    side = View("along", sizes, 2 * (pitch + end), top, room=(280, 80))
    side.box(0, 0, 2 * (pitch + end), top, "shade")
    for count in range(3):
        _bolt_hole(side, end + count * pitch)
    side.dimension("rail_end", "G", (end, top), (0, top), "top")
    side.dimension("rail_pitch", "F", (end, top), (end + pitch, top), "top", same_row=True)
    return [section, side]


def tapped_rail(sizes: Sizes) -> list[View]:
    hole, depth = sizes.thread("rail_thread"), sizes["rail_thread_depth"]
    view = _rail_section(sizes)
    view.box(-hole / 2, 0, hole, depth, "tint")
    view.center_line((0, 0), (0, sizes["rail_height"]))
    view.dimension("rail_thread", "S1", (-hole / 2, 0), (hole / 2, 0), "bottom")
    view.dimension("rail_thread_depth", "l1", (hole / 2, 0), (hole / 2, depth), "right")
    _rail_size(view)
    return [view]


def cap(sizes: Sizes) -> list[View]:
    """The cap, held above the counterbore that it is pressed into."""
    half, thickness, under = sizes["cap_d"] / 2, sizes["cap_h"], 1.2 * sizes["rail_height"]
    view = _rail_section(sizes)
    _bolt_hole(view, 0)
    view.box(-half, under, 2 * half, thickness, "tint")
    view.dimension("cap_d", "D", (-half, under + thickness), (half, under + thickness), "top", "φ{}")
    view.dimension("cap_h", "H", (half, under + thickness), (half, under), "right")
    view.inferred += ["D", "H"]
    return [view]


def shoulders(sizes: Sizes) -> list[View]:
    half, top, gap, rail = sizes["width"] / 2, sizes["height"], sizes["dim_h3"], sizes["rail_width"] / 2
    low, high, wall = sizes["rail_shoulder"], top - sizes["block_shoulder"], top / 5
    edge = half + wall
    view = View("mounted", sizes, 2 * edge, top + 2 * wall, room=(220, 170))
    view.shape([(-edge, -wall), (edge, -wall), (edge, 0), (-rail, 0), (-rail, low), (-edge, low)], "tint")
    table = [(-edge, top + wall), (edge, top + wall), (edge, high), (half, high), (half, top), (-edge, top)]
    view.shape(table, "tint")
    _block_on_rail(view)
    view.dimension("rail_shoulder", "H1", (-rail, 0), (-edge, low), "left")
    view.dimension("block_shoulder", "H2", (edge, high), (half, top), "right")
    view.dimension("dim_h3", "H3", (half, gap), (edge, 0), "right", same_row=True)
    view.leader({"rail_radius": "r1"}, (-rail, 0), "bottom")
    view.leader({"block_radius": "r2"}, (half, top), "top", -1)
    view.notes.append("radii")
    return [view]
