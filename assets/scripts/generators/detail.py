"""The grey detail map that sharpens a coarse ground colour map."""

from kit import noise
from kit.arrays import smoothstep
from kit.pictures import save_png

SIZE = 256
CONTRAST = 0.05  # standard deviation: an add-signed blend adds this much to the colour


def detail() -> None:
    """Clods, grit and a few pebbles. Nothing is large enough to betray the tiling."""
    stones = noise.voronoi(SIZE, 26, seed=3)
    pebbles = smoothstep(0.36, 0.16, stones.nearest) * smoothstep(0.7, 1.0, stones.value)
    grain = noise.fractal(SIZE, 16, seed=1, octaves=4, gain=1.0) + 1.8 * pebbles
    for axis in 0, 1:  # A row or column that is darker on the whole would stripe the land.
        grain = grain - grain.mean(axis, keepdims=True)
    save_png("textures/detail.png", 0.5 + CONTRAST * (grain - grain.mean()) / grain.std())


ASSETS = {"detail": detail}
