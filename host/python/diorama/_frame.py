"""A frame's layers, and poses."""

import io
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from PIL import Image  # type: ignore[import]

from ._errors import SceneError

Array = NDArray[Any]


@dataclass(frozen=True, eq=False, repr=False)
class Frame(Mapping[str, Array]):
    """The layers of one picture by name, each with its top row first.

    color   uint8 (h, w, 3)     sRGB; 4 channels with a transparent background
    linear  float32 (h, w, 3)   the light, before exposure and tone mapping; likewise
    depth   float32 (h, w)      metres; infinite for the sky
    normal  float32 (h, w, 3)
    flow    float32 (h, w, 3)   pixels to where each point was, and 1 if that was in view
    albedo  float32 (h, w, 3)
    id      uint32 (h, w, 2)    the entry, and its object
    class   uint8 (h, w)        an index into the legend's "classes"
    """

    layers: dict[str, Array]
    camera: dict[str, Any]
    """As a frame of a camera file: time, fx, fy, cx, cy, camera_to_world and more."""
    objects: list[dict[str, Any]]
    """COCO annotations, if they were asked for."""

    def __getitem__(self, name: str) -> Array:
        return self.layers[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self.layers)

    def __len__(self) -> int:
        return len(self.layers)

    def __repr__(self) -> str:
        shapes = ", ".join(f"{name} {layer.shape}" for name, layer in self.items())
        return f"<Frame at {self.camera['time']} s: {shapes}>"

    def points(self) -> Array:
        """Where each pixel's surface is in the world, from the depth layer; NaN for the sky."""
        camera = self.camera
        depth = np.where(np.isfinite(self["depth"]), self["depth"], np.nan).astype(np.float64)
        row, column = np.indices(depth.shape) + 0.5
        x, y = (column - camera["cx"]) / camera["fx"], (row - camera["cy"]) / camera["fy"]
        if camera["projection"] == "orthographic":
            seen = [x, y, depth]
        elif camera["projection"] == "panorama":
            seen = [depth * np.sin(x) * np.cos(y), depth * np.sin(y), depth * np.cos(x) * np.cos(y)]
        else:
            seen = [x * depth, y * depth, depth]
        pose = np.array(camera["camera_to_world"])
        world: Array = np.stack(seen, axis=-1) @ pose[:3, :3].T + pose[:3, 3]
        return world

    def _repr_png_(self) -> bytes | None:
        """For notebooks: the colour, or else the first layer stretched from black to white."""
        if not self.layers:
            return None
        layer = self.get("color", next(iter(self.values())))
        if "color" not in self:
            layer = layer.sum(axis=-1) if layer.shape[2:] == (2,) else layer
            known = layer[np.isfinite(layer)].astype(np.float64)
            ends = (known.min(), known.max() + 1e-9) if known.size else (0, 1)
            layer = np.interp(layer, ends, (0, 255)).astype(np.uint8)
        file = io.BytesIO()
        Image.fromarray(layer).save(file, "PNG")
        return file.getvalue()


def look_at(position: ArrayLike, target: ArrayLike, up: ArrayLike = (0, 1, 0)) -> Array:
    """The 4x4 camera_to_world of a camera at `position` that faces `target`."""
    eye = np.asarray(position, np.float64)
    forward = np.asarray(target, np.float64) - eye
    right = np.cross(forward, np.asarray(up, np.float64))
    if not np.linalg.norm(right) > 0:
        raise SceneError("the camera looks at itself, or along `up`; give another target or up")
    pose = np.eye(4)
    for column, axis in enumerate((right, np.cross(forward, right), forward)):
        pose[:3, column] = axis / np.linalg.norm(axis)
    pose[:3, 3] = eye
    return pose
