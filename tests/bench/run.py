"""Times the benchmark scenes and, in the same run, OpenSceneGraph and F3D on the same work."""

import argparse
import json
import statistics
import subprocess
import tempfile
import time
from pathlib import Path
from typing import Any

# Debian ships Pillow without type hints.
from PIL import Image, ImageChops, ImageStat  # type: ignore[import]

from workloads import ROOT, write_herd, write_ring

HERE = Path(__file__).resolve().parent
DIORAMA = ROOT / "build/bin/diorama"
IDLE_FOLDER = ROOT / "build/tests/plugins"
WITH_DISPLAY = ["xvfb-run", "-a", "-s", "-screen 0 1280x720x24"]


def output(*command: object) -> str:
    words = [str(word) for word in command]
    return subprocess.run(words, check=True, stdout=subprocess.PIPE, text=True).stdout


def bench(scene: object, *flags: object, quality: str = "medium") -> Any:
    common = [DIORAMA, "bench", scene, "--size=1280x720", f"--quality={quality}", "--json"]
    return json.loads(output(*common, *flags))


def time_scene(label: str, scene: object, *flags: str, quality: str = "medium") -> Any:
    bench(scene, "--frames=0:29", "--fps=3", quality=quality)  # Fills the driver's shader cache.
    report = bench(scene, *flags, quality=quality)
    frame = report["frame_ms"]
    print(f"{label:<24} {frame['median']:>9.1f} {frame['p99']:>9.1f} "
          f"{report['first_frame_ms']:>9.0f} {report['peak_rss_mib']:>9.0f}", flush=True)
    return report


def distance_from_ultra(scene: object, picture: Path) -> float:
    """The mean difference, in 255ths, of a frame at medium, both scaled down eight times."""
    small = []
    for quality in ("medium", "ultra"):
        output(DIORAMA, "render", scene, "--size=1280x720", "--time=5", f"--quality={quality}",
               "-o", picture)
        small.append(Image.open(picture).convert("RGB").reduce(8))
    return float(statistics.mean(ImageStat.Stat(ImageChops.difference(*small)).mean))


def terrain_ms(far: int) -> float:
    """In every view."""
    report = bench(HERE / "horizon.toml", "--frames=0:29", f"--set=camera.far={far}")
    return float(sum(cost["ms"] for cost in report["passes"] if cost["name"].startswith("terrain")))


def night_ratio() -> float:
    def frame_ms(on: bool) -> float:
        flags = (f"--set=lights.shadows={on}".lower(), f"--set=bounce.enabled={on}".lower(),
                 f"--set=weather.mist={0.01 * on}", "--set=skybox.time_of_day=22")
        return float(bench("village", "--frames=0:11", *flags)["frame_ms"]["median"])
    return statistics.median(frame_ms(True) / frame_ms(False) for _ in range(3))


def host_microseconds_a_pass(scene: Path) -> float:
    """From the difference that the passes of tests/plugins/idle make to an empty frame."""
    scene.write_text("[[plugin]]\nname = 'idle'\n")
    flags = [DIORAMA, "bench", scene, "--size=8x8", "--json", "--plugin-path", IDLE_FOLDER]
    full, empty = (json.loads(output(*flags, f"--set=idle.enabled={enabled}"))
                   for enabled in ("true", "false"))
    passes = sum(cost["name"].startswith("idle.") for cost in full["passes"])
    return float(1000 * (full["frame_ms"]["median"] - empty["frame_ms"]["median"]) / passes)


def whole_process_ms(*command: object) -> float:
    times = []
    for _ in range(5):
        start = time.perf_counter()
        output(*command)
        times.append(1000 * (time.perf_counter() - start))
    return statistics.median(times)


def f3d_ms(model: Path, picture: Path) -> float:
    """Timed inside the X server's session, whose start is not F3D's doing."""
    return float(output(*WITH_DISPLAY, "/usr/bin/python3", __file__, "--time", "f3d", model,
                        "--resolution=1280,720", f"--output={picture}"))


def compare(what: str, ours: float, peer: str, theirs: float) -> None:
    print(f"{what}: Diorama {ours:.0f} ms, {peer} {theirs:.0f} ms ({theirs / ours:.2f} times)")


def run_all(scratch: Path, herd_model: Path, large_model: Path) -> None:
    print(f"{'1280x720':<24} {'median ms':>9} {'p99 ms':>9} {'first ms':>9} {'peak MiB':>9}")
    scenes = {name: HERE / f"{name}.toml" for name in ("islands", "meadow", "island")}
    scenes["herd"] = write_herd(scratch / "herd.toml", herd_model)
    herd = {name: time_scene(name, scene) for name, scene in scenes.items()}["herd"]
    time_scene("islands, low", scenes["islands"], quality="low")
    time_scene("islands, low, all pixels", scenes["islands"], "--set=views.scale=1", quality="low")
    time_scene("archipelago", "archipelago", "--frames=0:59")
    print(f"on {herd['renderer']}\n")

    picture = scratch / "picture.png"
    for name, scene in {**scenes, "archipelago": Path("archipelago")}.items():
        print(f"{name}: medium is {distance_from_ultra(scene, picture):.1f} of 255 from ultra")
    near, far = terrain_ms(2000), terrain_ms(20000)
    print(f"Terrain: {near:.0f} ms to 2 km, {far:.0f} ms to 20 km ({far / near:.2f} times)")
    print(f"The village at night: {night_ratio():.2f} times with lamp shadows, mist and bounce")
    print(f"The host: {host_microseconds_a_pass(scratch / 'idle.toml'):.1f} microseconds a pass\n")

    program = scratch / "osg_herd"
    output("g++", "-O2", HERE / "osg_herd.cpp", "-o", program, "-losgViewer", "-losgUtil",
           "-losgDB", "-losg", "-lOpenThreads", "-lGL")
    osg = float(output(*WITH_DISPLAY, program, herd_model).split()[-1])
    compare("A frame of the herd", herd["frame_ms"]["median"], "OpenSceneGraph", osg)

    ours = whole_process_ms(DIORAMA, "render", large_model, "-o", picture, "--quality=medium")
    compare("OBJ to PNG, whole process", ours, "F3D", f3d_ms(large_model, picture))


def main() -> None:
    parser = argparse.ArgumentParser(prog="./dev bench", description=__doc__)
    parser.add_argument("--herd-model", type=Path, help="an OBJ file, in place of 5,856 triangles")
    parser.add_argument("--large-model", type=Path, help="an OBJ file, in place of 100,000")
    parser.add_argument("--time", nargs=argparse.REMAINDER, help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    if arguments.time:
        print(whole_process_ms(*arguments.time))
        return
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        run_all(scratch,
                (arguments.herd_model or write_ring(scratch / "small.obj", 61, 48)).resolve(),
                (arguments.large_model or write_ring(scratch / "large.obj", 250, 200)).resolve())


if __name__ == "__main__":
    main()
