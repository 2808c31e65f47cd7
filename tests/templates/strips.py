"""A section as level strips, integrated by Simpson's rule, and the standard moments by statics."""

from math import inf


class Strips:
    """Each strip is (width, depth), from the bottom up."""

    def __init__(self, *strips):
        self.layers, self.depth = [], 0
        for width, depth in strips:
            self.layers.append((width, self.depth, self.depth + depth))
            self.depth += depth
        self.area = self.integral(lambda y: 1)
        self.axis = self.integral(lambda y: y) / self.area
        self.I = self.integral(lambda y: (y - self.axis) ** 2)

    def integral(self, f, above=0, below=inf):
        """Of f(y) over the area between two heights."""
        clipped = [(b, max(low, above), min(top, below)) for b, low, top in self.layers]
        return sum(
            b * (top - low) * (f(low) + 4 * f((low + top) / 2) + f(top)) / 6
            for b, low, top in clipped
            if low < top
        )

    def stress(self, M, y):
        return M * (self.axis - y) / self.I

    def first_moment(self, above):
        return self.integral(lambda y: y - self.axis, above)

    def plastic(self):
        """The height that halves the area, by bisection, and the plastic modulus."""
        low, high = 0, self.depth
        for _ in range(50):
            axis = (low + high) / 2
            too_low = self.integral(lambda y: 1, axis) > self.area / 2
            low, high = (axis, high) if too_low else (low, axis)
        upper = self.integral(lambda y: y - axis, above=axis)
        return axis, upper + self.integral(lambda y: axis - y, below=axis)


def welded(d_w, t_w, t_f, b_f=0, b_1=0, b_2=0, **_):
    """A T, or an I with unequal flanges."""
    return Strips((t_w, d_w), (b_f, t_f)) if b_f else Strips((b_2, t_f), (t_w, d_w), (b_1, t_f))


def peak_moment(L, w=0, W=0, cantilever=False):
    if cantilever:
        return -W * L - w * L * L / 2
    return (w * L + W) / 2 * L / 2 - w * L / 2 * L / 4
