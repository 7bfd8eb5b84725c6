"""Diorama, a plugin-based renderer, with NumPy arrays for pictures.

>>> with diorama.Renderer("archipelago", size=(640, 360), quality="medium") as renderer:
...     frame = renderer.render(time=2.0, layers=("color", "depth"))
"""

from ._errors import Error, SceneError, SceneWarning
from ._frame import Frame, look_at
from ._renderer import Renderer

__all__ = ["Error", "Frame", "Renderer", "SceneError", "SceneWarning", "look_at"]
