"""The studio's light: a grey cyclorama, three soft boxes, and one small lamp that casts shadows."""

import numpy as np

from kit.arrays import Array, cross, floats, mix, smoothstep, unit
from kit.pictures import save_hdr

WIDTH = 512


def bearing(azimuth: float, elevation: float) -> Array:
    """The unit vector at so many degrees clockwise from north, and up."""
    turn, rise = np.radians(azimuth), np.radians(elevation)
    return floats((np.sin(turn) * np.cos(rise), np.sin(rise), -np.cos(turn) * np.cos(rise)))


def panel(directions: Array, middle: Array, half_width: float, half_height: float) -> Array:
    """1 within a rounded rectangle that faces the model from a distance of 1, and 0 outside it."""
    right = unit(cross((0, 1, 0), middle))
    depth = np.maximum(directions @ middle, 1e-3)
    across = directions @ right / depth / half_width
    down = directions @ cross(middle, right) / depth / half_height
    return smoothstep(1.1, 0.85, (across ** 8 + down ** 8) ** (1 / 8)) * (depth > 0.1)


def write() -> None:
    turn, fall = np.meshgrid((np.arange(WIDTH) + 0.5) / WIDTH * 2 * np.pi - np.pi,
                             (np.arange(WIDTH // 2) + 0.5) / WIDTH * 2 * np.pi)
    directions = np.stack([np.sin(turn) * np.sin(fall), np.cos(fall),
                           -np.cos(turn) * np.sin(fall)], axis=-1)
    height = directions[..., 1]

    # The camera stands in the south-south-east. A pool of light lies behind what it sees.
    walls = mix(0.13, 0.36, smoothstep(0.1, 0.9, height)) + 0.12 * smoothstep(-0.3, -0.9, height)
    pool = 0.2 * np.exp(22 * (directions @ bearing(-29, -12) - 1))
    light = (walls + pool)[..., None] * floats((0.97, 1, 1.05))

    key = bearing(214, 40)
    light += panel(directions, key, 0.42, 0.32)[..., None] * floats((3.5, 3.4, 3.25))
    light += panel(directions, bearing(88, 16), 0.22, 0.5)[..., None] * floats((1.9, 2, 2.1))
    light += panel(directions, bearing(-55, 55), 0.6, 0.14)[..., None] * 4.5
    lamp = smoothstep(np.cos(np.radians(3)), np.cos(np.radians(2)), directions @ key)
    save_hdr("skies/studio.hdr", light + lamp[..., None] * floats((215, 208, 198)))


ASSETS = {"studio": write}
