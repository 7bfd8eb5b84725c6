"""Python's values as TOML."""

import json
import os
from collections.abc import Mapping

import numpy as np

from ._errors import SceneError


def value_text(value: object) -> str:
    if isinstance(value, (np.ndarray, np.generic)):
        value = value.tolist()
    if isinstance(value, os.PathLike):
        value = os.fspath(value)
    if isinstance(value, (bool, str)):
        return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")
    if isinstance(value, (int, float)):
        return repr(value)
    if isinstance(value, Mapping):
        return "{ " + table_text(value, ", ") + " }"
    if isinstance(value, (list, tuple)):
        return "[" + ", ".join(map(value_text, value)) + "]"
    raise SceneError(f"a scene cannot hold {value!r}; use numbers, strings, lists and dicts")


def table_text(table: Mapping[str, object], separator: str = "\n") -> str:
    """A key whose value is None is left out."""
    return separator.join(f"{value_text(str(key))} = {value_text(value)}"
                          for key, value in table.items() if value is not None)
