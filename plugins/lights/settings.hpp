#pragma once

#include <diorama/params.hpp>

namespace lights {

enum class Support { nothing, land, water };

struct Light {
    glm::dvec3 position{0, 3, 0};
    Support on = Support::nothing;
    glm::vec3 color{1.0f, 0.62f, 0.3f};
    float intensity = 4;
    float range = 15;
    std::optional<float> cone;
    glm::vec3 direction{0, -1, 0};
    float softness = 0.4f;
    bool night_only = false;
    float bulb = 0;
    std::optional<bool> shadows;
    float clearance = 0.5f;

    void declare(dio::Params& params) {
        params.add("position", position, "Where the light is").unit("m");
        params.add("on", on, "Measures its height from the land or the waves below it")
            .choices("nothing|land|water");
        params.add("color", color, "The colour of the light").color();
        params.add("intensity", intensity, "Brightness at one metre, where the noon sun is 1")
            .range(0, 1e6);
        params.add("range", range, "Where the light has faded to nothing")
            .unit("m")
            .range(0.01, 1e4);
        params.add("cone", cone, "The beam's full angle, for a spot; else it shines all round")
            .unit("degrees")
            .range(1, 360);
        params.add("direction", direction, "Where a spot points").range(-1e6, 1e6);
        params.add("softness", softness, "The share of a spot's angle over which its edge fades")
            .range(0, 1);
        params.add("night_only", night_only, "Come on at dusk and go out at dawn");
        params.add("bulb", bulb, "The radius of a glowing bulb that shows the light; 0 for none")
            .unit("m")
            .range(0, 100);
        params.add("shadows", shadows, "Whether it casts shadows; by default, as the plugin says");
        params.add("clearance", clearance, "What is this near casts no shadow, such as its lantern")
            .unit("m")
            .range(0.01, 100);
    }
};

struct Settings {
    float intensity = 1;
    bool shadows = false;
    std::optional<int> shadow_budget;
    std::vector<Light> lights;

    void declare(dio::Params& params) {
        params.add("intensity", intensity, "Multiplies the intensity of every light").range(0, 100);
        params.add("shadows", shadows,
                   "Whether lights that do not say, and those of models, cast shadows");
        params
            .add("shadow_budget", shadow_budget,
                 "The most lights with shadows at once; by default, as quality affords")
            .range(0, 32);
        params.add("light", lights, "The point and spot lights").range(0, 1024);
    }
};

} // namespace lights
