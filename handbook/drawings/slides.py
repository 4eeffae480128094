"""LS, LSP and LSC slides, and the LSC's unit base."""

from handbook.drawings.view import Sizes, View, counterbore


def _end_view(sizes: Sizes) -> View:
    half, top, base, rise = sizes["width"] / 2, sizes["height"], sizes["base_width"] / 2, sizes["base_height"]
    view = View("end", sizes, 2 * half, top, room=(190, 110))
    view.box(-half, 0, 2 * half, top, "body")
    view.box(-base, 0, 2 * base, rise, "shade")
    view.dimension("width", "W", (-half, top), (half, top), "top")
    view.dimension("base_width", "W1", (-base, 0), (base, 0), "bottom")
    view.dimension("height", "M", (-half, 0), (-half, top), "left")
    view.dimension("base_height", "H", (base, 0), (base, rise), "right")
    return view


def _plan(title: str, sizes: Sizes) -> View:
    view = View(title, sizes, sizes["length"], sizes["width"], room=(230, 110))
    view.cylinder(-sizes["length"] / 2, sizes["length"], sizes["width"], "body")
    return view


def _length(view: View, column: str, letter: str, y: float) -> None:
    half = view.sizes[column] / 2
    view.dimension(column, letter, (-half, y), (half, y), "top")


def slider(sizes: Sizes) -> list[View]:
    top = _plan("top", sizes)
    if "dim_f" in sizes:  # An LSC has several pitches, which its table does not tell apart.
        along, across, hole = sizes["dim_f"] / 2, sizes["dim_b"] / 2, sizes.thread("thread")
        for x in (-along, along):
            for y in (-across, across):
                top.circle((x, y), hole, "tint")
        _length(top, "dim_f", "F", across)
        top.dimension("dim_b", "B", (along, -across), (along, across), "right")
        top.leader({"thread": "S", "thread_depth": "l"}, (-along, -across - hole / 2), "bottom")
        top.inferred += ["B", "F"]
    _length(top, "length", "L", sizes["width"] / 2)

    below = _plan("below", sizes)
    below.cylinder(-sizes["base_length"] / 2, sizes["base_length"], sizes["base_width"], "shade")
    if "dim_f" in sizes:
        for x in (-sizes["dim_small_f1"] / 2, sizes["dim_small_f1"] / 2):
            below.circle((x, 0), sizes["dim_small_d1"], "paper")
        _length(below, "dim_small_f1", "f1", 0)
        below.inferred.append("f1")
    _length(below, "base_length", "L0", sizes["base_width"] / 2)
    return [_end_view(sizes), top, below, *counterbore(sizes)]


def unit_base(sizes: Sizes) -> list[View]:
    """Only lengths are known: K + 2n and N + 2·g2 both make up L."""
    length, near, far = sizes["unit_base_l"], sizes["unit_base_small_g2"], sizes["unit_base_small_n"]
    top = length / 12
    view = View("side", sizes, length, top, room=(250, 60))
    view.box(0, 0, length, top, "body")
    for x in (near, far, length - far, length - near):
        view.center_line((x, 0), (x, top))
    view.dimension("unit_base_k", "K", (far, top), (length - far, top), "top")
    view.dimension("unit_base_small_n", "n", (far, top), (0, top), "top", same_row=True)
    view.dimension("unit_base_n", "N", (near, 0), (length - near, 0), "bottom")
    view.dimension("unit_base_small_g2", "g2", (near, 0), (0, 0), "bottom", same_row=True)
    view.dimension("unit_base_l", "L", (0, 0), (length, 0), "bottom")
    view.inferred += ["K", "n", "N", "g2"]
    view.notes.append("unit_base")
    return [view]
