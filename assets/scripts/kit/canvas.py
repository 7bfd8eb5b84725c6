"""Draws stems and leaves on a transparent square. Points run from 0 to 1, with y up."""

import numpy as np
from PIL import Image, ImageDraw  # type: ignore[import]  # Debian ships Pillow without type hints

from kit.arrays import Array, Numbers, floats, unit
from kit.noise import blur
from kit.shapes import steps, vectors

SUPERSAMPLING = 3


def heading(degrees: float) -> Array:
    """The unit vector that far clockwise from straight up."""
    return vectors(np.sin(np.radians(degrees)), np.cos(np.radians(degrees)))


class Canvas:
    def __init__(self, size: int) -> None:
        self._image = Image.new("RGBA", (size * SUPERSAMPLING,) * 2)

    def fill(self, outline: Array, colour: Array) -> None:
        pixels = (outline * (1, -1) + (0, 1)) * self._image.width
        ink = tuple(int(level) for level in np.clip(colour, 0, 1) * 255)
        ImageDraw.Draw(self._image).polygon(pixels.ravel().tolist(), fill=(*ink, 255))

    def stroke(self, path: Numbers, half_widths: Numbers, colour: Array,
               right_shade: float = 1.0) -> None:
        """A ribbon along a path; shading its right half makes it look folded."""
        spine = floats(path)
        right = unit(np.gradient(spine, axis=0))[:, ::-1] * (1, -1)
        offsets = right * floats(half_widths).reshape(-1, 1)
        self.fill(np.vstack([spine - offsets, spine[::-1]]), colour)
        self.fill(np.vstack([spine + offsets, spine[::-1]]), colour * right_shade)

    def leaf(self, base: Array, reach: Array, width: float, colour: Array, lobes: int = 0) -> None:
        """A leaf from `base` to `base + reach`."""
        t = steps(0, 1, 28)
        outline = np.abs(np.sin(np.pi * t)) ** 0.7 * (1 - 0.3 * np.abs(np.sin(np.pi * lobes * t)))
        self.stroke(base + reach * t[:, None], outline * width / 2, colour, right_shade=0.88)

    def flower(self, centre: Array, radius: float, colour: Array) -> None:
        for petal in range(5):
            self.leaf(centre, heading(72 * petal + 15) * radius, radius * 0.9, colour)
        self.leaf(centre - (0, radius / 4), floats((0, radius / 2)), radius / 2,
                  floats((0.85, 0.68, 0.25)))

    def picture(self) -> Array:
        """RGBA, with colour bled into the clear texels so that filtering leaves no dark fringe."""
        rgba = floats(self._image.reduce(SUPERSAMPLING)) / 255
        colour, alpha = rgba[..., :3], rgba[..., 3:]
        weighted = colour * alpha
        mean = weighted.sum(axis=(0, 1)) / alpha.sum()
        near = np.dstack([blur(weighted[..., channel], 3) for channel in range(3)])
        bled = (near + mean * 0.01) / (blur(alpha[..., 0], 3)[..., None] + 0.01)
        return np.dstack([np.where(alpha > 0.2, colour, bled), alpha])
