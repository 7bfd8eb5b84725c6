"""The renderer."""

import json
import os
import threading
import warnings
import weakref
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._errors import Error, SceneError, SceneWarning
from ._frame import Array, Frame
from ._library import check, ffi, from_c, lib, to_c
from ._toml import table_text, value_text

_LAYOUTS: dict[str, tuple[type, tuple[int, ...]]] = {
    "color": (np.uint8, (3,)),
    "depth": (np.float32, ()),
    "id": (np.uint32, (2,)),
    "class": (np.uint8, ()),
}


def _close(handle: Any, _callback: Any) -> None:
    """The callback has to outlive the renderer."""
    lib.dio_renderer_close(handle)


class Renderer:
    """A running scene. Any thread may use it, and a process may have several.

    `scene` is a file that `diorama run` opens, the name of a bundled scene, or a dict in the form
    of a scene file, whose paths are relative to the working folder. `settings` are as for set().
    `gpu` counts EGL's devices from 0.

    A wrong scene, file or argument raises SceneError, and changes nothing.
    """

    def __init__(self, scene: str | os.PathLike[str] | Mapping[str, object] = "archipelago", *,
                 size: tuple[int, int] | None = None, quality: str | None = None,
                 settings: Mapping[str, object] | None = None,
                 plugin_path: Iterable[str | os.PathLike[str]] = (),
                 threads: int = 0, gpu: int | None = None) -> None:
        if isinstance(plugin_path, (str, os.PathLike)):
            plugin_path = [plugin_path]
        self._lock = threading.RLock()
        self._messages: list[str] = []
        messages = self._messages
        log = ffi.callback("void(void*, uint32_t, const char*)",
                           lambda _, level, text: messages.append(from_c(text)) if level else None)
        given = {**(settings or {}), **({"quality": quality} if quality else {})}
        overrides = [to_c(f"{target}={value_text(value)}") for target, value in given.items()]
        options = {
            "size": ffi.sizeof("dio_renderer_options"), "threads": threads, "log": log,
            "overrides": ffi.new("char*[]", [*overrides, ffi.NULL]),
            "plugin_path": to_c(":".join(os.fspath(folder) for folder in plugin_path)),
            "gpu": 0 if gpu is None else gpu + 1}
        if size is not None:
            options["width"], options["height"] = size
        if isinstance(scene, Mapping):
            options["text"] = to_c(table_text(scene))
        else:
            options["scene"] = to_c(os.fspath(scene))

        handle = ffi.new("dio_renderer**")
        check(lib.dio_renderer_open(ffi.new("dio_renderer_options*", options), handle))
        self._handle = handle[0]
        self._closer = weakref.finalize(self, _close, self._handle, log)
        camera = self._describe("camera")
        self._size = (int(camera["width"]), int(camera["height"]))

    def close(self) -> None:
        """Frees all that it holds. Leaving a `with` block does so too."""
        with self._lock:
            self._closer()

    def __enter__(self) -> "Renderer":
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def __reduce__(self) -> str:
        raise Error("a Renderer cannot be copied or sent to another process; open one there")

    def set(self, target: str, value: object) -> None:
        """Sets a value, such as "water.level" or "seed", and ends a track on it. None unsets it."""
        self._call(lib.dio_renderer_set, to_c(target),
                   ffi.NULL if value is None else to_c(value_text(value)))

    def get(self, target: str) -> Any:
        """A value as it is now, a list of records, or all of an entry as a dict."""
        return self._json(lib.dio_renderer_get, to_c(target), ffi.NULL)

    def add(self, name: str, /, **keys: object) -> None:
        """Adds an entry of a plugin, as in add("water", id="pond", level=3)."""
        self._call(lib.dio_renderer_add, to_c(table_text({"name": name, **keys})))

    def remove(self, entry: str) -> None:
        """Removes an entry by its id, with its tracks."""
        self._call(lib.dio_renderer_remove, to_c(entry))

    @property
    def size(self) -> tuple[int, int]:
        """The width and the height of its pictures."""
        return self._size

    @size.setter
    def size(self, size: tuple[int, int]) -> None:
        with self._lock:
            self._call(lib.dio_renderer_resize, *size)
            self._size = (size[0], size[1])

    def set_pose(self, camera_to_world: ArrayLike | None) -> None:
        """Places the camera by a 4x4 matrix: its x is right, y down and z forward; see look_at().

        None gives the camera back to the scene.
        """
        if camera_to_world is None:
            return self._call(lib.dio_renderer_set_pose, ffi.NULL)
        matrix = np.ascontiguousarray(camera_to_world, np.float64)
        if matrix.shape != (4, 4):
            raise SceneError(f"a pose is a 4x4 matrix, not one of the shape {matrix.shape}")
        self._call(lib.dio_renderer_set_pose, ffi.from_buffer("double[]", matrix))

    @property
    def camera(self) -> dict[str, Any]:
        """As Frame.camera, at the present time."""
        return dict(self._describe("camera")["frames"][0])

    @property
    def legend(self) -> dict[str, Any]:
        """What the numbers of the id and class layers stand for: "instances" and "classes"."""
        return dict(self._describe("legend"))

    def advance(self, time: float) -> None:
        """Simulates up to a time, without drawing. An earlier time starts again from 0."""
        self._call(lib.dio_renderer_advance, time)

    def ground_height(self, x: ArrayLike, z: ArrayLike) -> Array:
        """Of points that broadcast together; minus infinity where there is no land."""
        return self._heights(x, z, is_water=False)

    def water_height(self, x: ArrayLike, z: ArrayLike) -> Array:
        """The same for water, with its waves as they are at the present time."""
        return self._heights(x, z, is_water=True)

    def render(self, time: float | None = None, layers: Iterable[str] = ("color",), *,
               samples: int = 0, background: str | None = None, still: bool = False,
               fps: float = 30, copy_ids: bool = False, objects: bool = False) -> Frame:
        """Draws the scene at `time`, or at the present one. Frame lists the layers.

        A frame that is up to a quarter of a second after the last follows on from it, as in a film,
        unless `still` is set. Any other is what `diorama render --time` gives; its flow reaches
        back 1 / `fps`. `samples`, `background` and `copy_ids` are as that command's flags, and
        `objects` fills Frame.objects.
        """
        with self._lock:
            names = [layers] if isinstance(layers, str) else layers
            arrays = {name: self._room_for(name, background == "transparent") for name in names}
            held = [(to_c(name), ffi.from_buffer(array), array.nbytes)
                    for name, array in arrays.items()]
            shot = {
                "size": ffi.sizeof("dio_shot"), "fps": fps, "samples": samples,
                "time": self.camera["time"] if time is None else time,
                "flags": still * lib.DIO_SHOT_STILL | copy_ids * lib.DIO_SHOT_COPY_IDS |
                objects * lib.DIO_SHOT_OBJECTS,
                "background": ffi.NULL if background is None else to_c(background),
                "layers": ffi.new("dio_layer[]", held), "layer_count": len(held)}
            self._call(lib.dio_renderer_render, ffi.new("dio_shot*", shot))
            seen = self._describe("objects")["annotations"] if objects else []
            return Frame(arrays, self.camera, seen)

    def _room_for(self, name: str, has_alpha: bool) -> Array:
        kind, channels = _LAYOUTS.get(name, (np.float32, (3,)))
        if has_alpha and name in ("color", "linear"):
            channels = (4,)
        return np.empty((self._size[1], self._size[0], *channels), kind)

    def _heights(self, x: ArrayLike, z: ArrayLike, is_water: bool) -> Array:
        points = np.ascontiguousarray(np.stack(np.broadcast_arrays(x, z), axis=-1), np.float64)
        heights = np.empty(points.size // 2)
        results = (ffi.from_buffer("double[]", heights), ffi.NULL)
        self._call(lib.dio_renderer_heights, ffi.from_buffer("double[]", points), heights.size,
                   *(reversed(results) if is_water else results))
        return heights.reshape(points.shape[:-1])

    def _describe(self, what: str) -> Any:
        return self._json(lib.dio_renderer_describe, to_c(what))

    def _json(self, function: Any, *arguments: object) -> Any:
        with self._lock:
            text = ffi.new("char**")
            self._call(function, *arguments, text)
            return json.loads(from_c(text[0]))

    def _call(self, function: Any, *arguments: object) -> None:
        with self._lock:
            if not self._closer.alive:
                raise Error("the renderer is closed")
            check(function(self._handle, *arguments))
            while self._messages:
                warnings.warn(self._messages.pop(0), SceneWarning, stacklevel=3)
