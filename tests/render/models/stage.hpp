// Small models and scenes round them.
#pragma once

#include "support/render.hpp"

#include <fmt/format.h>
#include <gmock/gmock.h>

namespace dio::test {

/// From -1 to 1 in x and y, facing +Z, with a whole texture on it.
inline const std::string square_obj = "v -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\n"
                                      "vt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\nf -4/-4 -3/-3 -2/-2 -1/-1\n";

/// Nothing in the background is red.
inline bool is_red(glm::vec3 color) {
    return color.r > 0.02f && color.r > 3 * color.g && color.r > 3 * color.b;
}

class ModelStage : public testing::Test {
protected:
    /// Writes NAME.obj with one material, and returns its `file` key.
    std::string model(const std::string& name, const std::string& mtl,
                      const std::string& obj = square_obj) const {
        folder.write(name + ".mtl", "newmtl it\n" + mtl);
        const std::string header = fmt::format("mtllib {}.mtl\nusemtl it\n", name);
        return fmt::format("file = '{}'\n", folder.write(name + ".obj", header + obj));
    }

    static std::string object(const std::string& keys) {
        return "[[plugin.object]]\n" + keys + "\n";
    }

    /// `tables` follow the plugin's own keys.
    std::string scene(const std::string& tables) const {
        return camera.toml() + "[[plugin]]\nname = 'models'\n" + tables;
    }

    /// The pixel that shows a point.
    glm::vec3 seen_at(const Picture& picture, glm::dvec3 point) const {
        return picture.at(camera.project(point, picture.size));
    }

    Scratch folder;
    Camera camera{.position = {0, 0, 4}, .look_at = {0, 0, 0}};
};

} // namespace dio::test
