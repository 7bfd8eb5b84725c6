"""The array type of the kit, and the shading-language functions that numpy lacks."""

from collections.abc import Sequence
from typing import Any, Union

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
Numbers = Union[float, Array, Sequence[Any]]  # anything that `floats` makes an array of


def floats(values: Numbers) -> Array:
    return np.asarray(values, dtype=float)


def mix(start: Numbers, end: Numbers, amount: Numbers) -> Array:
    return floats(floats(start) + (floats(end) - floats(start)) * floats(amount))


def smoothstep(zero_at: Numbers, one_at: Numbers, value: Numbers) -> Array:
    """Hermite step; the edges may come in either order."""
    t = np.clip((floats(value) - floats(zero_at)) / (floats(one_at) - floats(zero_at)), 0, 1)
    return floats(t * t * (3 - 2 * t))


def length(vectors: Numbers) -> Array:
    return floats(np.linalg.norm(floats(vectors), axis=-1))


def unit(vectors: Numbers) -> Array:
    """Normalises along the last axis; a zero vector stays zero."""
    return floats(floats(vectors) / np.maximum(length(vectors), 1e-12)[..., None])


def cross(a: Numbers, b: Numbers) -> Array:
    return floats(np.cross(floats(a), floats(b)))
