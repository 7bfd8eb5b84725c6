"""libdiorama, through its header. cffi releases the interpreter's lock in every call."""

import re
from pathlib import Path
from typing import Any

import cffi  # type: ignore[import]

from ._errors import Error, SceneError

_NATIVE = Path(__file__).parent / "_native"


def _declarations() -> str:
    text = (_NATIVE / "include/diorama/renderer.h").read_text()
    text = re.sub(r"#ifdef __cplusplus.*?#endif", "", text, flags=re.DOTALL)
    return re.sub(r"^#.*", "", text, flags=re.MULTILINE)


ffi: Any = cffi.FFI()
ffi.cdef(_declarations())
lib: Any = ffi.dlopen(str(_NATIVE / "lib/libdiorama.so.1"))


def to_c(text: str) -> Any:
    """A string that lasts for as long as the result does."""
    if "\0" in text:
        raise SceneError(f"{text!r} holds a zero byte")
    return ffi.new("char[]", text.encode(errors="surrogateescape"))


def from_c(pointer: Any) -> str:
    return str(ffi.string(pointer).decode(errors="replace"))


def check(result: int) -> None:
    if result != lib.DIO_RESULT_OK:
        kind = SceneError if result == lib.DIO_RESULT_BAD_INPUT else Error
        raise kind(from_c(lib.dio_renderer_error()))
