// Shader files, added to scenes with --with.
#pragma once

#include "../history/film.hpp"

namespace dio::test {

class Workshop : public testing::Test {
protected:
    /// Has every later render add it.
    void with(const std::string& name, const std::string& text) {
        shot.arguments.insert(shot.arguments.end(), {"--with", folder.write(name, text)});
    }
    void plugin(const std::string& header, const std::string& code,
                const std::string& name = "mine") {
        with(name + ".glsl", "/* diorama\n" + header + "\n*/\n" + code);
    }
    void set(const std::string& assignment) {
        shot.arguments.insert(shot.arguments.end(), {"--set", assignment});
    }

    Picture seen(const std::string& scene = "", const std::string& layer = "color") const {
        Shot one = shot;
        one.layer = layer;
        return render(scene, one);
    }
    Finished outcome(const std::string& scene = "") const {
        return run_on_scene("render", scene, shot.arguments);
    }

    static std::string effect_of(const std::string& result) {
        return "vec3 self_effect(vec3 color, vec2 uv) { return " + result + "; }\n";
    }

    Scratch folder;
    Shot shot{.size = {32, 32}};
};

/// Two boxes that face the camera from 7 m, a red one to the left of a green one.
inline const std::string two_boxes =
    Camera{}.toml() +
    entry(
        "box",
        "box = [{ position = [-5, 0, -8], size = [10, 6, 2], color = [1, 0, 0], roughness = 0.25 },"
        " { position = [5, 0, -8], size = [10, 6, 2], color = [0, 1, 0] }]");

} // namespace dio::test
