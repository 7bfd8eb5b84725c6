"""The cube map of a fair afternoon. Directions are (east, up, north), as the faces are named."""

from typing import NamedTuple

import numpy as np

from kit import noise
from kit.arrays import Array, floats, length, mix, smoothstep, unit
from kit.cumulus import BASE, SHAPE, Cumulus
from kit.pictures import overlay, rgb, save_png, to_linear, to_srgb
from kit.shapes import vectors

SIZE = 1024
SUN_AZIMUTH, SUN_ELEVATION = 245.0, 35.0
CLOUD_BASE = 1000.0  # metres
EARTH_RADIUS = 6.371e6
VISIBILITY = 26_000.0  # metres over which haze hides all but 1/e of a cloud
TOWERS = (12, 28, 45, 60, 74)  # the shapes of cloud, from flat to towering
# Rings of clouds about the eye: how many, between which distances, which shapes, what voxel size.
RINGS = [(8, 6500, 10_000, (2, 5), 23), (12, 2400, 5000, (0, 2), 6), (30, 5000, 13_000, (0, 3), 10),
         (90, 13_000, 40_000, (0, 4), 25)]
SUNLIGHT, SKYLIGHT, SEA_LIGHT = floats([(0.92, 0.8, 0.6), (0.17, 0.2, 0.25), (0.17, 0.24, 0.34)])
ZENITH, MIDDLE, HORIZON, SEA = (to_linear(rgb(code))
                                for code in ("#2c6cb8", "#64a8de", "#cfe0ec", "#6f94b0"))


class Placement(NamedTuple):
    shape: int
    base: Array  # metres from the eye to the middle of the cloud's underside
    voxel: float  # metres


def _direction(azimuth: float, elevation: float) -> Array:
    around, up = np.radians(azimuth), np.radians(elevation)
    return vectors(np.sin(around) * np.cos(up), np.sin(up), np.cos(around) * np.cos(up))


SUN = _direction(SUN_AZIMUTH, SUN_ELEVATION)


def _faces() -> dict[str, Array]:
    """The direction of every texel, by the cube map table of the OpenGL specification."""
    s, t = (2 * axis - 1 for axis in noise.coordinates(SIZE))
    return {"posx": vectors(1, -t, -s), "negx": vectors(-1, -t, s), "posy": vectors(s, 1, t),
            "negy": vectors(s, -1, -t), "posz": vectors(s, -t, 1), "negz": vectors(-s, -t, -1)}


def _clear_sky(rays: Array) -> Array:
    up = rays[:, 1]
    sky = overlay(ZENITH, MIDDLE, np.exp(-3.0 * up.clip(0)))
    sky = overlay(sky, HORIZON, np.exp(-8.5 * (np.hypot(up, 0.02) - 0.02)))
    angle = np.arccos((rays @ SUN).clip(-1, 1))
    sky = overlay(sky, floats((0.6, 0.85, 1.0)), 0.5 * np.exp(-angle / 0.45))
    sky = overlay(sky, floats((1.2, 1.15, 1.0)), 0.9 * np.exp(-angle / 0.08))
    sky += 4 * np.exp(-angle / 0.011)[:, None]
    return overlay(sky, SEA, smoothstep(0, -0.45, up))


def _cirrus(rays: Array) -> Array:
    """The opacity of thin streaks, high above the cumulus."""
    size = 1024
    bend = noise.fractal(size, 4, 1, octaves=3)
    streaks = noise.warp(noise.fractal(size, (5, 18), 2, octaves=6, gain=0.62), 9 * bend, 14 * bend)
    veil = smoothstep(-0.6, 2.8, streaks) * smoothstep(-0.3, 1.6, noise.fractal(size, 4, 3, 2))
    east, north = rays[:, ::2].T / (rays[:, 1].clip(0) + 0.22) * 150
    return floats(0.4 * noise.sample(veil, east + 0.5 * north, north - 0.5 * east)
                  * smoothstep(0.05, 0.35, rays[:, 1]))


def _placements() -> list[Placement]:
    """Far to near. Clouds keep apart, and clear of the sun."""
    random = np.random.default_rng(8)
    placed: list[Placement] = []
    for count, near, far, shapes, voxel in RINGS:
        for index in range(count):
            distance = random.uniform(near, far)
            base = distance * _direction(360 * (index + random.uniform(0, 0.8)) / count, 0)
            base[1] = CLOUD_BASE - distance**2 / (2 * EARTH_RADIUS)
            cloud = Placement(int(random.integers(*shapes)), base, voxel * random.uniform(0.7, 1.3))
            apart = all(length(base - other.base) > 55 * (cloud.voxel + other.voxel)
                        for other in placed)
            if apart and unit(base) @ SUN < 0.94:
                placed.append(cloud)
    return sorted(placed, key=lambda cloud: -float(length(cloud.base)))


def day_sky() -> None:
    faces = _faces()
    rays = unit(floats(list(faces.values()))).reshape(-1, 3)
    clear = _clear_sky(rays)
    sky = overlay(clear, floats((0.84, 0.93, 0.97)), _cirrus(rays))
    shapes = [Cumulus.grown(seed, tower, SUN) for seed, tower in enumerate(TOWERS)]
    for cloud in _placements():
        eye = floats((SHAPE[0] / 2, BASE, SHAPE[2] / 2)) - cloud.base / cloud.voxel
        to_middle = floats(SHAPE) / 2 - eye
        cone = np.sqrt(np.maximum(1 - (length(SHAPE) / 2 / length(to_middle)) ** 2, 0))
        seen = np.flatnonzero(rays @ unit(to_middle) > cone)
        opacity, sunlit, skylit = shapes[cloud.shape].march(eye, rays[seen]).T[..., None]
        forward = 1 + 0.7 * (rays[seen] @ SUN).clip(0)[:, None] ** 4
        light = SUNLIGHT * sunlit * forward + SKYLIGHT * skylit + SEA_LIGHT * opacity
        light = mix(clear[seen] * opacity, light, np.exp(-length(cloud.base) / VISIBILITY))
        sky[seen] = sky[seen] * (1 - opacity) + light
    knee = 0.7  # highlights roll off above this instead of clipping
    sky = np.minimum(sky, knee) + (1 - knee) * np.tanh((sky - knee).clip(0) / (1 - knee))
    for name, face in zip(faces, to_srgb(sky).reshape(6, SIZE, SIZE, 3)):
        save_png(f"skies/day/{name}.png", face)


ASSETS = {"day_sky": day_sky}
