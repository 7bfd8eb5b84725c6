#include "render.hpp"

#include <fmt/format.h>
#include <glm/geometric.hpp>
#include <glm/mat3x3.hpp>
#include <glm/trigonometric.hpp>

namespace dio::test {
namespace {

/// Columns: right, down and forward. Looking straight up or down, east is to the right.
glm::dmat3 axes(const Camera& camera) {
    const glm::dvec3 forward = glm::normalize(camera.look_at - camera.position);
    const glm::dvec3 across = glm::cross(forward, {0, 1, 0});
    const glm::dvec3 right = glm::length(across) > 0 ? glm::normalize(across) : glm::dvec3(1, 0, 0);
    return {right, glm::cross(forward, right), forward};
}

double focal_length(const Camera& camera, glm::ivec2 size) {
    return size.y / 2.0 / glm::tan(glm::radians(camera.fov) / 2);
}

} // namespace

Picture render_file(const std::string& scene, const Shot& shot) {
    const Scratch scratch;
    const std::string file = scratch / ("picture." + shot.format);
    Words words{"render", scene, "-o", file, "--quality", shot.quality, "--layer", shot.layer};
    words.push_back(fmt::format("--size={}x{}", shot.size.x, shot.size.y));
    words.push_back(fmt::format("--time={}", shot.time));
    words.insert(words.end(), shot.arguments.begin(), shot.arguments.end());
    const Finished finished = diorama(words);
    if (finished.status != 0)
        throw std::runtime_error(fmt::format("exit status {}:\n{}", finished.status, finished.err));
    return read_picture(file);
}

Picture render(const std::string& text, const Shot& shot) {
    return render_file(Scratch().write("scene.toml", text), shot);
}

Finished run_on_scene(const std::string& command, const std::string& text, Words arguments) {
    const Scratch scratch;
    arguments.insert(arguments.begin(), {command, scratch.write("scene.toml", text)});
    if (command == "render")
        arguments.insert(arguments.end(), {"-o", scratch / "picture.png", "--size=64x48"});
    return diorama(arguments);
}

bool draws_as_software() {
    return diorama({"info"}).out.find("a software renderer") != std::string::npos;
}

std::string Camera::toml() const {
    return fmt::format(
        "[camera]\nposition = {}\nlook_at = {}\nfov = {}\nfar = {}\ncollide = false\n",
        test::toml(position), test::toml(look_at), fov, far);
}

glm::dvec2 Camera::project(glm::dvec3 point, glm::ivec2 size) const {
    const glm::dvec3 local = (point - position) * axes(*this);
    return glm::dvec2(size) / 2.0 + glm::dvec2(local) / local.z * focal_length(*this, size);
}

glm::dvec3 Camera::unproject(glm::ivec2 pixel, double depth, glm::ivec2 size) const {
    const glm::dvec2 offset = glm::dvec2(pixel) + 0.5 - glm::dvec2(size) / 2.0;
    return position + axes(*this) * glm::dvec3(offset / focal_length(*this, size), 1) * depth;
}

std::string toml(glm::dvec3 vector) {
    return fmt::format("[{}, {}, {}]", vector.x, vector.y, vector.z);
}

} // namespace dio::test
