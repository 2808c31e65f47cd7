"""A section of stacked rectangles cut into thin strips, as a model that shares no formula."""


def strips(*layers, count=400):
    """(height, area) of each strip, for layers (width, depth) from the bottom up."""
    found, base = [], 0
    for width, depth in layers:
        found += [(base + (i + 0.5) * depth / count, width * depth / count) for i in range(count)]
        base += depth
    return found


def elastic(cut):
    """The centroid's height and the second moment."""
    centre = sum(y * A for y, A in cut) / sum(A for _, A in cut)
    return centre, sum((y - centre) ** 2 * A for y, A in cut)


def welded(d_w, t_w, t_f, b=0, b_1=0, b_2=0, **_):
    """The layers of a T, or of an I with unequal flanges."""
    return [(t_w, d_w), (b, t_f)] if b else [(b_2, t_f), (t_w, d_w), (b_1, t_f)]
