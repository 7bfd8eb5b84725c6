"""Times the benchmark scenes and, in the same run, OpenSceneGraph and F3D on the same work."""

import argparse
import json
import math
import shutil
import statistics
import subprocess
import tempfile
import time
from pathlib import Path
from typing import Any

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
DIORAMA = ROOT / "build/bin/diorama"
WITH_DISPLAY = ["xvfb-run", "-a", "-s", "-screen 0 1280x720x24"]


def output(*command: object) -> str:
    words = [str(word) for word in command]
    return subprocess.run(words, check=True, stdout=subprocess.PIPE, text=True).stdout


def write_ring(path: Path, around: int, across: int) -> Path:
    """A textured, knobbly ring 1.7 m wide, of 2 * around * across triangles."""
    shutil.copy(ROOT / "assets/textures/island_color.png", path.with_suffix(".png"))
    path.with_suffix(".mtl").write_text(f"newmtl skin\nKd 1 1 1\nmap_Kd {path.stem}.png\n")
    lines = [f"mtllib {path.stem}.mtl", "usemtl skin"]
    for i in range(around + 1):
        for j in range(across + 1):
            u, v = math.tau * i / around, math.tau * j / across
            normal = (math.cos(v) * math.cos(u), math.cos(v) * math.sin(u), math.sin(v))
            tube = 0.3 + 0.05 * math.sin(5 * u) * math.cos(3 * v)
            middle = (0.5 * math.cos(u), 0.5 * math.sin(u), 0.0)
            lines.append("v " + " ".join(f"{m + tube * n:.5f}" for m, n in zip(middle, normal)))
            lines.append("vn " + " ".join(f"{n:.4f}" for n in normal))
            lines.append(f"vt {i / around:.4f} {j / across:.4f}")
    for i in range(around):
        for j in range(across):
            a = i * (across + 1) + j + 1
            b = a + across + 1
            for face in ((a, b, b + 1), (a, b + 1, a + 1)):
                lines.append("f " + " ".join(f"{k}/{k}/{k}" for k in face))
    path.write_text("\n".join(lines) + "\n")
    return path


def write_herd(path: Path, model: Path) -> Path:
    """The layout and camera of osg_herd.cpp."""
    copies = "".join(
        f"{{ file = {json.dumps(str(model))}, position = [{4 * column - 38}, 0, {-4 * row}] }},\n"
        for row in range(20) for column in range(20))
    path.write_text(
        "camera = { position = [0, 6, 10], look_at = [0, 0, -20], fov = 55, far = 500 }\n"
        "[[plugin]]\nname = 'skybox'\ncolor = '#333366'\n"
        f"[[plugin]]\nname = 'models'\nobject = [\n{copies}]\n")
    return path


def bench(label: str, scene: object, *flags: str, quality: str = "medium") -> Any:
    common = [DIORAMA, "bench", scene, "--size=1280x720", f"--quality={quality}", "--json", *flags]
    output(*common, "--frames=0:0")  # Fills the driver's shader cache.
    report = json.loads(output(*common, "--frames=0:59"))
    frame = report["frame_ms"]
    print(f"{label:<24} {frame['median']:>9.1f} {frame['p99']:>9.1f} "
          f"{report['first_frame_ms']:>9.0f} {report['peak_rss_mib']:>9.0f}", flush=True)
    return report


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
    bench("islands", HERE / "islands.toml")
    bench("islands, low", HERE / "islands.toml", quality="low")
    bench("meadow", HERE / "meadow.toml")
    bench("island", HERE / "island.toml")
    herd = bench("herd", write_herd(scratch / "herd.toml", herd_model))
    bench("archipelago", "archipelago")
    print(f"on {herd['renderer']}\n")

    program = scratch / "osg_herd"
    output("g++", "-O2", HERE / "osg_herd.cpp", "-o", program, "-losgViewer", "-losgUtil",
           "-losgDB", "-losg", "-lOpenThreads", "-lGL")
    osg = float(output(*WITH_DISPLAY, program, herd_model).split()[-1])
    compare("A frame of the herd", herd["frame_ms"]["median"], "OpenSceneGraph", osg)

    picture = scratch / "model.png"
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
