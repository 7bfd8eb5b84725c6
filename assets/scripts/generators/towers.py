"""The windmill and the watchtower."""

import numpy as np

from kit.arrays import floats
from kit.joinery import (NEW_WOOD, TARRED, TIMBER, barrel, batten, bracket, door, finial, lantern,
                         pennant, railing, square_lathe, window)
from kit.materials import Material
from kit.mesh import Mesh, join
from kit.roofs import Roof, spire
from kit.shapes import (beam, bezier, block, circle, lathe, steps, surface, tube, unit_uvs, vectors)
from kit.walls import FOUNDATION_DEPTH, PLINTH, foundation, wall
from kit.wavefront import save_model

BUDGET = 4000
HUB = (0, 11.2, 3.3)


def _sail() -> Mesh:
    """One arm, pointing up from the hub: a stock, a lattice on its trailing side, and cloth."""
    inner, outer, width = 1.2, 6.2, 1.55
    stock = beam([(0, 0, 0), (0, outer + 0.25, 0)], 0.17, 0.17).tinted(TIMBER)
    bars = [beam([(-0.35, y, 0), (width + 0.08, y, 0)], 0.06, 0.06) for y in steps(inner, outer, 8)]
    bars += [beam([(x, inner - 0.08, 0), (x, outer + 0.08, 0)], 0.06, 0.085)
             for x in (-0.33, width / 2, width)]
    uvs = unit_uvs(6, 4)
    across, along = uvs[..., 0], uvs[..., 1]
    belly = 0.16 * np.sin(np.pi * across) * np.sin(np.pi * along)
    cloth = surface(vectors(0.08 + (width - 0.1) * across, outer - (outer - inner) * along,
                            -0.05 - belly), Material.CANVAS, uvs).with_back()
    return stock + (join(bars).tinted(NEW_WOOD) + cloth).turned(-10)


def _gallery(inner: float, outer: float, sides: int) -> Mesh:
    """A railed deck around a round tower, on braces."""
    deck = lathe([(inner, -0.14), (outer, -0.14), (outer, 0), (inner, 0)], sides, Material.PLANKS)
    x, z = (circle(sides) * (outer - 0.1)).T
    brace = bracket(outer - inner - 0.25).moved(0, -0.15, inner + 0.1)
    return deck.tinted(NEW_WOOD) + (railing(vectors(x, 0, z), 3)
                                    + brace.around(sides)).turned(180 / sides)


def windmill() -> None:
    """A whitewashed tower mill with an onion cap. The sails turn about Z through `HUB`."""
    deck, curb = 3.6, 10.0

    def radius(y: float) -> float:
        return float(np.interp(y, [0, deck, 7, curb], [3.15, 2.7, 2.25, 2.0]))

    def opening(part: Mesh, y: float, bearing: float) -> Mesh:
        return part.turned(-6.5, "x").moved(0, y, radius(y) - 0.04).turned(bearing)

    base = lathe([(radius(y), y) for y in steps(-FOUNDATION_DEPTH, deck, 4)], 16, Material.STONE)
    tower = lathe([(radius(y), y) for y in steps(deck, curb, 6)], 16, Material.PLASTER)
    tower += join(opening(window(0.65, 0.95), y, bearing) for y, bearing in (
        (1.3, 67.5), (1.3, -67.5), (1.3, 180), (5.2, 0), (7.9, 0), (6.6, 90), (6.6, -90), (8, 180)))
    tower += opening(door(1.2, 2.2, "#5f8fa8"), 0.15, 0)
    tower += opening(door(0.9, 1.9, "#5f8fa8"), deck, 180)

    dome = bezier([(2.5, 0), (2.45, 1.9), (0.5, 2.0), (0.05, 3.4)], 7)
    cap = lathe(dome, 16, Material.SHINGLES).tinted("#c08a68") + finial(1.4).moved(y=3.25)
    cap += lathe([(2, -0.45), (2.2, -0.4), (2.2, -0.15), (2.52, -0.1), (2.5, 0.02)], 16,
                 Material.WOOD).tinted(TIMBER)
    housing = block(1.3, 1.5, 1.6, Material.PLANKS) + wall((-0.65, 0, 0.65), (0, 0.7, 0),
                                                           Material.PLANKS, 1).moved(0, 1.5, 0.8)
    hood = Roof(1.6, 1.3, 0.7, Material.SHINGLES, "#c08a68", overhang=0.2).slopes()
    cap += (housing.tinted(NEW_WOOD) + hood.turned(90).moved(y=1.5)).moved(0, 0.3, 1.85)

    shaft = lathe([(0.22, -0.9), (0.22, -0.2), (0.4, -0.18), (0.4, 0.18), (0.16, 0.24), (0, 0.42)],
                  8, Material.WOOD).tinted(TARRED).turned(90, "x")
    sails = (_sail().around(4, "z").turned(35, "z") + shaft).moved(*HUB)
    mill = base + tower + _gallery(2.6, 3.85, 12).moved(y=deck) + cap.moved(y=curb)
    save_model("windmill", mill + barrel().moved(1.9, 0, 3.05), BUDGET, parts={"sails": sails})


def _lookout(half: float) -> Mesh:
    """An open timber room, `half` metres from its centre to each side."""
    height, parapet = 2.7, 1.05
    side = wall(steps(-half, half, 4), parapet, Material.PLANKS, 1).with_back(0.05).tinted(NEW_WOOD)
    posts = steps(-half, half, 3)
    timbers = [beam([(-half - 0.25, y, 0), (half + 0.25, y, 0)], 0.16, 0.22)
               for y in (parapet, height - 0.1)]
    timbers += [block(0.18, height, 0.18, Material.WOOD).moved(x=x) for x in posts[1:]]
    for left, right in zip(posts, posts[1:]):
        timbers += [batten([(left, 0), (right, parapet)], 0.11, 0.04),
                    batten([(left, parapet), (right, 0)], 0.11, 0.055),
                    beam(bezier([(left, 1.9, 0), (left + 0.2, 2.65, 0), (right - 0.2, 2.65, 0),
                                 (right, 1.9, 0)], 4), 0.12, 0.1)]
    side += join(timbers).tinted(TIMBER)
    floor = block(2 * half + 0.3, 0.25, 2 * half + 0.3, Material.WOOD).moved(y=-0.2).tinted(TIMBER)
    staff = tube([(0, 0, 0), (0, 1.9, 0)], (0.05, 0.025), 4, Material.WOOD).tinted(TIMBER)
    flag = staff + pennant(1.9, 0.6, "#d8583c").turned(-70).moved(y=1.55)
    roof = spire((half + 0.75) * np.sqrt(2), 3.6, 4, "#8c9fb8") + flag.moved(y=3.9)
    beacon = lantern(6).scaled(1.5).moved(y=1.8)
    return side.moved(z=half).around(4) + floor + beacon + roof.moved(y=height)


def watchtower() -> None:
    """A battered stone shaft with corner buttresses, carrying a lookout with a beacon."""
    half, height = 1.75, 9.0
    side = wall(steps(-half, half, 4), height, Material.STONE, 10)
    side += join(bracket(0.75).moved(x, height - 0.2) for x in steps(-1.5, 1.5, 3))
    side += window(0.5, 0.9).moved(y=6.2)
    side += batten([(-half - 0.1, 5.3), (half + 0.1, 5.3)], 0.22, 0.11, Material.STONE)
    buttress = square_lathe(floats([(0.62, -FOUNDATION_DEPTH), (0.55, 0.8), (0.5, 2.0), (0.38, 2.4),
                                    (0.34, 4.2), (0.1, 4.9)]), Material.STONE)
    shaft = (side + buttress.moved(x=half - 0.1, z=-0.1)).moved(z=half).around(4)
    canopy = Roof(0.9, 1.7, 0.75, Material.SHINGLES, "#8c9fb8", overhang=0.2).slopes().turned(90)
    canopy = canopy.moved(z=0.3) + bracket(0.6).moved(x=0.85).with_mirror_image()
    entrance = door(1.05, 2.1, "#b5574a").moved(y=PLINTH) + canopy.moved(y=2.75)
    tower = foundation(2 * half, 2 * half) + shaft + entrance.moved(z=half)
    save_model("watchtower", tower + _lookout(2.4).moved(y=height), BUDGET)


ASSETS = {"windmill": windmill, "watchtower": watchtower}
