"""The terrain's patterns. Each channel is data with a mean of a half, which far mipmaps fade to."""

import numpy as np

from kit import noise
from kit.arrays import Array, floats, smoothstep
from kit.pictures import save_png

SIZE = 512


def centred(pattern: Array, contrast: float) -> Array:
    """Scales a pattern to a mean of a half and a standard deviation of `contrast`."""
    return floats(0.5 + contrast * (pattern - pattern.mean()) / pattern.std())


def wobble(picture: Array, cells: int, texels: float, seed: int) -> Array:
    """Bends straight lines."""
    return noise.warp(picture, texels * noise.fractal(SIZE, cells, seed, octaves=3),
                      texels * noise.fractal(SIZE, cells, seed + 1, octaves=3))


def turf() -> Array:
    """Tufts of short blades that lie every way."""
    blades = np.maximum(wobble(noise.gradient(SIZE, (150, 36), seed=1), 10, 5, seed=2),
                        wobble(noise.gradient(SIZE, (36, 150), seed=4), 10, 5, seed=5))
    return floats(3 * blades + 0.8 * noise.fractal(SIZE, 12, seed=7, gain=0.8))


def ripples() -> Array:
    """The slope across wind ripples, and grains."""
    across, _ = noise.coordinates(SIZE)
    phase = 2 * np.pi * 17 * across + 2.4 * noise.fractal(SIZE, (5, 4), seed=8, octaves=2)
    strength = smoothstep(-2, 1.5, noise.fractal(SIZE, 5, seed=9, octaves=2))
    grains = noise.fractal(SIZE, 64, seed=10, octaves=3, gain=1)
    return floats(strength * (np.cos(phase) + 0.35 * np.cos(2 * phase)) + 0.3 * grains)


def earth() -> Array:
    """Trodden soil with pebbles in it."""
    soil = noise.fractal(SIZE, 8, seed=11, octaves=6, gain=0.85)
    for cells, seed in (30, 12), (70, 13):
        stones = noise.voronoi(SIZE, cells, seed)
        pebbles = smoothstep(0.36, 0.24, stones.nearest) * smoothstep(0.6, 1.0, stones.value)
        soil += 4 * pebbles - 3 * np.roll(noise.blur(pebbles, 1.5), 2, 1) * (1 - pebbles)
    return soil


def ground() -> None:
    blotches = noise.fractal(SIZE, 5, seed=14, octaves=6, gain=0.75)
    channels = [centred(turf(), 0.14), centred(ripples(), 0.14), centred(earth(), 0.11),
                centred(blotches, 0.13)]
    save_png("textures/ground.png", np.dstack(channels))


def cliff() -> None:
    """Jointed blocks at three sizes, over beds that run across the picture."""
    height = 2.5 * noise.fractal(SIZE, 4, seed=20, octaves=7, gain=0.52)
    beds = wobble(noise.fractal(SIZE, (2, 20), seed=21, gain=0.7), 3, 5, seed=22)
    height += 0.45 * beds
    shade = 0.4 * beds + 0.5 * noise.fractal(SIZE, (24, 4), seed=24, octaves=5, gain=0.8)
    for cells, relief in ((7, 5), 13), ((15, 17), 5), ((41, 53), 1.4):
        blocks = noise.voronoi(SIZE, cells, seed=cells[0])
        faces = np.minimum(blocks.edge, 0.45) + 0.45 * blocks.value * smoothstep(0, 0.1, blocks.edge)
        height += relief * wobble(faces, 8, 2.5, seed=25)
        shade += 1.2 * wobble(blocks.value, 8, 2.5, seed=25)
    crevices = np.minimum(height - noise.blur(height, 3), 0.6)
    shade += 0.7 * crevices / crevices.std()
    across, down = noise.slopes(height)
    channels = [centred(across, 0.13), centred(down, 0.13), centred(shade, 0.11),
                centred(height, 0.15)]
    save_png("textures/cliff.png", np.dstack(channels))


ASSETS = {"ground": ground, "cliff": cliff}
