"""The palm, the oak, the pine and the bush."""

import numpy as np
from numpy.random import Generator

from kit.arrays import Array, cross, floats, mix, unit
from kit.materials import Material
from kit.mesh import Mesh, join, rotation
from kit.pictures import ramp
from kit.shapes import ball, bezier, circle, steps, surface, swept_rings, tube, unit_uvs, vectors
from kit.wavefront import save_model

GOLDEN_ANGLE = 137.5
ROOT_DEPTH = 0.3
UP = floats((0, 1, 0))


def _blade(pitches: Array, reach: float, width: float, fold: float, material: Material,
           strip: tuple[float, float] = (0, 1)) -> Mesh:
    """A frond or bough that grows towards +Z, climbing at `pitches` degrees segment by segment.

    Its halves hang `fold` degrees from the rib, and show the part `strip` of the texture's width.
    """
    angles = np.radians(pitches)
    strides = vectors(0, np.sin(angles), np.cos(angles)) * reach / len(angles)
    rib = np.vstack([np.zeros(3), strides.cumsum(axis=0)])
    drop, spread = np.sin(np.radians(fold)), np.cos(np.radians(fold))
    section = floats([(-drop, spread), (0, 0), (-drop, -spread)]) * width / 2
    uvs = unit_uvs(len(rib), 3)
    uvs[..., 0] = mix(*strip, uvs[..., 0])
    return surface(swept_rings(rib, section * (1, -1), facing=(1, 0, 0)), material, uvs)


def _clump(random: Generator, centre: Array, radius: float, count: int, size: float,
           material: Material) -> Mesh:
    """Leaf cards over the top and sides of a ball, with the ball's normals."""
    cards = []
    for index in range(count):
        up = 1 - 1.65 * (index + 0.5) / count
        outward = floats((0, up, np.sqrt(1 - up * up))) @ rotation(GOLDEN_ANGLE * index)
        facing = unit(outward + random.normal(0, 0.42, 3))
        right = unit(cross(facing, random.normal(size=3)))
        middle = centre + outward * radius * random.uniform(0.7, 1.05) * (1, 0.75, 1)
        uvs = unit_uvs(2, 2)
        offsets = (uvs - 0.5) @ np.stack([right, cross(facing, right)])
        cards.append(surface(middle + offsets * size * random.uniform(0.85, 1.15), material, uvs))
    clump = join(cards)
    tint = ramp(random.random(), "#dcecdc", "#ffffff", "#fff8d0")
    return clump.with_normals(clump.positions - centre).tinted(tint)


def _rounded(foliage: Mesh, heart: Array, amount: float) -> Mesh:
    """Bends normals away from the crown's heart and to the sky, so that it shades as a volume."""
    return foliage.with_normals(mix(foliage.normals, unit(foliage.positions - heart), amount)
                                + 0.35 * UP)


def _trunk(path: Array, radii: Array, sides: int, flare: float) -> Mesh:
    """A tube whose lowest rings spread into buttress roots."""
    section = circle(sides)
    rings = swept_rings(path, section, radii, facing=(0, 0, 1))
    roots = np.exp(-3 * np.maximum(path[:, 1], 0))[:, None] * (np.arange(sides + 1) % 2)
    rings += (rings - path[:, None]) * flare * roots[..., None]
    return surface(rings, Material.BARK)


def palm() -> None:
    random = np.random.default_rng(4)
    spine = bezier([(0, 0, 0), (0.25, 1.0, 0), (2.0, 3.6, 0.35), (1.55, 7.6, 0)], 10)
    spine = np.vstack([spine[0] - ROOT_DEPTH * UP, spine[1:]])
    radii = [0.42, 0.27, 0.22, 0.2, 0.185, 0.175, 0.165, 0.16, 0.15, 0.145, 0.21]
    top = spine[-1]
    trunk = tube(np.vstack([spine, top + 0.45 * UP]), radii + [0.02], 7, Material.PALM_BARK)
    nuts = join(ball(0.17, 5, Material.PALM_BARK).moved(0, -0.22 - 0.06 * nut, 0.27)
                .turned(115 * nut) for nut in range(3)).tinted("#b9a877")

    fronds = []
    green, withered = 19, 3
    for index in range(green + withered):
        age = index / (green - 1)
        if index < green:
            pitch = mix(80, -2, age**0.85) + random.normal(0, 4)
            pitches = pitch - mix(85, 68, age) * steps(0, 1, 4) ** 1.25
            reach = float(np.interp(age, [0, 0.35, 1], [2.8, 4.1, 3.7]))
            reach *= random.uniform(0.92, 1.06)
            frond = _blade(pitches, reach, 1.55, 18 + 22 * age, Material.FROND, (0, 0.5))
            frond = frond.tinted(ramp(age, "#ffffe0", "#f0faf0", "#dcecdc", "#f0e0a8"))
        else:
            frond = _blade(floats([-35, -62, -80]), 2.5, 1.0, 42, Material.FROND, (0.5, 1))
        fronds.append(frond.turned(random.normal(0, 9), "z").moved(y=0.25 - 0.25 * age)
                      .turned(GOLDEN_ANGLE * index))
    crown = _rounded(join(fronds), -1.2 * UP, 0.55) + nuts
    save_model("palm", trunk + crown.turned(4, "z").moved(*top), budget=700)


def oak() -> None:
    random = np.random.default_rng(11)
    spine = floats([(0, -ROOT_DEPTH, 0), (0, 0.12, 0), (0.03, 0.6, 0), (0.14, 1.5, 0.05),
                    (0.1, 2.5, 0), (-0.1, 3.6, -0.1), (0.1, 5.2, 0), (0, 7.4, 0.1)])
    wood = [_trunk(spine, floats([0.7, 0.58, 0.49, 0.44, 0.48, 0.33, 0.2, 0.05]), 10, 0.6)]
    centres = [spine[-1] + 0.4 * UP]
    # Each limb: where it leaves the trunk, how far it reaches and how high it ends.
    limbs = [(2.0, 3.7, 4.3), (2.2, 3.4, 4.9), (2.4, 3.8, 4.5), (2.6, 3.2, 5.5), (2.5, 3.5, 4.6),
             (3.2, 2.2, 6.8), (3.6, 2.3, 6.6), (4.0, 1.9, 7.2)]
    for index, (start, reach, end) in enumerate(limbs):
        turn = rotation(GOLDEN_ANGLE * index)
        side = (-1) ** index
        limb = bezier([(0, start, 0), (side * 0.5, start + 1.3, reach * 0.35),
                       (-side * 0.6, end - 1.1, reach * 0.8), (0, end, reach)], 4) @ turn
        fork_end = floats((side * 1.6, end + random.uniform(0.2, 1.0), reach * 0.62)) @ turn
        fork = bezier([limb[2], mix(limb[2], fork_end, 0.6) - 0.3 * UP, fork_end], 2)
        wood.append(tube(limb, steps(0.07 * reach + 0.03, 0.04, 4), 5, Material.BARK))
        wood.append(tube(fork, steps(0.11, 0.03, 2), 3, Material.BARK))
        centres += [limb[-1], fork_end]
    crown = join(_clump(random, centre, random.uniform(1.05, 1.4), 24, 1.5, Material.OAK_LEAVES)
                 for centre in centres)
    save_model("oak", join(wood) + _rounded(crown, 5.0 * UP, 0.55), budget=1500)


def pine() -> None:
    random = np.random.default_rng(6)
    height, count = 11.5, 112
    levels = floats([-ROOT_DEPTH, 0.15, 0.7, 2.5, 6, height])
    trunk = _trunk(vectors(0, levels, 0), floats([0.42, 0.34, 0.27, 0.23, 0.15, 0.02]), 8, 0.5)
    boughs = []
    for index in range(count):
        t = index / (count - 1)
        level = float(mix(2.5, height - 0.3, 1 - (1 - t) ** 1.25))
        reach = (0.75 + 2.9 * (height - level) / (height - 2.5)) * random.uniform(0.78, 1.1)
        pitches = floats([-12, -32, -12]) + 16 * t + 40 * t**8 + random.normal(0, 4)
        bough = _blade(pitches, reach, 0.35 + 0.58 * reach, 32, Material.NEEDLES)
        bough = bough.with_normals(mix(bough.normals, (0, 0.35, 1), 0.6))
        bough = bough.tinted(ramp(random.random(), "#dce8e4", "#ffffec"))
        boughs.append(bough.turned(random.normal(0, 10), "z").moved(y=level)
                      .turned(GOLDEN_ANGLE * index))
    leader = _blade(floats([90]), 1.5, 0.75, 0, Material.NEEDLES).moved(y=height - 0.6).around(3)
    leader = _rounded(leader, (height - 2) * UP, 1)
    save_model("pine", trunk.tinted("#f0d0bc") + join(boughs) + leader, budget=1500)


def bush() -> None:
    random = np.random.default_rng(3)
    mounds = [((0, 0.8, 0), 0.55, 40), ((0.55, 0.45, 0.2), 0.42, 26),
              ((-0.5, 0.5, 0.3), 0.42, 26), ((-0.05, 0.45, -0.55), 0.42, 26)]
    leaves = join(_clump(random, floats(centre), radius, count, 0.62, Material.BUSH_LEAVES)
                  for centre, radius, count in mounds)
    stems = join(tube(bezier([-ROOT_DEPTH * UP, 0.2 * UP, centre], 2), steps(0.04, 0.015, 2), 3,
                      Material.BARK) for centre, _, _ in mounds)
    save_model("bush", stems + _rounded(leaves, 0.3 * UP, 0.6), budget=300, contact=0.5)


ASSETS = {"palm": palm, "oak": oak, "pine": pine, "bush": bush}
