// Renders a scene with the real executable. It exits non-zero on any OpenGL debug error, and so
// every render test fails on one.
#pragma once

#include "picture.hpp"
#include "process.hpp"

namespace dio::test {

struct Shot {
    glm::ivec2 size{160, 120};
    std::string quality = "medium";
    double time = 0;
    std::string layer = "color";
    /// "pfm" gives linear HDR from before tone mapping, or a layer; "png" what a display shows.
    std::string format = "pfm";
    Words arguments = {};
};

/// `scene` is a file or a bundled name. Throws, with the messages, if the render fails.
Picture render_file(const std::string& scene, const Shot& shot = {});
/// The same for the text of a scene.
Picture render(const std::string& text, const Shot& shot = {});

/// Runs a command such as "check" on the text of a scene, saved as scene.toml. "render" is given a
/// small picture to write, for tests that want only its status and messages.
Finished run_on_scene(const std::string& command, const std::string& text, Words arguments = {});

/// Whether the executable takes the paths of a software renderer, rather than those of a GPU.
bool draws_as_software();

/// A camera for a scene, and the geometry of what it sees.
struct Camera {
    glm::dvec3 position{0, 0, 0};
    glm::dvec3 look_at{0, 0, -1};
    double fov = 60;
    double far = 4000;

    /// Its [camera] table, with `collide` off.
    std::string toml() const;
    /// Where a point lands, in pixels from the top left corner.
    glm::dvec2 project(glm::dvec3 point, glm::ivec2 size = Shot{}.size) const;
    /// The point at the centre of a pixel, `depth` metres along the camera's axis.
    glm::dvec3 unproject(glm::ivec2 pixel, double depth, glm::ivec2 size = Shot{}.size) const;
};

/// A vector as a scene spells it.
std::string toml(glm::dvec3 vector);

} // namespace dio::test
