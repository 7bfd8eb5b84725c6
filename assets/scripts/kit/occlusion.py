"""Bakes ambient occlusion into vertex colours.

The model is covered in sample points, which a shadow map from each of many directions tests.
A vertex takes the mean of the samples around it. Samples that see nothing are left out, so that
a wall vertex behind a beam does not blacken the wall.
"""

from typing import NamedTuple

import numpy as np

from kit.arrays import Array, floats, mix, smoothstep, unit
from kit.mesh import Mesh, distinct
from kit.pictures import to_srgb
from kit.shapes import vectors

SAMPLES = 70_000
DIRECTIONS = 64
GROUND_BOUNCE = 0.8  # light from below, as a share of light from above
DARKEST = 0.16  # what interreflection leaves in a closed corner


class Samples(NamedTuple):
    triangle: Array
    weights: Array  # barycentric
    points: Array
    normals: Array
    blocks: Array  # whether the sample casts a shadow
    solid: Array  # false on leaves, cloth and glass, which take light from both sides
    spacing: float


def _scatter(mesh: Mesh) -> Samples:
    random = np.random.default_rng(1)
    areas = np.linalg.norm(mesh.area_vectors(), axis=1)
    counts = np.maximum(4, np.round(areas / areas.sum() * SAMPLES)).astype(int)
    triangle = np.repeat(np.arange(len(mesh)), counts)
    weights = random.dirichlet((1, 1, 1), len(triangle))
    blocks = floats([material.finish.blocks for material in mesh.materials])[triangle]
    return Samples(triangle, weights, np.einsum("sc,scx->sx", weights, mesh.positions[triangle]),
                   unit(mesh.area_vectors())[triangle], random.random(len(triangle)) < blocks,
                   blocks == 1, float(np.sqrt(areas.sum() / SAMPLES)))


def _directions() -> Array:
    """A Fibonacci spiral over the sphere."""
    index = np.arange(DIRECTIONS) + 0.5
    up = 1 - 2 * index / DIRECTIONS
    angle, radius = index * np.pi * (3 - np.sqrt(5)), np.sqrt(1 - up * up)
    return vectors(radius * np.cos(angle), up, radius * np.sin(angle))


def _sees(samples: Samples, direction: Array) -> Array:
    texel = 1.8 * samples.spacing
    right = unit(np.cross(direction, (0, 1, 0)))
    frame = np.stack([right, np.cross(direction, right), direction], axis=1) / texel
    casters = samples.points[samples.blocks] @ frame
    probes = (samples.points + samples.normals * samples.solid[:, None] * texel) @ frame
    origin = probes.min(axis=0) - 2
    casters, probes = casters - origin, probes - origin
    nearest = np.zeros(probes.max(axis=0)[:2].astype(int) + 3)
    np.maximum.at(nearest, (casters[:, 0].astype(int), casters[:, 1].astype(int)), casters[:, 2])
    return floats(probes[:, 2] + 1 >= nearest[probes[:, 0].astype(int), probes[:, 1].astype(int)])


def _openness(samples: Samples, contact: float) -> Array:
    ground = GROUND_BOUNCE * smoothstep(-0.3 * contact, contact, samples.points[:, 1])
    light, total = np.zeros(len(ground)), np.zeros(len(ground))
    for direction in _directions():
        weight = np.where(samples.solid, np.maximum(samples.normals @ direction, 0), 1)
        light += weight * _sees(samples, direction) * (1 if direction[1] > 0 else ground)
        total += weight
    return light / total


def baked(mesh: Mesh, contact: float) -> Mesh:
    """Darkens the tints. The ground at y = 0 shades the model up to `contact` metres."""
    samples = _scatter(mesh)
    openness = _openness(samples, contact)
    _, vertex_of = distinct(np.dstack([mesh.positions, mesh.normals]), 3)
    targets = vertex_of[samples.triangle].ravel()
    weights = samples.weights**2 * np.where(openness > 0.03, 1, 1e-3)[:, None]
    gathered = np.bincount(targets, (weights * openness[:, None]).ravel())
    light = gathered / np.bincount(targets, weights.ravel())
    light = light / np.percentile(light, 92)  # the most open places keep the material's colour
    return mesh.tinted(to_srgb(mix(DARKEST, 1, np.minimum(light, 1)))[vertex_of][..., None])
