"""Walls and storeys, laid out by a string for each facade with a letter for each bay.

    w  window                  S  window with shutters      F  the same with a flower box
    D  door                    .  bare wall
    /  rising brace            \\  falling brace             X  crossed braces
"""

from dataclasses import dataclass

import numpy as np

from kit.arrays import Numbers, floats
from kit.joinery import TIMBER, door, flower_box, framing, shutters, square_lathe, window
from kit.materials import Material
from kit.mesh import Mesh, join
from kit.shapes import bezier, block, steps, surface, vectors

GRID = 1.1  # metres between a wall's vertices, which carry the baked occlusion
FOUNDATION_DEPTH = 0.5
PLINTH = 0.3  # the height of ground floors
SILL, WINDOW_WIDTH, WINDOW_HEIGHT = 0.95, 0.8, 1.1
BAY_WIDTHS = {"w": 1.2, "S": 2.0, "F": 2.0, "D": 1.7, ".": 0.6, "/": 0.9, "\\": 0.9, "X": 1.2}


def wall(x: Numbers, tops: Numbers, material: Material, rows: int = 3) -> Mesh:
    """A sheet in the plane z = 0, from y = 0 up to a height at each x."""
    points = vectors(x, steps(0, 1, rows)[:, None] * floats(tops), 0)
    return surface(points, material, points[..., :2] / material.finish.tile)


def foundation(width: float, depth: float) -> Mesh:
    """A stone plinth for walls of that size."""
    plinth = square_lathe([(1.04, -FOUNDATION_DEPTH), (1.03, PLINTH - 0.06), (1, PLINTH + 0.02)]
                          * floats(((width + depth) / 4, 1)), Material.STONE)
    return plinth.scaled(floats((width, (width + depth) / 2, depth)) * 2 / (width + depth))


@dataclass(frozen=True)
class Storey:
    width: float
    depth: float
    height: float
    material: Material = Material.PLASTER
    wash: str = "#ffffff"  # the colour of the walls
    paint: str = TIMBER  # the colour of the doors and shutters
    framed: bool = False

    def mesh(self, front: str, sides: str, back: str) -> Mesh:
        """The four walls, standing on the origin."""
        ends = self._facade(sides, self.depth).moved(z=self.width / 2).turned(90).around(2)
        walls = ends + self._facade(front, self.width).moved(z=self.depth / 2)
        walls += self._facade(back, self.width).moved(z=self.depth / 2).turned(180)
        return walls + self._corner_posts_and_floor() if self.framed else walls

    def _corner_posts_and_floor(self) -> Mesh:
        post = block(0.28, self.height, 0.28, Material.WOOD)
        posts = post.moved(self.width / 2 - 0.03, 0, self.depth / 2 - 0.03)
        floor = block(self.width + 0.26, 0.24, self.depth + 0.26, Material.WOOD).moved(y=-0.06)
        return (posts.with_mirror_image().around(2) + floor).tinted(TIMBER)

    def _facade(self, bays: str, width: float) -> Mesh:
        half = width / 2
        pieces = [wall(steps(-half, half, round(width / GRID)), self.height, self.material)
                  .tinted(self.wash)]
        shares = floats([0] + [BAY_WIDTHS[bay] for bay in bays])
        edges = np.cumsum(shares) / shares.sum() * width - half
        for bay, left, right in zip(bays, edges, edges[1:]):
            pieces += [part.moved(x=(left + right) / 2) for part in self._bay(bay, right - left)]
        if self.framed:
            timbers = [framing([(x, 0), (x, self.height)], 0.16, 0.07) for x in edges[1:-1]]
            timbers.append(framing([(-half, self.height - 0.1), (half, self.height - 0.1)],
                                   0.2, 0.09))
            pieces.append(join(timbers).tinted(TIMBER))
        return join(pieces)

    def _bay(self, bay: str, width: float) -> list[Mesh]:
        half = width / 2
        parts = []
        if bay in "wSF":
            parts.append(window(WINDOW_WIDTH, WINDOW_HEIGHT).moved(y=SILL))
        if bay in "wSF" and self.framed:
            rail = framing([(-half, SILL - 0.13), (half, SILL - 0.13)], 0.14, 0.055)
            parts.append(rail.tinted(TIMBER))
        if bay in "SF":
            parts.append(shutters(WINDOW_WIDTH, WINDOW_HEIGHT, self.paint).moved(y=SILL))
        if bay == "F":
            parts.append(flower_box(WINDOW_WIDTH + 0.2).moved(y=SILL))
        if bay == "D":
            parts.append(door(1.05, 2.05, self.paint))
        for symbols, foot, depth in (("/X", -half, 0.04), ("\\X", half, 0.055)):
            if bay in symbols:
                bow = 0 if bay == "X" else 0.45 * foot
                curve = bezier([(foot, 0.1), (bow, self.height / 2), (-foot, self.height - 0.1)],
                               1 if bay == "X" else 3)
                parts.append(framing(curve, 0.15, depth).tinted(TIMBER))
        return parts
