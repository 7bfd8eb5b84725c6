"""An immutable list of triangles. Shapes are placed by chaining methods and joined with `+`."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, fields, replace

import numpy as np

from kit.arrays import Array, Numbers, cross, floats, length, unit
from kit.materials import Material
from kit.pictures import rgb


def rotation(degrees: float, axis: str = "y") -> Array:
    """The matrix that turns row vectors anticlockwise about "x", "y" or "z"."""
    first, second = {"x": (1, 2), "y": (2, 0), "z": (0, 1)}[axis]
    cosine, sine = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    matrix = np.eye(3)
    matrix[first, first] = matrix[second, second] = cosine
    matrix[first, second], matrix[second, first] = sine, -sine
    return matrix


def distinct(values: Array, decimals: int) -> tuple[Array, Array]:
    """The different vectors among `values` once rounded, and the index of each value in them."""
    rows = np.round(values.reshape(-1, values.shape[-1]), decimals) + 0.0  # + 0.0 clears -0
    table, index = np.unique(rows, axis=0, return_inverse=True)
    return table, index.reshape(values.shape[:-1])


@dataclass(frozen=True)
class Mesh:
    """The arrays are indexed [triangle, corner, component]; vertices are welded on saving."""

    positions: Array
    normals: Array
    uvs: Array
    tints: Array  # sRGB, multiplied into the material's colour
    materials: Array  # one for each triangle

    @staticmethod
    def flat(positions: Array, uvs: Array, material: Material) -> Mesh:
        """Flat-shaded triangles, less those without area."""
        areas = cross(positions[:, 1] - positions[:, 0], positions[:, 2] - positions[:, 0])
        normals = np.repeat(unit(areas)[:, None], 3, axis=1)
        materials = np.full(len(positions), material, dtype=object)
        mesh = Mesh(positions, normals, uvs, np.ones_like(positions), materials)
        return mesh.where(length(areas) > 1e-9)

    def __len__(self) -> int:
        return len(self.positions)

    def __add__(self, other: Mesh) -> Mesh:
        return join([self, other])

    def area_vectors(self) -> Array:
        """Each triangle's normal times its area."""
        a, b, c = self.positions.transpose(1, 0, 2)
        return cross(b - a, c - a) / 2

    def where(self, keep: Array) -> Mesh:
        return Mesh(*(getattr(self, field.name)[keep] for field in fields(self)))

    def moved(self, x: float = 0, y: float = 0, z: float = 0) -> Mesh:
        return replace(self, positions=self.positions + (x, y, z))

    def turned(self, degrees: float, axis: str = "y") -> Mesh:
        matrix = rotation(degrees, axis)
        return replace(self, positions=self.positions @ matrix, normals=self.normals @ matrix)

    def scaled(self, factors: Numbers) -> Mesh:
        """Scales by one positive factor, or one for each axis."""
        scale = floats(factors)
        return replace(self, positions=self.positions * scale, normals=unit(self.normals / scale))

    def inside_out(self) -> Mesh:
        return Mesh(self.positions[:, ::-1], -self.normals[:, ::-1], self.uvs[:, ::-1],
                    self.tints[:, ::-1], self.materials)

    def with_mirror_image(self) -> Mesh:
        """Adds the reflection in the plane x = 0."""
        flip = floats((-1, 1, 1))
        image = replace(self, positions=self.positions * flip, normals=-self.normals * flip)
        return self + image.inside_out()

    def with_back(self, thickness: float = 0.012) -> Mesh:
        """Adds the other side of a sheet."""
        back = replace(self, positions=self.positions - self.normals * thickness)
        return self + back.inside_out()

    def around(self, count: int, axis: str = "y") -> Mesh:
        """Evenly turned copies."""
        return join(self.turned(360 * copy / count, axis) for copy in range(count))

    def tinted(self, tint: str | Array) -> Mesh:
        """Multiplies by "#rrggbb", or by anything that broadcasts to the corners."""
        return replace(self, tints=self.tints * (rgb(tint) if isinstance(tint, str) else tint))

    def with_normals(self, directions: Array) -> Mesh:
        return replace(self, normals=unit(directions))

    def smoothed(self, crease: float = 180) -> Mesh:
        """Averages the normals of faces that meet at less than `crease` degrees."""
        faces = np.repeat(unit(self.area_vectors()), 3, axis=0)
        ahead = unit(np.roll(self.positions, -1, axis=1) - self.positions)
        behind = unit(np.roll(self.positions, 1, axis=1) - self.positions)
        angles = np.arccos(np.clip((ahead * behind).sum(axis=-1), -1, 1)).reshape(-1, 1)
        points, point_of = distinct(self.positions, 4)
        normals = np.zeros_like(faces)
        for point in range(len(points)):
            corners = np.flatnonzero(point_of == point)
            blends = faces[corners] @ faces[corners].T >= np.cos(np.radians(crease))
            normals[corners] = blends @ (faces[corners] * angles[corners])
        return self.with_normals(normals.reshape(-1, 3, 3))


def join(meshes: Iterable[Mesh]) -> Mesh:
    pieces = list(meshes)
    return Mesh(*(np.concatenate([getattr(piece, field.name) for piece in pieces])
                  for field in fields(Mesh)))
