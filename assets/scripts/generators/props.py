"""The bench, the street lamp, the bottle and the boulder."""

import numpy as np

from kit.arrays import Array, floats, length, unit
from kit.joinery import NEW_WOOD, lantern
from kit.materials import Material
from kit.mesh import join, rotation
from kit.pictures import ramp
from kit.shapes import beam, bezier, lathe, steps, surface, tube, vectors
from kit.wavefront import save_model

LAMP_HEIGHT = 3.3


def _in_profile(curve: Array) -> Array:
    """Places (z, y) points in the plane x = 0."""
    return vectors(0, curve[:, 1], curve[:, 0])


def _scroll(centre: tuple[float, float], radius: float, start: float, sweep: float) -> Array:
    """A spiral of (z, y) points that winds inwards through `sweep` degrees."""
    t = steps(0, 1, 12)
    angles = np.radians(start + sweep * t)
    return floats(centre + vectors(np.cos(angles), np.sin(angles)) * radius
                  * (1 - 0.75 * t)[:, None])


def bench() -> None:
    """Slats on an S-curve between scrolled iron ends."""
    seat = bezier([(0.3, 0.41), (0.22, 0.5), (-0.05, 0.38), (-0.17, 0.44)], 5)
    back = bezier([(-0.19, 0.5), (-0.25, 0.65), (-0.23, 0.82), (-0.34, 0.93)], 4)
    random = np.random.default_rng(1)
    slats = []
    for curve in (_in_profile(seat), _in_profile(back)):
        for low, high in zip(curve, curve[1:]):
            face = unit(high - low) @ rotation(90, "x")
            middle = (low + high) / 2 + face * 0.025
            slat = beam(middle + vectors(steps(-0.9, 0.9, 4), 0, 0),
                        float(length(high - low)) - 0.015, 0.03, facing=face)
            slats.append(slat.tinted(NEW_WOOD).tinted(ramp(random.random(), "#e4dcd4", "#ffffff")))
    arm = np.vstack([bezier([(-0.24, 0.7), (-0.05, 0.6), (0.1, 0.69), (0.25, 0.67)], 5)[:-1],
                     _scroll((0.25, 0.56), 0.11, 90, -480)])
    bars = [np.vstack([seat, back]), arm,
            bezier([(0.22, 0.5), (0.38, 0.25), (0.14, 0.12), (0.33, -0.04)], 6),
            bezier([(-0.17, 0.44), (-0.12, 0.25), (-0.22, 0.1), (-0.37, -0.04)], 6),
            bezier([(0.25, 0.14), (0.15, 0.42), (-0.08, 0.42), (-0.21, 0.14)], 6)]
    end = join(beam(_in_profile(bar), 0.03, 0.045 - 0.002 * index, Material.IRON, facing=(1, 0, 0))
               for index, bar in enumerate(bars))
    stretcher = tube([(-0.78, 0.35, 0.03), (0.78, 0.35, 0.03)], 0.014, 5, Material.IRON)
    save_model("bench", join(slats) + end.moved(x=0.78).with_mirror_image() + stretcher,
               budget=1200, contact=0.3)


def street_lamp() -> None:
    post = lathe([(0.21, -0.3), (0.21, 0.12), (0.15, 0.18), (0.13, 0.68), (0.165, 0.72),
                  (0.165, 0.77), (0.09, 0.86), (0.065, 1.05), (0.095, 1.09), (0.06, 1.14),
                  (0.042, 2.5), (0.08, 2.54), (0.08, 2.58), (0.04, 2.63), (0.03, 3.0)],
                 10, Material.IRON, crease=40)
    curl = np.vstack([bezier([(0.03, 2.6), (0.08, 2.74), (0.25, 2.76), (0.25, 2.93)], 4)[:-1],
                      _scroll((0.14, 2.93), 0.11, 0, 440)])
    curls = tube(_in_profile(curl), 0.014, 4, Material.IRON).around(4)
    save_model("street_lamp", post + curls + lantern(6).scaled(1.15).moved(y=LAMP_HEIGHT),
               budget=1200, contact=0.3)


def bottle() -> None:
    """Green glass with a cork, and a rolled message inside."""
    shoulder = bezier([(0.052, 0.16), (0.052, 0.215), (0.016, 0.2), (0.016, 0.27)], 7)
    glass = lathe([(0, 0.014), (0.04, 0), (0.049, 0.004), (0.052, 0.016), *shoulder, (0.016, 0.29),
                   (0.02, 0.293), (0.02, 0.305), (0.013, 0.308)], 20, Material.BOTTLE_GLASS, 70)
    cork = lathe([(0, 0.275), (0.012, 0.275), (0.015, 0.328), (0, 0.33)], 10, Material.WOOD)
    roll = lathe([(0, 0), (0.017, 0), (0.012, 0.085), (0.018, 0.17), (0, 0.16)], 8, Material.WOOD)
    ribbon = lathe([(0.014, 0.078), (0.014, 0.092)], 8, Material.WOOD).tinted("#c8443a")
    message = (roll + ribbon).turned(13, "z").moved(0.022, 0.016)
    save_model("bottle", glass + cork.tinted(NEW_WOOD) + message, budget=800, contact=0.02)


def rock() -> None:
    """A ball of six grids, cut down by random planes and half sunk into the ground."""
    random = np.random.default_rng(12)
    planes = unit(np.vstack([(0.25, 1, 0.1), random.normal(size=(18, 3))]))
    distances = steps(0.62, 0.9, len(planes) - 1)
    spread = np.tan(steps(-np.pi / 4, np.pi / 4, 4))
    front = unit(vectors(spread, spread[:, None], 1))
    turns = [rotation(90 * side) for side in range(4)] + [rotation(90, "x"), rotation(-90, "x")]
    faces = []
    for turn in turns:
        rays = front @ turn
        reach = (distances / np.maximum(rays @ planes.T, 1e-3)).min(axis=-1).clip(max=1)
        faces.append(surface(rays * reach[..., None] * (1.25, 1.05, 1.0), Material.ROCK))
    boulder = join(faces).smoothed().moved(y=0.28)
    moss = ramp(boulder.positions[..., 1] / 0.6, "#c8d0a8", "#f4f4ec", "#ffffff")
    save_model("rock", boulder.tinted(moss), budget=250, contact=0.5)


ASSETS = {"bench": bench, "street_lamp": street_lamp, "bottle": bottle, "rock": rock}
