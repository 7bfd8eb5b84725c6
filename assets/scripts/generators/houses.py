"""The cottage, the farmhouse, the townhouse and the inn."""

from dataclasses import replace

import numpy as np

from kit.joinery import (NEW_WOOD, TARRED, TIMBER, barrel, bracket, chimney, door, lantern, railing,
                         square_lathe, window)
from kit.materials import Material
from kit.mesh import Mesh, join
from kit.roofs import Roof, eyebrow, spire, thatch
from kit.shapes import beam, block, circle, lathe, steps, surface, tube, vectors
from kit.walls import PLINTH, Storey, foundation, wall
from kit.wavefront import save_model

BUDGET = 4000


def _ground_floor(storey: Storey, front: str, sides: str, back: str) -> Mesh:
    return foundation(storey.width, storey.depth) + storey.mesh(front, sides, back).moved(y=PLINTH)


def _lean_to(width: float, reach: float, high: float, low: float, posts: int) -> Mesh:
    """A tiled roof on posts, against a wall at z = 0."""
    t = steps(1.15, 0, 3)[:, None]
    sheet = vectors(steps(-0.5, 0.5, 3) * (width + 0.5),
                    high - (high - low) * t * (1.25 - 0.25 * t), reach * t)
    roof = surface(sheet + (0, 0.1, 0), Material.PANTILES)
    frame = [surface(sheet[:, ::-3], Material.PLANKS),
             beam(sheet[0, ::3] + (0, 0.03, 0), 0.16, 0.06),
             beam([(-width / 2, low - 0.1, reach), (width / 2, low - 0.1, reach)], 0.18, 0.2),
             beam(sheet[:, 0] + (0, 0.04, 0), 0.2, 0.08, facing=(1, 0, 0)).with_mirror_image()]
    spots = steps(-0.45, 0.45, posts - 1) * width
    frame += [block(0.17, low + 0.4, 0.17, Material.WOOD).moved(x, -0.5, reach) for x in spots]
    brace = bracket(0.55).turned(90).moved(spots[0], low - 0.15, reach)
    return roof + join(frame).tinted(TIMBER) + brace.with_mirror_image()


def _woodpile() -> Mesh:
    random = np.random.default_rng(2)
    logs = []
    for row in range(3):
        for place in range(5 - row):
            radius, end = random.uniform(0.14, 0.17), random.uniform(0.9, 1.1)
            log = lathe([(radius, 0), (radius, end)], 6, Material.WOOD).tinted(TIMBER)
            log += lathe([(radius, end), (0, end)], 6, Material.WOOD).tinted("#ffd9a0")
            logs.append(log.turned(90, "x").moved(0.3 * (place + row / 2 - 2), 0.12 + 0.26 * row))
    return join(logs)


def _hanging_sign() -> Mesh:
    """A gilt sun on a blue roundel, hung from an arm on a wall at z = 0."""
    arm = beam([(0, 0, 0), (0, 0, 1.5)], 0.1, 0.1, facing=(1, 0, 0)).tinted(TIMBER) + bracket(0.5)
    face = lathe([(0.44, 0), (0.37, 0.04)], 12, Material.WOOD).tinted("#e8b84c")
    face += lathe([(0.37, 0.04), (0, 0.04)], 12, Material.WOOD).tinted("#3f6485")
    rays = circle(16) * np.where(np.arange(17) % 2, 0.15, 0.3)[:, None]
    sun = surface([vectors(rays[:, 1], 0.045, rays[:, 0]), [(0, 0.08, 0)] * 17], Material.WOOD)
    board = (face + sun.tinted("#ffcc55")).turned(90, "z").with_mirror_image()
    links = join(tube([(0, 0, z), (0, -0.25, z)], 0.015, 3, Material.WOOD) for z in (0.8, 1.2))
    return arm + links.tinted(TARRED) + board.moved(0, -0.58, 1.0)


def cottage() -> None:
    """Whitewash under a deep thatch, with an outside chimney."""
    room = Storey(7.0, 4.8, 2.85, wash="#fffcf4", paint="#6fa3bd")
    x = steps(-2.2, 2.2, 8)
    attic = wall(x, eyebrow(x) + 0.15, Material.PLASTER, rows=2).tinted(room.wash)
    attic += window(0.7, 0.7).moved(y=-0.1)
    top = thatch(room.width, room.depth, 3.2) + attic.moved(z=room.depth / 2)
    hearth = square_lathe([(0.85, -0.5), (0.8, 0.6), (0.78, 1.6), (0.5, 2.4)], Material.STONE)
    stack = hearth + chimney(4.8, 0.88).moved(y=2.3)
    gable_window = window(0.8, 1.1).moved(0, 1.25, room.width / 2).turned(-90)
    house = _ground_floor(room, "FDF", ".", ".S.S.") + top.moved(y=PLINTH + room.height)
    house += gable_window + stack.moved(x=3.85) + barrel().moved(-4.0, 0, 1.9)
    save_model("cottage", house, BUDGET)


def farmhouse() -> None:
    """Stone and pantiles on an L-shaped plan, with a porch and a wood store."""
    hall = Storey(10.0, 5.6, 3.3, Material.STONE, paint="#7b9c6c")
    roof = Roof(hall.width, hall.depth, 3.1, Material.PANTILES)
    dormers = join(roof.dormer("#fff0d4").moved(x, 0.6, 2.0) for x in (1.2, 3.4))
    top = roof.mesh(hall) + dormers + roof.dormer("#fff0d4").moved(0, 0.6, 2.0).turned(180)
    top += chimney(2.4).moved(4.1, 1.9) + chimney(2.2, 0.7).moved(-2.0, 1.7, -0.7)
    house = _ground_floor(hall, "........DF.", "...w.", "SwS") + top.moved(y=PLINTH + hall.height)

    parlour = Storey(4.2, 3.0, 3.3, wash="#fff0d4", paint=hall.paint, framed=True)
    wing_roof = Roof(5.4, parlour.width, 2.5, Material.PANTILES).wing(parlour)
    wing = _ground_floor(parlour, "/F\\", "/w\\", ".") + wing_roof.moved(0, PLINTH + 3.3, -1.2)

    porch = _lean_to(4.6, 1.9, 3.45, 2.8, posts=3).moved(2.4, 0, hall.depth / 2)
    store = (_lean_to(3.4, 1.5, 3.2, 2.3, posts=2) + _woodpile()).moved(z=5).turned(90)
    farm = house + wing.moved(-2.2, 0, 4.2) + porch + store + barrel().moved(4.7, 0, 3.4)
    save_model("farmhouse", farm.moved(z=-1), BUDGET)


def townhouse() -> None:
    """Tall and narrow, each timbered floor jutting over the one below, gable to the street."""
    shop = Storey(4.6, 6.0, 2.8, Material.STONE, paint="#b5574a")
    first = Storey(5.0, 6.8, 2.6, wash="#ffd4b0", paint="#5f9496", framed=True)
    second = replace(first, width=5.4, depth=7.6, height=2.5)
    house = _ground_floor(shop, ".Dw.", ".w.w.", ".w.D.")
    level = PLINTH + shop.height
    for below, storey, facades in ((shop, first, ("/ww\\", "/wXw\\", "/S\\")),
                                   (first, second, ("FXF", "XwXwX", "/ww\\"))):
        corbel = bracket(0.45).moved(below.width / 2 - 0.12, 0, below.depth / 2)
        house += (storey.mesh(*facades) + corbel.with_mirror_image().around(2)).moved(y=level)
        level += storey.height
    roof = Roof(second.depth, second.width, 3.9, Material.SHINGLES, "#8c9fb8")
    top = roof.mesh(second) + roof.dormer(first.wash).moved(0, 0.6, 2.1).around(2)
    top += chimney(3.0).moved(2.3, 1.7, 0.8)
    save_model("townhouse", house + top.turned(90).moved(y=level), BUDGET)


def _turret(wash: str, roof_tint: str) -> Mesh:
    """An eight-sided oriel that hangs from a corner; the origin is on its floor."""
    radius, height = 1.25, 3.7
    apothem = radius * np.cos(np.pi / 8)
    body = lathe(vectors(radius, steps(0, height, 3)), 8, Material.PLASTER, 30).tinted(wash)
    frame = lathe([(0.1, -1.2), (0.6, -0.5), (radius + 0.1, -0.08), (radius + 0.1, 0.18),
                   (radius, 0.2)], 8, Material.WOOD, 30)
    frame += lathe([(radius, 2.5), (radius + 0.1, 2.6), (radius, 2.72)], 8, Material.WOOD, 30)
    post = tube([(0, 0, radius), (0, height, radius)], 0.1, 3, Material.WOOD)
    frame += post.turned(22.5).around(8)
    lights = join(window(0.55, 1.1).moved(0, 1.0, apothem).turned(angle) for angle in (0, 45, 90))
    return body + frame.tinted(TIMBER) + lights + spire(1.75, 3.4, 8, roof_tint).moved(y=height)


def inn() -> None:
    """A stone taproom under a timbered floor, with a balcony, a turret and a sign."""
    taproom = Storey(10.4, 6.2, 3.0, Material.STONE, paint="#a84a3e")
    rooms = Storey(11.0, 6.8, 2.7, wash="#ffe9b0", paint=taproom.paint, framed=True)
    roof = Roof(rooms.width, rooms.depth, 4.0, Material.SHINGLES, "#86a396")
    top = roof.mesh(rooms) + roof.dormer(rooms.wash).moved(1.9, 0.7, 2.6)
    top += chimney(3.4, 1.0).moved(-4.0, 1.8, -0.7)
    upstairs = rooms.mesh("XX/ww\\.", "/w\\", "/w.w\\") + top.moved(y=rooms.height)

    bay = replace(rooms, width=4.0, depth=1.6)
    bay_roof = Roof(4.6, bay.width, 2.8, roof.material, roof.tint).wing(bay)
    projection = bay.mesh("/F\\", ".", ".") + bay_roof.moved(0, bay.height, -1.5)
    projection += bracket(1.2).moved(1.8, 0, -0.55).with_mirror_image()
    upstairs += projection.moved(-1.9, 0, 3.7)
    balcony = railing([(0.2, 0.1, 4.35), (3.8, 0.1, 4.35)], 7)
    balcony += railing([(3.8, 0.1, 4.34), (3.8, 0.1, 3.5)], 2)
    balcony += block(3.8, 0.16, 1.1, Material.PLANKS).moved(2.0, -0.03, 3.9).tinted(NEW_WOOD)
    upstairs += balcony + bracket(1.1).moved(3.7, 0, 3.1)
    upstairs += _turret(rooms.wash, roof.tint).moved(5.25, 0, 3.15)
    upstairs += _hanging_sign().moved(-5.45, 0.5, 3.45)

    entrance = door(1.5, 2.35, taproom.paint).moved(-1.9, PLINTH, taproom.depth / 2)
    lamp = lantern(4).scaled(0.75).moved(-0.6, 2.8, 4.1)
    yard = barrel().moved(4.7, 0, 3.65)
    downstairs = _ground_floor(taproom, "S....SS.", ".w.", ".w.w.") + entrance + lamp + yard
    save_model("inn", downstairs + upstairs.moved(y=PLINTH + taproom.height), BUDGET)


ASSETS = {"cottage": cottage, "farmhouse": farmhouse, "townhouse": townhouse, "inn": inn}
