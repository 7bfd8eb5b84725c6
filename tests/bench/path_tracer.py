"""Draws the scenes of rooms.py with Diorama and with Blender's Cycles, and prints how they differ.

The pictures go to build/path-tracer, where Cycles's are kept for as long as their scene stays.
"""

import argparse
import dataclasses
import json
import subprocess
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from PIL import Image  # type: ignore[import]

from rooms import ROOMS, Room
from workloads import ROOT

FOLDER = ROOT / "build/path-tracer"
WIDTH, HEIGHT = 160, 120
ENLARGEMENT = 4  # Diorama draws so many times as wide, and is averaged down.
SAMPLES = 1024

Picture = NDArray[np.float64]


def with_cycles(name: str, room: Room) -> Picture:
    source, pixels = FOLDER / f"{name}.json", FOLDER / f"{name}.pixels.json"
    text = json.dumps(dataclasses.asdict(room))
    if not (pixels.exists() and source.exists() and source.read_text() == text):
        pixels.unlink(missing_ok=True)
        source.write_text(text)
        script = Path(__file__).with_name("cycles.py")
        words = ["blender", "-b", "--python-exit-code", 1, "-P", script, "--", source, pixels,
                 WIDTH, HEIGHT, SAMPLES]
        subprocess.run([str(word) for word in words], check=True, stdout=subprocess.DEVNULL)
    return np.array(json.loads(pixels.read_text())).reshape(HEIGHT, WIDTH, 4)[::-1, :, :3]


def scene_text(room: Room) -> str:
    boxes = "".join(
        f"{{ position = {[(a + b) / 2 for a, b in zip(box.low, box.high)]}, "
        f"size = {[b - a for a, b in zip(box.low, box.high)]}, "
        f"color = {list(box.color)}, emission = {list(box.emission)} }},\n" for box in room.boxes)
    azimuth, elevation, strength = room.sun
    return f"""
        plugin = [
            {{ name = "skybox", color = {list(room.sky)} }},
            {{ name = "steady_sun", azimuth = {azimuth}, elevation = {elevation}, \
               strength = {strength} }},
            {{ name = "box", box = [{boxes}] }},
            {{ name = "shadows", distance = 60 }},
            {{ name = "bounce" }},
            {{ name = "post", bloom = 0 }},
        ]
        [camera]
        position = {list(room.eye)}
        look_at = {list(room.target)}
        fov = {room.fov}
        collide = false
    """


def with_diorama(name: str, room: Room, quality: str, bounces: bool) -> Picture:
    scene, picture = FOLDER / f"{name}.toml", FOLDER / f"{name}.pfm"
    scene.write_text(scene_text(room))
    words = [ROOT / "build/bin/diorama", "render", scene, "--quality", quality, "-o", picture,
             "--plugin-path", ROOT / "build/tests/plugins",
             "--size", f"{WIDTH * ENLARGEMENT}x{HEIGHT * ENLARGEMENT}",
             "--set", f"bounce.enabled={str(bounces).lower()}"]
    subprocess.run([str(word) for word in words], check=True)
    values = np.frombuffer(picture.read_bytes().split(b"\n", 3)[3], "<f4").astype(np.float64)
    blocks = values.reshape(HEIGHT, ENLARGEMENT, WIDTH, ENLARGEMENT, 3)
    averaged: Picture = blocks.mean(axis=(1, 3))[::-1]
    return averaged


def as_srgb(light: Picture) -> Picture:
    """In 255ths, with no tone curve."""
    light = light.clip(0, 1)
    encoded = np.where(light < 0.0031308, 12.92 * light, 1.055 * light ** (1 / 2.4) - 0.055)
    return np.asarray(255 * encoded, dtype=np.float64)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quality", default="high")
    quality = parser.parse_args().quality
    FOLDER.mkdir(parents=True, exist_ok=True)
    print(f"{'Mean difference, of 255':<24} {'bounce':>8} {'without':>8}")
    for name, room in ROOMS.items():
        pictures = [as_srgb(light * room.exposure) for light in (
            with_cycles(name, room), with_diorama(name, room, quality, True),
            with_diorama(name, room, quality, False))]
        lit, unlit = (np.abs(picture - pictures[0]).mean() for picture in pictures[1:])
        print(f"{name:<24} {lit:>8.1f} {unlit:>8.1f}", flush=True)
        Image.fromarray(np.hstack(pictures).round().astype(np.uint8)).save(FOLDER / f"{name}.png")


if __name__ == "__main__":
    main()
