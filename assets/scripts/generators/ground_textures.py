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
    phase = 2 * np.pi * 21 * across + 1.7 * noise.fractal(SIZE, (5, 4), seed=8, octaves=2)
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
    """Broken faces at three sizes, each tilted its own way, over beds that run across."""
    beds = wobble(noise.fractal(SIZE, (3, 14), seed=21, gain=0.7), 3, 6, seed=22)
    height = 4 * noise.fractal(SIZE, 5, seed=20, octaves=7, gain=0.56) + 0.7 * beds
    across, down = noise.slopes(height)
    shade = 0.35 * beds + 0.7 * noise.fractal(SIZE, 7, seed=24, octaves=6, gain=0.8)
    for cells, strength in ((11, 6), 1.0), ((23, 17), 0.8), ((53, 47), 0.55):
        faces = noise.voronoi(SIZE, cells, seed=cells[0])
        broken = strength * smoothstep(-1.2, 0.8, noise.fractal(SIZE, 6, seed=cells[1], octaves=3))
        tilt_across, tilt_down, tone, crack = (
            broken * wobble(pattern, 14, 2.2, seed=25)
            for pattern in (faces.value * 17 % 1 - 0.5, faces.value * 71 % 1 - 0.5,
                            faces.value - 0.5, smoothstep(0.07, 0, faces.edge)))
        across += 2.2 * tilt_across
        down += 2.2 * tilt_down
        height += 7 * tone - 2 * crack
        shade += 1.6 * tone - 1.3 * crack
    channels = [centred(across, 0.13), centred(down, 0.13), centred(shade, 0.11),
                centred(height, 0.15)]
    save_png("textures/cliff.png", np.dstack(channels))


def gullies() -> None:
    """Each channel is a hillside that falls a further 45 degrees round: its height, and its slope
    across the fall. Creases of four sizes branch from one another."""
    down, across = np.meshgrid(*[np.fft.fftfreq(SIZE, 1 / SIZE)] * 2, indexing="ij")
    heights, slopes = [], []
    for turn in range(4):
        cosine, sine = np.cos(turn * np.pi / 4), np.sin(turn * np.pi / 4)
        along, aside = across * cosine + down * sine, down * cosine - across * sine
        height = np.zeros((SIZE, SIZE))
        for octave, cycles in enumerate((9, 20, 42, 80)):
            white = np.random.default_rng(30 + 4 * turn + octave).normal(size=(SIZE, SIZE))
            band = np.exp(-((abs(aside) / cycles - 1) * 2.2) ** 2 - (along * 3.2 / cycles) ** 2)
            stripes = np.fft.ifft2(np.fft.fft2(white) * band).real
            creases = np.hypot(stripes / stripes.std(), 0.2) ** 0.8
            creases = noise.warp(creases, 2.5 * height * sine, -2.5 * height * cosine)
            height += 0.52**octave * creases
        east, south = noise.slopes(height)
        heights.append(centred(height, 0.15))
        slopes.append(centred(south * cosine - east * sine, 0.15))
    save_png("textures/gullies.png", np.dstack(heights))
    save_png("textures/gully_slopes.png", np.dstack(slopes))


ASSETS = {"ground": ground, "cliff": cliff, "gullies": gullies}
