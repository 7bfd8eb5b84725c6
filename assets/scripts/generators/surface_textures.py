"""The models' opaque textures and their material library.

Wood, plaster and shingles are pale, so that vertex colours can stain or paint them. Crevices are
darkened in the colour itself, which keeps its depth in shade and from afar.
"""

from typing import NamedTuple

import numpy as np

from kit import noise
from kit.arrays import Array, floats, mix, smoothstep
from kit.materials import save_library
from kit.pictures import overlay, ramp, rgb, save_png

SIZE = 512
SMALL = 256


class Courses(NamedTuple):
    across: Array  # 0 to 1 within each unit
    down: Array
    value: Array  # a random number for each unit
    border: Array  # distance to the unit's rounded outline, as a share of the picture


def _save(name: str, colour: Array, shade: Array, height: Array | None = None) -> None:
    """`height` is in texels, and becomes a normal map of half the resolution."""
    save_png(f"models/textures/{name}.png", colour * shade[..., None], colours=64)
    if height is not None:
        normals = noise.normal_map(noise.blur(height, 1.0)[::2, ::2] / 2)
        save_png(f"models/textures/{name}_normal.png", normals, colours=160)


def _courses(rows: int, columns: int, seed: int, uneven: float, wobble: float,
             stagger: float = 0.5) -> Courses:
    """Rows of stones or tiles, of widths that vary by `uneven` and edges that stray by `wobble`."""
    random = np.random.default_rng(seed)

    def divide(position: Array, count: int, spread: float) -> tuple[Array, Array, Array]:
        widths = 1 + random.uniform(-spread, spread, count)
        widths /= widths.sum()
        starts = np.cumsum(widths) - widths
        index = np.searchsorted(starts[1:], position % 1)
        return index, (position % 1 - starts[index]) / widths[index], widths[index]

    x, y = noise.coordinates(SIZE)
    x = x + wobble * noise.fractal(SIZE, 7, seed, octaves=3, gain=0.4)
    y = y + wobble * noise.fractal(SIZE, 5, seed + 1, octaves=3, gain=0.4)
    row, down, height = divide(y, rows, uneven * 0.7)
    across, width, value = np.zeros((3, SIZE, SIZE))
    for course in range(rows):
        here = row == course
        column, across[here], width[here] = divide(x[here] + course * stagger / columns,
                                                   columns, uneven)
        value[here] = random.random(columns)[column]
    radius = 0.3 / rows
    inset_x, inset_y = (0.5 - abs(across - 0.5)) * width, (0.5 - abs(down - 0.5)) * height
    border = radius - np.hypot(np.maximum(radius - inset_x, 0), np.maximum(radius - inset_y, 0))
    return Courses(across, down, value, border)


def stone() -> None:
    stones = _courses(8, 5, seed=4, uneven=0.45, wobble=0.0035, stagger=0.63)
    grain = noise.fractal(SIZE, 14, 6, gain=0.6)
    colour = ramp(stones.value, "#9a9287", "#b5a891", "#c9b999", "#aaa59b", "#c0a685", "#cfc4ad")
    colour = overlay(rgb("#8f8572"), colour, smoothstep(0.002, 0.005, stones.border))
    bulge = smoothstep(0.001, 0.02, stones.border)
    shade = mix(0.78, 1, bulge) * (1.05 - 0.12 * stones.down) + 0.028 * grain
    _save("stone", colour, shade, bulge * (4 + 3 * stones.value) + 0.7 * grain)


def pantiles() -> None:
    tiles = _courses(6, 9, seed=8, uneven=0, wobble=0.0016, stagger=0)
    barrel = np.sin(np.pi * tiles.across).clip(0) ** 0.7
    lap = tiles.down * 1.0 - 0.16 * barrel  # each tile's lower edge hangs over the next
    value = np.where(lap < 0, noise.warp(tiles.value, 0 * lap, 0 * lap - SIZE / 12), tiles.value)
    lap %= 1
    colour = ramp(value, "#a85538", "#bd6742", "#c8784c", "#b55d3d", "#d08f60")
    lichen = smoothstep(1.2, 2.4, noise.fractal(SIZE, 6, 2, octaves=5, gain=0.75))
    colour = overlay(colour, rgb("#b5a678"), 0.55 * lichen)
    shade = mix(0.55, 1, barrel) * mix(0.55, 1, smoothstep(0, 0.2, lap)) * (0.95 + 0.1 * lap)
    _save("pantiles", colour, shade + 0.015 * noise.fractal(SIZE, 30, 3), 13 * barrel + 5 * lap)


def shingles() -> None:
    tiles = _courses(8, 8, seed=3, uneven=0.12, wobble=0.0014)
    edge = 0.96 - 0.42 * (1 - np.sqrt(1 - (2 * tiles.across - 1).clip(-1, 1) ** 2))
    beneath = tiles.down > edge  # the corners of a fish scale show the course below
    below = noise.warp(tiles.value, 0 * edge, 0 * edge + SIZE / 16)
    colour = ramp(np.where(beneath, below, tiles.value), "#a9a9ad", "#c4c2bf", "#d6cfc2")
    lit = (0.78 + 0.26 * tiles.down) * mix(0.62, 1, smoothstep(0.5, 0.46, abs(tiles.across - 0.5)))
    shade = np.where(beneath, mix(0.45, 0.78, smoothstep(0, 0.25, tiles.down - edge)), lit)
    height = 6 * np.where(beneath, tiles.down - 1, tiles.down)
    _save("shingles", colour, shade + 0.02 * noise.fractal(SIZE, (40, 8), 5, 3), height)


def thatch() -> None:
    straws = noise.fractal(SIZE, (70, 7), 1, octaves=3, gain=0.8)
    _, down = noise.coordinates(SIZE)
    ragged = 0.075 * noise.fractal(SIZE, (40, 3), 2, 3, 0.8) + 0.08 * noise.fractal(SIZE, 4, 3, 2)
    layer = (down * 5 + ragged) % 1
    tone = 0.55 + 0.13 * straws + 0.08 * noise.fractal(SIZE, (6, 3), 4)
    colour = ramp(tone, "#75603f", "#a08455", "#bb9f6b", "#d0ba8a")
    _save("thatch", colour, mix(0.78, 1, smoothstep(0, 0.5, layer)))


def plaster() -> None:
    stains = noise.fractal(SMALL, 4, 1, octaves=6, gain=0.7)
    trowel = noise.slopes(noise.fractal(SMALL, 16, 2, octaves=3))[1]
    _save("plaster", ramp(0.6 + 0.15 * stains, "#d3c9b6", "#e2dbcc", "#e8e3d7"), 1 + 0.03 * trowel)


def _grain(seed: int) -> Array:
    fibres = noise.fractal(SMALL, (26, 2), seed, octaves=3, gain=0.8)
    bends = noise.fractal(SMALL, 3, seed + 1, octaves=2)
    return ramp(0.6 + 0.17 * noise.warp(fibres, 2 * bends, 0 * bends),
                "#a99b88", "#d2c7b6", "#e4dccd")


def wood() -> None:
    _save("wood", _grain(1), np.ones((SMALL, SMALL)))


def planks() -> None:
    boards = 8
    across = noise.coordinates(SMALL)[0] * boards
    tone = np.random.default_rng(3).uniform(0.86, 1, boards)[across.astype(int)]
    _save("planks", _grain(7), tone * mix(0.5, 1, smoothstep(0.5, 0.42, abs(across % 1 - 0.5))))


def bark() -> None:
    sway = noise.fractal(SMALL, 6, 2, octaves=3)
    plates = noise.warp(noise.voronoi(SMALL, (14, 3), 1).edge, 2.5 * sway, 5 * sway)
    tone = 0.15 + 0.55 * smoothstep(0, 0.45, plates) + 0.1 * noise.fractal(SMALL, (30, 8), 3, 3)
    colour = ramp(tone, "#4a3a2b", "#75604a", "#9a866a")
    moss = smoothstep(0.6, 2, noise.fractal(SMALL, 3, 5, octaves=5, gain=0.7))
    _save("bark", overlay(colour, rgb("#737c49"), 0.5 * moss), np.ones((SMALL, SMALL)))


def palm_bark() -> None:
    ring = (noise.coordinates(SMALL)[1] * 7 + 0.07 * noise.fractal(SMALL, (3, 5), 1, 3)) % 1
    tone = 0.85 - 0.5 * ring + 0.1 * noise.fractal(SMALL, (36, 8), 2, 2)
    colour = ramp(tone, "#6f573e", "#9c8462", "#bba784")
    _save("palm_bark", colour, mix(0.62, 1, smoothstep(1, 0.8, ring)))


def rock() -> None:
    lumps = noise.fractal(SIZE, 4, 1, octaves=6, gain=0.58)
    beds = noise.fractal(SIZE, (2, 7), 2, octaves=4)
    ledges = beds + 0.14 * np.sin(beds * 7)
    colour = ramp(0.5 + 0.12 * lumps + 0.1 * ledges, "#77736e", "#9c968b", "#b8af9d")
    lichen = smoothstep(1.4, 1.8, noise.fractal(SIZE, 7, 4, octaves=4, gain=0.7))
    _save("rock", overlay(colour, rgb("#bdb583"), 0.6 * lichen),
          1 + 0.025 * noise.fractal(SIZE, 60, 5, 2), 3 * lumps + 3 * ledges)


def marble() -> None:
    veins = abs(noise.fractal(SMALL, (3, 2), 4, octaves=5, gain=0.55))
    _save("marble", ramp(veins**0.5, "#b5ada2", "#dcd6cb", "#e4dfd5"), np.ones((SMALL, SMALL)))


def canvas() -> None:
    """One sail: sewn cloths, a hem and two stripes."""
    across, down = noise.coordinates(SMALL)
    stripes = (abs(down - 0.68) < 0.05) | (abs(down - 0.58) < 0.014)
    colour = overlay(rgb("#e6dcc4"), rgb("#b9573c"), floats(stripes))
    seams = (across * 8 % 1 < 0.05) | (np.maximum(abs(across - 0.5), abs(down - 0.5)) > 0.48)
    _save("canvas", colour, 1 - 0.1 * seams + 0.012 * noise.fractal(SMALL, (8, 3), 1))


def flowers() -> None:
    leaves, blooms = noise.voronoi(SMALL, 14, 1), noise.voronoi(SMALL, 8, 2, jitter=0.8)
    colour = ramp(leaves.value * 0.5 + leaves.edge, "#2f4d27", "#4f7735", "#749748")
    petals = ramp(blooms.value, "#c43c3a", "#d2534c", "#e08a98", "#e8d9c8")
    colour = overlay(colour, petals, smoothstep(0.36, 0.3, blooms.nearest))
    _save("flowers", overlay(colour, rgb("#d9b04a"), smoothstep(0.1, 0.07, blooms.nearest)),
          np.ones((SMALL, SMALL)))


def window() -> None:
    """Six panes between white bars, with curtains that lamplight shines through."""
    across, down = noise.coordinates(128)
    bars = floats((abs(across * 2 % 1 - 0.5) > 0.44) | (abs(down * 3 % 1 - 0.5) > 0.455))
    parting = 0.08 + 0.3 * smoothstep(-0.1, 0.75, down)
    curtains = smoothstep(0, 0.02, abs(across - 0.5) - parting)
    folds = 0.85 + 0.15 * np.sin((abs(across - 0.5) - parting * 0.6) * 75)
    glass = overlay(ramp(down, "#1c252c", "#35454f"), rgb("#70685c"), curtains * folds * 0.7)
    _save("window", overlay(glass, rgb("#ddd6c4"), bars), np.ones_like(bars))
    room = ramp(np.hypot(across - 0.5, down - 0.6) * 1.6, "#ffe6ac", "#ffbe62")
    _save("window_glow", overlay(room, rgb("#e08a38"), curtains), mix(1, folds, curtains) - bars)


ASSETS = {"materials": save_library} | {
    paint.__name__: paint for paint in (stone, pantiles, shingles, thatch, plaster, wood, planks,
                                        bark, palm_bark, marble, canvas, flowers, window)
} | {"rock_surface": rock}
