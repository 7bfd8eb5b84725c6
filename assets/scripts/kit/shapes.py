"""Surfaces, solids of revolution and sweeps, textured at their material's scale."""

import numpy as np

from kit.arrays import Array, Numbers, cross, floats, length, unit
from kit.materials import Material
from kit.mesh import Mesh, join


def steps(start: float, end: float, count: int) -> Array:
    """The `count` + 1 ends of `count` equal steps."""
    return np.linspace(start, end, count + 1)


def vectors(*components: Numbers) -> Array:
    """Stacks numbers and arrays, broadcast together, along a last axis."""
    return np.stack(np.broadcast_arrays(*(floats(part) for part in components)), axis=-1)


def bezier(controls: Numbers, count: int) -> Array:
    """`count` segments of a Bezier curve of any degree, by de Casteljau's method."""
    t = steps(0, 1, count)[:, None]
    points = floats(controls)[:, None]
    while len(points) > 1:
        points = points[:-1] * (1 - t) + points[1:] * t
    return floats(points[0])


def circle(sides: int) -> Array:
    """A closed unit circle."""
    angles = steps(0, 2 * np.pi, sides)
    return vectors(np.cos(angles), np.sin(angles))


def rectangle(width: float, depth: float) -> Array:
    """A closed rectangle about the origin."""
    return floats([(-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)]) * (width / 2, depth / 2)


def unit_uvs(rows: int, columns: int) -> Array:
    """Stretches a texture once over a grid of that many points."""
    return vectors(steps(0, 1, columns - 1), steps(0, 1, rows - 1)[:, None])


def _measured_uvs(grid: Array, tile: float) -> Array:
    across = np.append(0, length(np.diff(grid, axis=1)).mean(axis=0).cumsum()) / tile
    up = np.append(0, length(np.diff(grid, axis=0)).mean(axis=1).cumsum()) / tile
    if np.allclose(grid[:, 0], grid[:, -1]) and across[-1] > 0.7:
        across *= round(across[-1]) / across[-1]  # whole repeats hide the seam of a tube
    return vectors(across, up[:, None])


def _triangulated(grid: Array) -> Array:
    a, b, c, d = grid[:-1, :-1], grid[:-1, 1:], grid[1:, 1:], grid[1:, :-1]
    return floats(np.stack([a, b, c, a, c, d], axis=2)).reshape(-1, 3, grid.shape[-1])


def surface(points: Numbers, material: Material, uvs: Array | None = None,
            crease: float = 180) -> Mesh:
    """A grid of points. Seen from its front, rows go up and columns go right."""
    grid = floats(points)
    if uvs is None:
        uvs = _measured_uvs(grid, material.finish.tile)
    return Mesh.flat(_triangulated(grid), _triangulated(uvs), material).smoothed(crease)


def polygon(points: Numbers, material: Material) -> Mesh:
    """A flat fan from the first of some anticlockwise points."""
    corners = floats(points)
    normal = unit(cross(corners, np.roll(corners, -1, axis=0)).sum(axis=0))
    right = unit(cross((0, 1, 0) if abs(normal[1]) < 0.9 else (0, 0, -1), normal))
    uvs = vectors(corners @ right, corners @ cross(normal, right)) / material.finish.tile
    fan = np.array([(0, corner, corner + 1) for corner in range(1, len(corners) - 1)])
    return Mesh.flat(corners[fan], uvs[fan], material)


def lathe(profile: Numbers, sides: int, material: Material, crease: float = 50) -> Mesh:
    """Turns (radius, height) points, listed upwards, about Y. A flat side faces +Z."""
    radius, height = floats(profile).T[..., None]
    angles = steps(-np.pi, np.pi, sides) + np.pi / sides
    points = vectors(radius * np.sin(angles), height, radius * np.cos(angles))
    return surface(points, material, crease=crease)


def ball(radius: float, sides: int, material: Material) -> Mesh:
    latitudes = steps(-np.pi / 2, np.pi / 2, (sides + 1) // 2)
    return lathe(radius * vectors(np.cos(latitudes), np.sin(latitudes)), sides, material, 180)


def swept_rings(path: Numbers, section: Array, scales: Numbers = 1.0,
                facing: Numbers | None = None) -> Array:
    """Carries a section along a path. The section's second axis points away from `facing`."""
    centres = floats(path)
    tangents = unit(np.gradient(centres, axis=0))
    if np.allclose(centres[0], centres[-1]):
        tangents[[0, -1]] = unit(centres[1] - centres[-2])
    if facing is None:
        facing = np.linalg.svd(tangents)[2][-1]  # the direction least along the path
    right = unit(cross(tangents, facing))
    back = cross(tangents, right)
    offsets = right[:, None] * section[:, :1] + back[:, None] * section[:, 1:]
    return floats(centres[:, None] + offsets * floats(scales).reshape(-1, 1, 1))


def tube(path: Numbers, radii: Numbers, sides: int, material: Material) -> Mesh:
    """A round, open-ended sweep with one radius, or one for each point."""
    return surface(swept_rings(path, circle(sides), radii), material)


def beam(path: Numbers, width: float, depth: float, material: Material = Material.WOOD,
         facing: Numbers = (0, 0, 1)) -> Mesh:
    """A rectangular sweep with closed ends; `depth` is measured towards `facing`."""
    rings = swept_rings(path, rectangle(width, depth), facing=facing)
    sides = surface(rings, material, crease=50)
    if np.allclose(rings[0], rings[-1]):
        return sides
    return join([sides, polygon(rings[0, :0:-1], material), polygon(rings[-1, 1:], material)])


def block(width: float, height: float, depth: float, material: Material) -> Mesh:
    """A box that stands on the origin."""
    return beam([(0, 0, 0), (0, height, 0)], width, depth, material)
