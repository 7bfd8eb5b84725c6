"""The water's ripples, as matching normal and DuDv maps, and its foam and caustics."""

import numpy as np

from kit import noise
from kit.arrays import Array, floats, smoothstep
from kit.pictures import save_png

SIZE = 512
SLOPE = 0.25  # standard deviation of the ripples' slope; the plugin scales it


def random_waves(seed: int, longest: float, shortest: float, spread: float = 1.0) -> Array:
    """Gaussian noise with the Phillips spectrum between two counts of waves across the picture.

    `spread` is the amplitude of waves that travel down the picture, where those across have 1.
    """
    cycles = np.fft.fftfreq(SIZE, 1 / SIZE)
    across, down = np.meshgrid(cycles, cycles)
    count = np.maximum(np.hypot(across, down), 1e-3)
    band = np.exp(-((longest / count) ** 4) - (count / shortest) ** 2)
    heading = spread + (1 - spread) * (across / count) ** 2
    white = np.fft.fft2(np.random.default_rng(seed).normal(size=(SIZE, SIZE)))
    height = np.fft.ifft2(white * band * heading / count**2).real
    return floats(height / height.std())


def ripples() -> None:
    """One height field gives both maps: the DuDv map holds its slope."""
    height = random_waves(seed=1, longest=9, shortest=70, spread=0.4)
    # Drawing the water in towards the crests sharpens them, as in a trochoid.
    across, down = noise.slopes(noise.blur(height, 2))
    height = noise.warp(height, -12 * across, -12 * down)
    height *= SLOPE / np.std(noise.slopes(height))
    across, down = noise.slopes(height)
    save_png("textures/water_normal.png", noise.normal_map(height))
    save_png("textures/water_dudv.png", np.dstack([-across, down, 0 * down - 1]) * 0.5 + 0.5)


def foam() -> Array:
    """Lace: the walls between bubbles of three sizes, ranked so that a threshold is a coverage."""
    across, down = (3 * noise.fractal(SIZE, 10, seed, octaves=2) for seed in (2, 3))
    lace = 0.13 * noise.fractal(SIZE, 6, seed=4, octaves=5, gain=0.8)
    for cells, weight in (11, 1.0), (27, 0.7), (70, 0.4):
        bubbles = noise.voronoi(SIZE, cells, seed=cells)
        walls = 0.6 * bubbles.nearest + 0.5 * smoothstep(0.35, 0.0, bubbles.edge)
        lace += weight * noise.warp(walls, across, down)
    return floats(lace.argsort(axis=None).argsort().reshape(lace.shape) / lace.size)


def caustics() -> Array:
    """Where rays land after bending at a wavy surface. Even light is a quarter."""
    rays = 4  # along each edge of a texel
    slopes = noise.slopes(random_waves(seed=5, longest=9, shortest=14))
    row, column = np.indices((SIZE * rays, SIZE * rays)) / rays
    across, down = (6.5 * noise.sample(slope, column, row) / slope.std() for slope in slopes)
    landed = np.histogram2d(((row + down) % SIZE).ravel(), ((column + across) % SIZE).ravel(),
                            bins=SIZE, range=[[0, SIZE], [0, SIZE]])[0]
    return floats(noise.blur(landed, 1.0) / rays**2 / 4)


def patterns() -> None:
    """Foam in red, caustics in green, and in blue the patches that gusts leave."""
    gusts = 0.5 + 0.17 * noise.fractal(SIZE, (5, 8), seed=6, octaves=5, gain=0.62)
    save_png("textures/water_patterns.png", np.dstack([foam(), caustics(), gusts]))


ASSETS = {"water_ripples": ripples, "water_patterns": patterns}
