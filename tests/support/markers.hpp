// Glowing boxes to look for in reflections, and a count of the views that draw them.
#pragma once

#include "render.hpp"

#include <fmt/format.h>
#include <glm/geometric.hpp>

#include <sstream>

namespace dio::test {

/// A scene's entry for a black cube that glows red, from a plugin that knows of no other.
inline std::string marker(glm::dvec3 position, double size = 0.4, std::string_view id = "marker") {
    return fmt::format("[[plugin]]\nname = 'box'\nid = '{}'\n[[plugin.box]]\nposition = {}\n"
                       "size = {}\ncolor = [0, 0, 0]\nemission = [3, 0, 0]\n",
                       id, toml(position), toml(glm::dvec3(size)));
}

inline bool is_marked(glm::vec3 color) {
    return color.r > color.g + 0.02f;
}

/// The middle of the red glow within some pixels of a place, weighted by its strength.
inline std::optional<glm::dvec2> find_marker(const Picture& picture, glm::dvec2 near,
                                             double radius = 10) {
    glm::dvec3 sum(0);
    for (int y = 0; y < picture.size.y; ++y)
        for (int x = 0; x < picture.size.x; ++x) {
            const glm::vec3 color = picture.at({x, y});
            const glm::dvec2 pixel(x + 0.5, y + 0.5);
            if (is_marked(color) && glm::distance(pixel, near) < radius)
                sum += glm::dvec3(pixel, 1) * double{color.r - color.g};
        }
    return sum.z > 0 ? std::optional(glm::dvec2(sum) / sum.z) : std::nullopt;
}

/// Pixels between where a point should be seen and the marker there; infinite if there is none.
inline double marker_error(const Picture& picture, const Camera& camera, glm::dvec3 point) {
    const glm::dvec2 expected = camera.project(point, picture.size);
    const auto found = find_marker(picture, expected);
    return found ? glm::distance(*found, expected) : HUGE_VAL;
}

struct DrawnView {
    glm::ivec2 size{0};
    glm::ivec2 region{0};
};

/// The colour views in a frame of a scene, at 64 x 48 pixels and medium quality.
inline std::vector<DrawnView> drawn_views(const std::string& scene) {
    const Finished finished =
        run_on_scene("render", scene + "[[plugin]]\nname = 'view_census'\n", {"--quality=medium"});
    if (finished.status != 0) throw std::runtime_error(finished.err);
    std::vector<DrawnView> views;
    std::istringstream lines(finished.err);
    for (std::string line; std::getline(lines, line);) {
        const size_t start = line.find("view ");
        if (start == std::string::npos) continue;
        DrawnView& view = views.emplace_back();
        std::istringstream(line.substr(start + 5)) >> view.size.x >> view.size.y >> view.region.x >>
            view.region.y;
    }
    return views;
}

} // namespace dio::test
