// Frames of a film, and things that move in one.
#pragma once

#include "support/scene_text.hpp"

#include <fmt/format.h>

namespace dio::test {

constexpr double fps = 30;

/// The frames from `first` to `last`, as one range.
inline std::vector<Picture> film(const std::string& scene, int first, int last, Shot shot = {}) {
    const Scratch folder;
    Words words{"render",    folder.write("scene.toml", scene),
                "--size",    fmt::format("{}x{}", shot.size.x, shot.size.y),
                "--quality", shot.quality,
                "--time",    std::to_string(shot.time),
                "--layer",   shot.layer,
                "--frames",  fmt::format("{}:{}", first, last),
                "-o",        folder / ("%d." + shot.format)};
    words.insert(words.end(), shot.arguments.begin(), shot.arguments.end());
    const Finished finished = diorama(words);
    if (finished.status != 0) throw std::runtime_error(finished.err);
    std::vector<Picture> frames;
    for (int frame = first; frame <= last; ++frame)
        frames.push_back(read_picture(folder / fmt::format("{}.{}", frame, shot.format)));
    return frames;
}

/// Moves a vector evenly for ten seconds.
inline std::string glide(const std::string& target, glm::dvec3 from, glm::dvec3 a_second) {
    return fmt::format("\n[[track]]\ntarget = '{}'\n"
                       "keys = [{{ at = 0, value = {} }}, {{ at = 10, value = {} }}]\n",
                       target, toml(from), toml(from + 10.0 * a_second));
}

/// Writes a cube from -1 to 1, and returns its `file` key.
inline std::string cube(const Scratch& folder, const std::string& material = "Kd 1 1 1") {
    folder.write("cube.mtl", "newmtl it\n" + material + "\n");
    return fmt::format("file = '{}'\n", folder.write("cube.obj", R"(mtllib cube.mtl
usemtl it
v -1 -1 -1
v 1 -1 -1
v 1 1 -1
v -1 1 -1
v -1 -1 1
v 1 -1 1
v 1 1 1
v -1 1 1
f 4 3 2 1
f 5 6 7 8
f 1 2 6 5
f 2 3 7 6
f 3 4 8 7
f 4 1 5 8
)"));
}

/// Only what glows shows, and the film adds nothing to it.
inline const std::string in_the_dark =
    entry("steady_sun", "strength = 0") + entry("post", "bloom = 0\ndither = false\nadapt = false");

} // namespace dio::test
