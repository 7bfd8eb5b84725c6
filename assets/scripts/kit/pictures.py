"""Colours and picture files. Pictures are arrays of values from 0 to 1, top row first."""

from itertools import groupby
from pathlib import Path

import numpy as np
from PIL import Image  # type: ignore[import]  # Debian ships Pillow without type hints

from kit.arrays import Array, Numbers, floats, mix

ASSET_FOLDER = Path(__file__).resolve().parents[2]


def rgb(code: str) -> Array:
    """The sRGB values of "#rrggbb"."""
    return floats(list(bytes.fromhex(code[1:]))) / 255


def to_linear(srgb: Array) -> Array:
    return np.where(srgb <= 0.04045, srgb / 12.92, ((srgb + 0.055) / 1.055) ** 2.4)


def to_srgb(linear: Array) -> Array:
    linear = np.maximum(linear, 0)
    return np.where(linear <= 0.0031308, linear * 12.92, 1.055 * linear ** (1 / 2.4) - 0.055)


def ramp(value: Numbers, *codes: str) -> Array:
    """Maps values from 0 to 1 to evenly spaced colours."""
    stops = np.linspace(0, 1, len(codes))
    channels = floats([rgb(code) for code in codes]).T
    return np.stack([np.interp(floats(value), stops, channel) for channel in channels], axis=-1)


def overlay(below: Array, above: Array, cover: Array) -> Array:
    """Paints a colour or picture over another, where the one-channel `cover` says."""
    return mix(below, above, np.clip(cover, 0, 1)[..., None])


def output_path(name: str) -> Path:
    """The place of a file in the asset folder, whose own folder then exists."""
    path = ASSET_FOLDER / name
    path.parent.mkdir(parents=True, exist_ok=True)
    return path


def save_png(name: str, picture: Array, colours: int = 0) -> None:
    """Writes 8-bit grey, RGB or RGBA. `name` is relative to the asset folder.

    `colours` limits a colour picture to a palette of that size, for a much smaller file.
    """
    image = Image.fromarray(np.round(np.clip(picture, 0, 1) * 255).astype(np.uint8))
    if colours:
        reduced = image.convert("RGB").quantize(colours, Image.MAXCOVERAGE, kmeans=3)
        if image.mode == "RGBA":
            reduced = Image.merge("RGBA", (*reduced.convert("RGB").split(), image.getchannel("A")))
        image = reduced
    image.save(output_path(name), optimize=True)


def save_png16(name: str, picture: Array) -> None:
    """Writes 16-bit grey. `name` is relative to the asset folder."""
    levels = np.round(np.clip(picture, 0, 1) * 65535).astype(np.uint16)
    Image.fromarray(levels).save(output_path(name), optimize=True)


def save_hdr(name: str, radiance: Array) -> None:
    """Writes linear RGB of any brightness as a Radiance file, with runs of equal bytes packed."""
    exponent = np.frexp(radiance.max(axis=-1, keepdims=True))[1]
    mantissas = np.minimum(np.round(np.ldexp(radiance, 8 - exponent)), 255)
    pixels = np.concatenate([mantissas, exponent + 128], axis=-1).astype(np.uint8)
    height, width = pixels.shape[:2]
    data = bytearray(f"#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y {height} +X {width}\n".encode())
    for row in pixels:
        data += bytes((2, 2, width // 256, width % 256))
        for channel in row.T:
            for byte, run in groupby(channel.tobytes()):
                whole, rest = divmod(len(list(run)), 127)
                data += bytes((255, byte)) * whole + (bytes((128 + rest, byte)) if rest else b"")
    output_path(name).write_bytes(data)
