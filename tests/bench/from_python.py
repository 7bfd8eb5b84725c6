"""What the Python package costs, beside the executable in the same run."""

import json
import statistics
import subprocess
import time
from collections.abc import Callable
from pathlib import Path

import diorama
from workloads import ROOT

FRAMES = 9


def median_ms(step: Callable[[int], object], count: int) -> float:
    times = []
    for number in range(1, count + 1):
        start = time.perf_counter()
        step(number)
        times.append(1000 * (time.perf_counter() - start))
    return statistics.median(times)


def frame_ms(layers: tuple[str, ...]) -> float:
    with diorama.Renderer("archipelago", size=(1280, 720), quality="medium") as renderer:
        renderer.render(0, layers)
        return median_ms(lambda number: renderer.render(number / 30, layers), FRAMES)


def bench_ms() -> float:
    command = [str(ROOT / "build/bin/diorama"), "bench", "archipelago", "--size=1280x720",
               "--quality=medium", f"--frames=0:{FRAMES}", "--json"]
    return float(json.loads(subprocess.check_output(command))["frame_ms"]["median"])


def new_seed_ms(samples: int) -> float:
    with diorama.Renderer("archipelago", size=(640, 360), quality="medium") as renderer:
        def draw(seed: int) -> None:
            renderer.set("seed", seed)
            renderer.render(0, samples=samples)
        draw(0)
        return median_ms(draw, 5)


def resident_mib() -> float:
    return int(Path("/proc/self/statm").read_text().split()[1]) / 256


def memory_over_changes() -> list[float]:
    """After each 200 of 1,000 changes."""
    readings = []
    with diorama.Renderer("archipelago", size=(64, 36), quality="low") as renderer:
        for number in range(1, 1001):
            if number % 10 == 0:
                renderer.set("seed", number)
            elif number % 10 == 3:
                renderer.add("lights", id="extra", light=[{"position": [number, 9, 0]}])
            elif number % 10 == 7:
                renderer.remove("extra")
            else:
                renderer.set("skybox.time_of_day", 8 + number / 125)
            renderer.render(0)
            if number % 200 == 0:
                readings.append(resident_mib())
    return readings


def main() -> None:
    bench, color = bench_ms(), frame_ms(("color",))
    print(f"A frame: {color:.0f} ms, against {bench:.0f} by `bench` ({color / bench:.2f} times)")
    four = frame_ms(("color", "depth", "flow", "class"))
    print(f"Four layers: {four:.0f} ms ({four / color:.2f} times)")
    print(f"A new seed at 640x360: {new_seed_ms(0):.0f} ms, or {new_seed_ms(2):.0f} with 2 samples")
    print("MiB over 1,000 changes:", *(f"{mib:.0f}" for mib in memory_over_changes()))


if __name__ == "__main__":
    main()
