"""Writes a dataset of colour, depth, flow and class on Dask, with one renderer a worker.

A sample depends only on its number, and appears whole or not at all. So whatever is killed, running
this again finishes the same bytes. The folder must be one that all workers share.
"""

import argparse
import functools
import json
import os
import tempfile
import zipfile
from pathlib import Path

import numpy as np
from distributed import Client, LocalCluster, as_completed

import diorama

LAYERS = ("color", "depth", "flow", "class")
SCENE = {"extends": "archipelago", "track": []}


@functools.cache
def renderer_for(size: tuple[int, int], quality: str) -> diorama.Renderer:
    return diorama.Renderer(SCENE, size=size, quality=quality)


def draw(renderer: diorama.Renderer, number: int) -> diorama.Frame:
    random = np.random.default_rng(number)
    renderer.set("seed", random.integers(2**31))
    renderer.set("skybox.time_of_day", random.uniform(6.5, 18))
    renderer.set("weather.rain", random.choice([0, 0, 0, 0.7]))
    renderer.set("weather.wind_speed", random.uniform(1, 10))

    x, z = random.uniform(-300, 300, 2)
    eye = np.array([x, max(float(renderer.ground_height(x, z)), 1) + random.uniform(2, 40), z])
    turn, dip = random.uniform(0, 2 * np.pi), random.uniform(0, 0.5)
    forward = np.array([np.cos(turn), -dip, np.sin(turn)])
    # Two frames of a flight, so that the second has the camera's flow too.
    renderer.set_pose(diorama.look_at(eye, eye + forward))
    renderer.render(time=0, layers=("depth",), still=True)
    renderer.set_pose(diorama.look_at(eye + 0.3 * forward, eye + 2 * forward))
    return renderer.render(time=1 / 30, layers=LAYERS)


def file_of(folder: Path, number: int) -> Path:
    return folder / f"{number:06d}.npz"


def write_sample(number: int, folder: Path, size: tuple[int, int], quality: str) -> int:
    frame = draw(renderer_for(size, quality), number)
    with tempfile.NamedTemporaryFile(dir=folder, prefix=".draft-", delete=False) as draft:
        with zipfile.ZipFile(draft, "w") as archive:
            for name, array in {**frame, "camera": np.array(json.dumps(frame.camera))}.items():
                member = zipfile.ZipInfo(f"{name}.npy")  # Without the time of writing.
                member.compress_type = zipfile.ZIP_DEFLATED
                with archive.open(member, "w") as file:
                    np.save(file, array)
        os.fchmod(draft.fileno(), 0o644)
        os.fsync(draft.fileno())
    os.replace(draft.name, file_of(folder, number))
    return os.getpid()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--count", type=int, default=100)
    parser.add_argument("--size", type=int, nargs=2, default=(640, 360))
    parser.add_argument("--quality", default="medium")
    parser.add_argument("--scheduler", help="its address; without it, local processes")
    parser.add_argument("--workers", type=int, default=2, help="how many local processes")
    options = parser.parse_args()

    folder = options.folder.resolve()
    folder.mkdir(parents=True, exist_ok=True)
    missing = [number for number in range(options.count) if not file_of(folder, number).exists()]
    cluster = options.scheduler or LocalCluster(  # type: ignore[no-untyped-call]
        n_workers=options.workers, threads_per_worker=1, dashboard_address=None)
    with Client(cluster) as client:  # type: ignore[no-untyped-call]
        samples = client.map(write_sample, missing, folder=folder, size=tuple(options.size),
                             quality=options.quality)
        for done, sample in enumerate(as_completed(samples), 1):  # type: ignore[no-untyped-call]
            print(f"{done} of {len(missing)}, by process {sample.result()}", flush=True)
    if not options.scheduler:
        cluster.close()
    for draft in folder.glob(".draft-*"):
        draft.unlink()


if __name__ == "__main__":
    # Workers import what they run by its name, and so keep their renderer from sample to sample.
    import dataset
    dataset.main()
