"""A cumulus cloud as a lit grid of voxels, and the ray marching that draws it.

Grids are indexed [east, up, north], and lengths are in voxels.
"""

from dataclasses import dataclass

import numpy as np
from numpy.random import Generator

from kit import noise
from kit.arrays import Array, floats, smoothstep, unit

SHAPE = (208, 128, 208)
BASE = 14  # the condensation level, which gives the cloud its flat underside
EXTINCTION = 0.55  # for each voxel of full density
STEP = 0.9


def _filtered(volume: Array, sigma: float) -> Array:
    """A Gaussian blur that wraps."""
    spectrum = np.fft.rfftn(volume)
    for axis, (size, kept) in enumerate(zip(volume.shape, spectrum.shape)):
        response = np.exp(-2 * (np.pi * sigma * np.fft.fftfreq(size, 1.0)[:kept]) ** 2)
        spectrum *= response.reshape([-1 if other == axis else 1 for other in range(3)])
    return np.fft.irfftn(spectrum, volume.shape)


def _turbulence(random: Generator) -> Array:
    white = random.normal(size=(64, 64, 64))
    octaves = [_filtered(white, sigma) for sigma in (0.9, 2.0, 4.0)]
    total = sum(octave / octave.std() * weight for octave, weight in zip(octaves, (0.5, 0.7, 0.8)))
    return floats(np.tile(total, (4, 2, 4))[:SHAPE[0], :SHAPE[1], :SHAPE[2]])


def _billows(random: Generator, tower: float) -> Array:
    """Depth inside a heap of balls, each budding smaller ones like a cauliflower."""
    depth = np.full(SHAPE, -np.inf)

    def grow(centre: Array, radius: float) -> None:
        box = tuple(slice(max(int(at - radius) - 8, 0), min(int(at + radius) + 9, size))
                    for at, size in zip(centre, SHAPE))
        x, y, z = (np.arange(span.start, span.stop) - at for span, at in zip(box, centre))
        distance = np.sqrt(x[:, None, None] ** 2 + y[:, None] ** 2 + z**2)
        depth[box] = np.maximum(depth[box], radius - distance)
        for _ in range(15 if radius > 6 else 0):
            outward = unit(random.normal(size=3) + (0, 0.5, 0))
            grow(centre + outward * radius * 0.86, radius * random.uniform(0.26, 0.48))

    for _ in range(26):
        reach, angle = random.random() ** 0.8, random.uniform(0, 2 * np.pi)
        lift = tower * (1 - reach) ** 1.3 * random.uniform(0.4, 1)
        foot = floats((SHAPE[0] / 2 + 76 * reach * np.cos(angle), BASE + 1,
                       SHAPE[2] / 2 + 68 * reach * np.sin(angle)))
        radius = (26 - 16 * reach) * random.uniform(0.8, 1.05)
        for level in np.arange(lift, -1, -radius):
            grow(foot + (0, level, 0), radius)
    return depth


def _optical_depth(density: Array, towards: Array) -> Array:
    """Sweeps down through the layers, accumulating extinction from a light above."""
    depth = np.zeros_like(density)
    east, _, north = towards / towards[1]
    for level in range(SHAPE[1] - 2, -1, -1):
        above = depth[:, level + 1] + density[:, level + 1] * EXTINCTION / towards[1]
        depth[:, level] = noise.warp(above, floats(north), floats(east))
    return depth


@dataclass(frozen=True)
class Cumulus:
    voxels: Array  # density, and density times sunlight and times skylight
    occupied: Array  # where interpolation may meet cloud

    @staticmethod
    def grown(seed: int, tower: float, sun: Array) -> "Cumulus":
        """`tower` is how far the highest billows rise above the others."""
        random = np.random.default_rng(seed)
        height = np.arange(SHAPE[1])[:, None] - BASE
        depth = np.minimum(_billows(random, tower), height)
        ragged = smoothstep(26, 0, height)
        depth += _turbulence(random) * (0.8 + 1.1 * ragged)
        density = smoothstep(0, 3 + 9 * ragged, depth)
        shade = _optical_depth(density, sun)
        # Weaker extinctions stand in for light that has scattered many times.
        sunlight = 0.5 * np.exp(-0.8 * shade) + 0.32 * np.exp(-0.13 * shade)
        sunlight += 0.18 * np.exp(-0.035 * shade)
        sunlight *= 0.35 + 0.65 * smoothstep(2, 22, height)
        skylight = np.exp(-0.035 * _optical_depth(density, floats((0, 1, 0))))
        skylight = 0.55 * skylight + 0.45 * smoothstep(0.8, 0.2, _filtered(density, 4))
        voxels = np.stack([density, density * sunlight, density * skylight], axis=-1)
        occupied = density > 0
        for axis in range(3):
            occupied |= np.roll(occupied, -1, axis)
        return Cumulus(voxels.astype(np.float32), occupied)

    def _interpolated(self, points: Array) -> Array:
        corner = points.astype(int)
        far = (points - corner).astype(np.float32)
        shares = 1 - far, far
        index = np.ravel_multi_index(tuple(corner.T), SHAPE)
        table = self.voxels.reshape(-1, 3)
        total = np.zeros_like(far)
        for x, y, z in np.ndindex(2, 2, 2):
            weight = shares[x][:, 0] * shares[y][:, 1] * shares[z][:, 2]
            total += table.take(index + (x * SHAPE[1] + y) * SHAPE[2] + z, axis=0) * weight[:, None]
        return floats(total)

    def march(self, eye: Array, rays: Array) -> Array:
        """For each ray: opacity, and the sunlight and skylight gathered, premultiplied."""
        near, far = (0.01 - eye) / rays, (floats(SHAPE) - 1.01 - eye) / rays
        travel, end = np.minimum(near, far).max(axis=1), np.maximum(near, far).min(axis=1)
        gathered = np.zeros((len(rays), 3))
        live = np.flatnonzero(travel < end)
        while len(live):
            points = eye + rays[live] * travel[live, None]
            inside = self.occupied[tuple(points.astype(int).T)]
            voxel, hit = self._interpolated(points[inside]), live[inside]
            density = voxel[:, :1] + 1e-6
            stopped = (1 - gathered[hit, :1]) * (1 - np.exp(-density * EXTINCTION * STEP))
            gathered[hit] += voxel / density * stopped
            travel[live] += STEP
            live = live[(travel[live] < end[live]) & (gathered[live, 0] < 0.995)]
        return gathered
