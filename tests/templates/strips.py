"""A section as level strips, integrated by Simpson's rule, and the standard moments by statics."""


class Strips:
    """Each strip is (width, depth), from the bottom up."""

    def __init__(self, *strips):
        self.layers, self.depth = [], 0
        for width, depth in strips:
            self.layers.append((width, self.depth, self.depth + depth))
            self.depth += depth
        self.axis = self.integral(lambda y: y) / self.integral(lambda y: 1)
        self.I = self.integral(lambda y: (y - self.axis) ** 2)

    def integral(self, f, only=None):
        layers = self.layers if only is None else [self.layers[only]]
        return sum(
            b * (top - low) * (f(low) + 4 * f((low + top) / 2) + f(top)) / 6
            for b, low, top in layers
        )

    def stress(self, M, y):
        return M * (self.axis - y) / self.I


def peak_moment(L, w=0, W=0, cantilever=False):
    if cantilever:
        return -W * L - w * L * L / 2
    return (w * L + W) / 2 * L / 2 - w * L / 2 * L / 4
