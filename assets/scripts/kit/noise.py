"""Noise and filters that tile. Pictures are square arrays, indexed [row, column]."""

from typing import NamedTuple

import numpy as np

from kit.arrays import Array, floats, mix, unit

# Lattice cells across the picture: one count, or (across, down) for streaks.
Cells = int | tuple[int, int]


class Voronoi(NamedTuple):
    nearest: Array  # distance to the nearest site, in cells
    edge: Array  # second nearest less nearest: zero on the border between two sites
    value: Array  # a random number from 0 to 1 for each site


def coordinates(size: int) -> tuple[Array, Array]:
    """The texel centres, from 0 to 1: (across, down)."""
    steps = (np.arange(size) + 0.5) / size
    across, down = np.meshgrid(steps, steps)
    return across, down


def _lattice(size: int, cells: Cells) -> tuple[Array, Array, int, int]:
    columns, rows = (cells, cells) if isinstance(cells, int) else cells
    across, down = coordinates(size)
    return across * columns, down * rows, columns, rows


def gradient(size: int, cells: Cells, seed: int) -> Array:
    """Perlin's gradient noise, from about -1 to 1."""
    x, y, columns, rows = _lattice(size, cells)
    angles = np.random.default_rng(seed).uniform(0, 2 * np.pi, (rows, columns))
    slope_x, slope_y = np.cos(angles), np.sin(angles)
    column, row = x.astype(int), y.astype(int)
    x, y = x - column, y - row

    def corner(right: int, below: int) -> Array:
        at = (row + below) % rows, (column + right) % columns
        return floats(slope_x[at] * (x - right) + slope_y[at] * (y - below))

    def fade(t: Array) -> Array:
        return floats(t * t * t * (t * (t * 6 - 15) + 10))

    top = mix(corner(0, 0), corner(1, 0), fade(x))
    bottom = mix(corner(0, 1), corner(1, 1), fade(x))
    return floats(mix(top, bottom, fade(y)) * np.sqrt(2))


def fractal(size: int, cells: Cells, seed: int, octaves: int = 4, gain: float = 0.5) -> Array:
    """Octaves of gradient noise, scaled to mean 0 and standard deviation 1."""
    columns, rows = (cells, cells) if isinstance(cells, int) else cells
    total = np.zeros((size, size))
    for octave in range(octaves):
        finer = columns << octave, rows << octave
        total += gain**octave * gradient(size, finer, seed * 101 + octave)
    return floats((total - total.mean()) / total.std())


def voronoi(size: int, cells: Cells, seed: int, jitter: float = 1.0) -> Voronoi:
    """Worley's cellular noise, with one site in each cell."""
    x, y, columns, rows = _lattice(size, cells)
    sites = np.random.default_rng(seed).random((rows, columns, 3))
    nearest, second, value = np.full_like(x, 9), np.full_like(x, 9), np.zeros_like(x)
    for right, below in np.ndindex(3, 3):
        column, row = x.astype(int) + right - 1, y.astype(int) + below - 1
        site = sites[row % rows, column % columns]
        offset = 0.5 + (site - 0.5) * jitter
        distance = np.hypot(column + offset[..., 0] - x, row + offset[..., 1] - y)
        value = np.where(distance < nearest, site[..., 2], value)
        second = np.minimum(second, np.maximum(nearest, distance))
        nearest = np.minimum(nearest, distance)
    return Voronoi(nearest, second - nearest, value)


def blur(picture: Array, sigma: float) -> Array:
    """Gaussian blur of one channel; `sigma` is in texels."""
    down, across = np.fft.fftfreq(picture.shape[0], 1.0), np.fft.rfftfreq(picture.shape[1], 1.0)
    response = np.exp(-2 * (np.pi * sigma) ** 2 * (down[:, None] ** 2 + across**2))
    return np.fft.irfft2(np.fft.rfft2(picture) * response, picture.shape)


def sample(picture: Array, column: Array, row: Array) -> Array:
    """Bilinear lookup in one channel, at positions in texels."""
    rows, columns = picture.shape
    left, top = np.floor(column).astype(int), np.floor(row).astype(int)

    def along(line: Array) -> Array:
        at = line % rows
        return mix(picture[at, left % columns], picture[at, (left + 1) % columns], column - left)

    return mix(along(top), along(top + 1), row - top)


def warp(picture: Array, across: Array, down: Array) -> Array:
    """Looks each texel up at an offset, in texels."""
    row, column = np.indices(picture.shape)
    return sample(picture, column + across, row + down)


def slopes(height: Array) -> tuple[Array, Array]:
    """Central differences for each texel: (across, down)."""
    return ((np.roll(height, -1, 1) - np.roll(height, 1, 1)) / 2,
            (np.roll(height, -1, 0) - np.roll(height, 1, 0)) / 2)


def normal_map(height: Array) -> Array:
    """Tangent-space normals from 0 to 1, green up, of a height given in texels."""
    across, down = slopes(height)
    return unit(np.dstack([-across, down, np.ones_like(height)])) * 0.5 + 0.5
