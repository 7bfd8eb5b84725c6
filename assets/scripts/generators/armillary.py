"""A brass armillary sphere on a marble pedestal. The part `sphere` turns about Y."""

import numpy as np

from kit.joinery import square_lathe
from kit.materials import Material
from kit.mesh import Mesh, join
from kit.shapes import ball, beam, bezier, circle, lathe, steps, tube, vectors
from kit.wavefront import save_model

CENTRE_HEIGHT = 2.05
RADIUS = 0.66
LATITUDE, OBLIQUITY = 52.0, 23.4


def _ring(radius: float, width: float, height: float, sides: int = 36) -> Mesh:
    """A level band about the origin."""
    x, z = (circle(sides) * radius).T
    return beam(vectors(x, 0, z), width, height, Material.BRASS, facing=(0, 1, 0))


def _heavens() -> Mesh:
    """The celestial circles about an upright axis, with an arrow through the poles."""
    colures = _ring(RADIUS, 0.016, 0.04).turned(90, "x")
    rings = [colures, colures.turned(90), _ring(RADIUS + 0.012, 0.016, 0.05)]
    for declination in np.radians([OBLIQUITY - 90, 90 - OBLIQUITY]):
        rings.append(_ring(RADIUS * np.cos(declination), 0.022, 0.022, 18)
                     .moved(y=RADIUS * np.sin(declination)))
    stud = ball(0.022, 4, Material.BRASS).moved(z=RADIUS + 0.04).around(12)
    zodiac = _ring(RADIUS + 0.03, 0.014, 0.13).tinted("#ffc8b0") + stud
    arrow = lathe([(0, -1.02), (0.014, -1), (0.014, 0.95), (0.055, 0.92), (0, 1.16)], 8,
                  Material.BRASS)
    vane = beam([(0.012, -0.86, 0), (0.06, -1.04, 0)], 0.07, 0.008, Material.BRASS).around(3)
    moon = _ring(0.36, 0.014, 0.014, 24) + ball(0.05, 8, Material.MARBLE).moved(x=0.36)
    return join([*rings, zodiac.turned(OBLIQUITY, "x"), arrow, vane, moon.turned(-20, "z"),
                 ball(0.16, 16, Material.BRASS)])


def _cradle() -> Mesh:
    """The meridian and the horizon, held by four curved arms."""
    arm = bezier([(0, -0.95, 0.05), (0, -0.75, 0.2), (0, -0.85, 0.85), (0, 0, 0.82)], 8)
    arms = tube(arm, steps(0.032, 0.016, 8), 5, Material.BRASS).turned(45).around(4)
    foot = lathe([(0.22, -1.0), (0.2, -0.96), (0.08, -0.92), (0.04, -0.84), (0.075, -0.8),
                  (0.03, -0.75)], 12, Material.BRASS, 70)
    return _ring(0.75, 0.06, 0.025).turned(90, "x") + _ring(0.82, 0.11, 0.02) + arms + foot


def armillary() -> None:
    plinth = square_lathe([(0.42, 0), (0.42, 0.12), (0.36, 0.14), (0.36, 0.2), (0, 0.2)],
                          Material.MARBLE)
    belly = bezier([(0.17, 0.3), (0.42, 0.45), (0.12, 0.65), (0.14, 0.88)], 6)
    baluster = lathe([(0.31, 0.2), (0.31, 0.25), *belly, (0.19, 0.9), (0.19, 0.93), (0.32, 0.99),
                      (0.32, 1.05), (0, 1.05)], 20, Material.MARBLE)
    sphere = _cradle() + _heavens().turned(LATITUDE - 90, "z")
    save_model("armillary", plinth + baluster, budget=5000, contact=0.3,
               parts={"sphere": sphere.moved(y=CENTRE_HEIGHT)})


ASSETS = {"armillary": armillary}
