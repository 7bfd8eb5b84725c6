"""Windows, doors and the other small parts of buildings.

Parts that hang on a wall are modelled against the plane z = 0, facing +Z.
"""

import numpy as np

from kit.arrays import Array, Numbers, floats
from kit.materials import Material
from kit.mesh import Mesh, join
from kit.shapes import (ball, beam, bezier, block, circle, lathe, polygon, rectangle, steps,
                        surface, swept_rings, tube, unit_uvs, vectors)

TIMBER = "#85654a"
NEW_WOOD = "#c2955f"
TARRED = "#45403c"


def _against_wall(solid: Mesh) -> Mesh:
    return solid.where(solid.positions[..., 2].max(axis=1) > 1e-6)


def batten(path: Numbers, width: float, depth: float, material: Material = Material.WOOD) -> Mesh:
    """A strip along (x, y) points. Strips that cross need different depths."""
    x, y = floats(path).T
    return _against_wall(beam(vectors(x, y, depth / 2), width, depth, material))


def framing(path: Numbers, width: float, depth: float) -> Mesh:
    """A batten without end faces, for timbers that butt against others."""
    x, y = floats(path).T
    rings = swept_rings(vectors(x, y, depth / 2), rectangle(width, depth), facing=(0, 0, 1))
    return _against_wall(surface(rings, Material.WOOD, crease=50))


def _arch(width: float, height: float) -> Array:
    """The outline of a round-headed opening, anticlockwise from its right foot."""
    head = circle(12)[:7] * width / 2 + (0, height - width / 2)
    return np.vstack([(width / 2, 0), head, (-width / 2, 0)])


def window(width: float, height: float, paint: str = TIMBER) -> Mesh:
    """Glass, frame and sill; the origin is at the middle of the sill."""
    half = width / 2
    glass = surface(vectors((-half, half), [[0], [height]], 0.025), Material.WINDOW, unit_uvs(2, 2))
    frame = framing([(half + 0.03, 0), (half + 0.03, height)], 0.08, 0.1).with_mirror_image()
    frame += batten([(-half - 0.15, height + 0.05), (half + 0.15, height + 0.05)], 0.13, 0.13)
    frame += batten([(-half - 0.13, -0.03), (half + 0.13, -0.03)], 0.08, 0.18)
    return glass + frame.tinted(paint)


def shutters(width: float, height: float, paint: str) -> Mesh:
    """Open shutters for a window of that size."""
    leaf = batten([(width / 4, 0.02), (width / 4, height)], width / 2, 0.04, Material.PLANKS)
    return leaf.turned(-9).moved(x=width / 2 + 0.07, z=0.07).with_mirror_image().tinted(paint)


def flower_box(width: float) -> Mesh:
    trough = batten([(-width / 2, -0.2), (width / 2, -0.2)], 0.2, 0.32).tinted(NEW_WOOD)
    x = steps(-0.56, 0.56, 4) * width
    blooms = tube(vectors(x, (-0.14, -0.02, -0.06, 0, -0.14), 0.25), (0, 0.18, 0.15, 0.19, 0), 5,
                  Material.FLOWERS)
    return trough + blooms


def door(width: float, height: float, paint: str) -> Mesh:
    """A round-headed door with strap hinges, a stone surround and a step."""
    outline = _arch(width, height)
    leaf = polygon(vectors(*outline.T, 0.11), Material.PLANKS).tinted(paint)
    surround = batten(_arch(width + 0.18, height + 0.09), 0.24, 0.2, Material.STONE)
    hinges = join(framing([(-width / 2, y), (width * 0.15, y)], 0.06, 0.125)
                  for y in (0.4, height * 0.7))
    knob = ball(0.05, 4, Material.WOOD).moved(width * 0.32, 1.0, 0.15)
    step = block(width + 0.7, 0.7, 0.8, Material.STONE).moved(y=-0.65, z=0.35)
    return leaf + surround + (hinges + knob).tinted(TARRED) + step


def bracket(size: float) -> Mesh:
    """A curved brace from the wall up to (0, 0, size)."""
    curve = bezier([(0, -size, 0), (0, -size * 0.3, size * 0.3), (0, 0, size)], 2)
    brace = beam(curve, 0.14, 0.14, facing=(1, 0, 0))
    return brace.tinted(TIMBER)


def railing(corners: Numbers, balusters: int) -> Mesh:
    """A handrail above a path on the floor, with that many balusters along each stretch."""
    path = floats(corners)
    feet = [foot for stretch in zip(path, path[1:]) for foot in bezier(stretch, balusters)[:-1]]
    if not np.allclose(path[0], path[-1]):
        feet.append(path[-1])
    posts = join(tube([foot, foot + (0, 0.9, 0)], 0.045, 4, Material.WOOD) for foot in feet)
    return (posts + beam(path + (0, 0.92, 0), 0.13, 0.08, facing=(0, 1, 0))).tinted(TIMBER)


def square_lathe(profile: Numbers, material: Material) -> Mesh:
    """A square solid from (half width, height) points."""
    return lathe(floats(profile) * (np.sqrt(2), 1), 4, material, crease=30)


def chimney(height: float, width: float = 0.8) -> Mesh:
    half = width / 2
    stack = square_lathe([(half * 1.15, 0), (half * 1.05, height / 2), (half, height - 0.25),
                          (half + 0.1, height - 0.2), (half + 0.1, height), (0, height + 0.06)],
                         Material.STONE)
    pot = lathe([(0.2, 0), (0.14, 0.45), (0.19, 0.55), (0.13, 0.55)], 7, Material.PLASTER)
    flue = lathe([(0.13, 0.55), (0, 0.3)], 7, Material.PLASTER).tinted(TARRED)
    return stack + (pot.tinted("#cf7c54") + flue).moved(y=height)


def barrel() -> Mesh:
    staves = lathe([(0.3, -0.1), (0.38, 0.3), (0.38, 0.6), (0.31, 0.92), (0.28, 0.86), (0, 0.86)],
                   9, Material.PLANKS)
    hoops = join(lathe(hoop, 9, Material.WOOD) for hoop in ([(0.37, 0.18), (0.385, 0.25)],
                                                            [(0.38, 0.66), (0.365, 0.73)]))
    return staves.tinted(NEW_WOOD) + hoops.tinted(TARRED)


def finial(size: float) -> Mesh:
    profile = [(0.16, -0.2), (0.07, 0.2), (0.17, 0.36), (0.05, 0.52), (0, 1)]
    return lathe(floats(profile) * size, 5, Material.WOOD, crease=80).tinted(TIMBER)


def pennant(fly: float, hoist: float, paint: str) -> Mesh:
    """A tapering flag that streams from the origin towards -Z."""
    t = steps(0, 1, 4)[:, None]
    points = vectors(0.12 * fly * np.sin(7 * t), floats((-0.5, 0.5)) * hoist * (1 - t), -fly * t)
    return surface(points, Material.WOOD).with_back().tinted(paint)


def lantern(sides: int) -> Mesh:
    """A glazed iron lantern, 0.9 m tall, whose flame is at the origin."""
    glass = lathe([(0.13, -0.22), (0.23, 0.2)], sides, Material.LAMP_GLASS, crease=10)
    bar = tube([(0, -0.22, 0.13), (0, 0.2, 0.23)], 0.016, 3, Material.IRON)
    base = lathe([(0, -0.32), (0.155, -0.25), (0.155, -0.21), (0, -0.21)], sides, Material.IRON, 10)
    hood = lathe([(0, 0.19), (0.3, 0.19), (0.29, 0.22), (0.14, 0.31), (0.06, 0.43), (0.085, 0.46),
                  (0.02, 0.5), (0, 0.6)], sides, Material.IRON, 35)
    return glass + bar.turned(180 / sides).around(sides) + base + hood
