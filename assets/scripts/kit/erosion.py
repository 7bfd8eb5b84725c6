"""Carves valleys by the stream power law: the more land a stream drains, the gentler it falls.

Each cell drains to one neighbour, so the map is a forest of trees whose roots are in the sea.
Sums along the trees use pointer jumping, which takes a logarithmic number of array operations.
"""

import numpy as np
from numpy.random import Generator

from kit.arrays import Array, floats, mix

NEIGHBOURS = [(down, right) for down in (-1, 0, 1) for right in (-1, 0, 1) if down or right]
CONCAVITY = 0.3  # slope falls with drained area to this power
STEEPEST = 1.5


def _receivers(height: Array, land: Array, random: Generator) -> tuple[Array, Array]:
    """The cell that each drains to, and how many cells away it is.

    The choice among the lower neighbours is partly random, which hides the grid's directions.
    """
    cells = np.arange(height.size).reshape(height.shape)
    receiver, distance, best = cells, np.zeros_like(height), np.zeros_like(height)
    for offset in NEIGHBOURS:
        span = np.hypot(*offset)
        fall = (height - np.roll(height, offset, (0, 1))) / span
        fall *= random.uniform(0.15, 1, height.shape)
        steeper = land & (fall > best)
        receiver = np.where(steeper, np.roll(cells, offset, (0, 1)), receiver)
        distance, best = np.where(steeper, span, distance), np.where(steeper, fall, best)
    return receiver.ravel(), distance.ravel()


def _drained_cells(receiver: Array) -> Array:
    outside = len(receiver)
    target = np.append(np.where(receiver == np.arange(outside), outside, receiver), outside)
    count = np.ones(outside + 1)
    while (target != outside).any():
        count += np.bincount(target, count, outside + 1)
        target = target[target]
    return count[:-1]


def _climb(receiver: Array, rise: Array, height: Array) -> Array:
    """The height of each cell's root plus every rise on the way up from it."""
    while (receiver != receiver[receiver]).any():
        rise, receiver = rise + rise[receiver], receiver[receiver]
    return floats(rise + height[receiver])


def erode(height: Array, uplift: Array, cell: float, rounds: int) -> tuple[Array, Array]:
    """Moves land towards the balance of uplift and erosion; cells without uplift are outlets.

    `cell` is in metres. Returns the heights and the square metres that drain through each cell.
    """
    random = np.random.default_rng(len(height))
    land = uplift > 0
    drained = np.zeros_like(height)
    for _ in range(rounds):
        receiver, distance = _receivers(height, land, random)
        area = _drained_cells(receiver).reshape(height.shape) * cell**2
        slope = np.minimum(uplift / (area + 40) ** CONCAVITY, STEEPEST)
        balanced = _climb(receiver, slope.ravel() * distance * cell, height.ravel())
        pits = land & (distance.reshape(height.shape) == 0)
        height = mix(height, balanced.reshape(height.shape), 0.25) + pits * 0.1 * cell
        drained = mix(drained, area, 0.25)
    return height, drained
