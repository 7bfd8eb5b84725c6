"""The array type of the kit, and the shading-language functions that numpy lacks."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[Any]


def floats(values: ArrayLike) -> Array:
    return np.asarray(values, dtype=float)


def mix(start: ArrayLike, end: ArrayLike, amount: ArrayLike) -> Array:
    return floats(floats(start) + (floats(end) - floats(start)) * floats(amount))


def smoothstep(zero_at: ArrayLike, one_at: ArrayLike, value: ArrayLike) -> Array:
    """Hermite step; the edges may come in either order."""
    t = np.clip((floats(value) - floats(zero_at)) / (floats(one_at) - floats(zero_at)), 0, 1)
    return floats(t * t * (3 - 2 * t))


def length(vectors: ArrayLike) -> Array:
    return floats(np.linalg.norm(floats(vectors), axis=-1))


def unit(vectors: ArrayLike) -> Array:
    """Normalises along the last axis; a zero vector stays zero."""
    return floats(floats(vectors) / np.maximum(length(vectors), 1e-12)[..., None])


def cross(a: ArrayLike, b: ArrayLike) -> Array:
    return floats(np.cross(floats(a), floats(b)))
