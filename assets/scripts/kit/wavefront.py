"""Writes finished models as Wavefront OBJ files."""

import numpy as np

from kit.arrays import Array
from kit.materials import LIBRARY, Material
from kit.mesh import Mesh, distinct, join
from kit.occlusion import baked
from kit.pictures import output_path


def _table(keyword: str, values: Array, decimals: int) -> tuple[list[str], Array]:
    """A statement for each distinct value, and the corners' one-based indices."""
    rows, index = distinct(values, decimals)
    return [" ".join([keyword, *(f"{number:g}" for number in row)]) for row in rows], index + 1


def save_model(name: str, body: Mesh, budget: int, contact: float = 1.0,
               parts: dict[str, Mesh] | None = None) -> None:
    """Bakes occlusion and writes models/NAME.obj, of at most `budget` triangles.

    `parts` move, so each is an object of its own and neither casts baked shade nor takes any.
    """
    objects = {key: baked(mesh, contact) for key, mesh in {name: body, **(parts or {})}.items()}
    whole = join(objects.values())
    if len(whole) > budget:
        raise SystemExit(f"{name} has {len(whole)} triangles; simplify it to {budget}")

    colours = np.round(np.clip(whole.tints, 0, 1), 2)
    decimals = 3 if np.ptp(whole.positions) > 1 else 4
    points, point_of = _table("v", np.dstack([whole.positions, colours]), decimals)
    uvs, uv_of = _table("vt", whole.uvs, 3)
    normals, normal_of = _table("vn", whole.normals, 2)
    corners = np.dstack([point_of, uv_of, normal_of])
    owners = np.repeat(list(objects), [len(mesh) for mesh in objects.values()])

    lines = ["# Written by assets/scripts/generate.py", f"mtllib {LIBRARY}"]
    lines += points + uvs + normals
    for key in objects:
        lines.append(f"o {key}")
        for material in Material:
            faces = corners[(owners == key) & (whole.materials == material)]
            if len(faces):
                lines.append(f"usemtl {material.name.lower()}")
                lines += ["f " + " ".join(f"{v}/{t}/{n}" for v, t, n in face) for face in faces]
    output_path(f"models/{name}.obj").write_text("\n".join(lines) + "\n")

    size = " x ".join(f"{side:.2f}" for side in np.ptp(whole.positions, axis=(0, 1)))
    print(f"  {len(whole)} triangles, {size} m")
