"""Writes a skinned, animated mesh as binary glTF."""

import json
import struct
from dataclasses import dataclass
from typing import Any

import numpy as np

from kit.arrays import Array, floats
from kit.pictures import output_path

KINDS = {1: "SCALAR", 3: "VEC3", 4: "VEC4", 16: "MAT4"}
COMPONENTS = {"u1": 5121, "u2": 5123, "f4": 5126}


@dataclass(frozen=True)
class Joint:
    name: str
    parent: int | None  # an earlier joint
    place: tuple[float, float, float]  # in the model, where it is not turned


@dataclass(frozen=True)
class Clip:
    name: str
    times: Array
    keys: dict[tuple[int, str], Array]  # by joint, and "rotation" or "translation"


class Buffer:
    """The bytes of a file, with an accessor for each array in them."""

    def __init__(self) -> None:
        self.data = bytearray()
        self.views: list[dict[str, Any]] = []
        self.accessors: list[dict[str, Any]] = []

    def add(self, items: Array, kind: str = "f4") -> int:
        rows = items.reshape(len(items), -1).astype("<" + kind)
        self.views.append({"buffer": 0, "byteOffset": len(self.data), "byteLength": rows.nbytes})
        self.data += rows.tobytes() + bytes(-rows.nbytes % 4)
        self.accessors.append({
            "bufferView": len(self.accessors), "componentType": COMPONENTS[kind],
            "count": len(rows), "type": KINDS[rows.shape[1]],
            "min": rows.min(axis=0).tolist(), "max": rows.max(axis=0).tolist()})
        return len(self.accessors) - 1


def node_of(number: int, joints: list[Joint]) -> dict[str, Any]:
    joint = joints[number]
    origin = (0.0, 0.0, 0.0) if joint.parent is None else joints[joint.parent].place
    children = [child for child, other in enumerate(joints) if other.parent == number]
    return {"name": joint.name, "translation": (floats(joint.place) - origin).tolist(),
            **({"children": children} if children else {})}


def animation_of(clip: Clip, buffer: Buffer) -> dict[str, Any]:
    times = buffer.add(clip.times)
    return {"name": clip.name,
            "samplers": [{"input": times, "output": buffer.add(keys)}
                         for keys in clip.keys.values()],
            "channels": [{"sampler": number, "target": {"node": joint, "path": path}}
                         for number, (joint, path) in enumerate(clip.keys)]}


def save_glb(name: str, attributes: dict[str, Array], triangles: Array, material: dict[str, Any],
             joints: list[Joint], clips: list[Clip]) -> None:
    """`attributes` go by glTF's names. The first joint is the root of all."""
    buffer = Buffer()
    unbind = np.tile(np.eye(4), (len(joints), 1, 1))
    unbind[:, 3, :3] = -floats([joint.place for joint in joints])
    primitive = {"attributes": {key: buffer.add(values, "u1" if key == "JOINTS_0" else "f4")
                                for key, values in attributes.items()},
                 "indices": buffer.add(triangles.ravel(), "u2"), "material": 0}
    document = {
        "asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [0, len(joints)]}],
        "nodes": [node_of(number, joints) for number in range(len(joints))]
        + [{"mesh": 0, "skin": 0}],
        "meshes": [{"primitives": [primitive]}], "materials": [material],
        "skins": [{"joints": list(range(len(joints))), "inverseBindMatrices": buffer.add(unbind)}],
        "animations": [animation_of(clip, buffer) for clip in clips],
        "accessors": buffer.accessors, "bufferViews": buffer.views,
        "buffers": [{"byteLength": len(buffer.data)}]}
    text = json.dumps(document, separators=(",", ":")).encode()
    text += b" " * (-len(text) % 4)
    chunks = (struct.pack("<I4s", len(text), b"JSON") + text
              + struct.pack("<I4s", len(buffer.data), b"BIN\0") + buffer.data)
    output_path(name).write_bytes(struct.pack("<4sII", b"glTF", 2, 12 + len(chunks)) + chunks)
