// The plugin's parameters.
#pragma once

#include "limits.hpp"
#include "mesh.hpp"

#include <diorama/params.hpp>

namespace models {

enum class Support { nothing, land, water };

enum class Measure { side, sphere };
enum class Filter { as_in_file, linear, nearest };

/// What objects and scatters have in common: a model, and how it looks.
struct Figure {
    dio::Path file;
    Up up = Up::y;
    std::optional<double> size;
    Measure measure = Measure::side;
    std::optional<float> sway;
    float glow = 1;
    bool night_only = false;
    std::string animation;
    double animation_speed = 1;
    std::string variant;
    std::string category;
    std::optional<glm::vec3> color;
    dio::Path texture;
    std::optional<float> roughness;
    std::optional<float> metallic;
    Alpha alpha = Alpha::guess;
    Filter filter = Filter::as_in_file;
    std::optional<bool> foliage;
    std::string place;

    void declare(dio::Params& params) {
        params.locate(place);
        params.add("file", file, "A model: glTF, OBJ, or any format that a reader knows")
            .required();
        params.add("up", up, "The axis that points up in the file").choices("y|z");
        params.add("fit", size, "Scales the longest side to this; without it, units are metres")
            .unit("m")
            .range(1e-3, 1e5);
        params.add("fit_by", measure, "What `fit` measures: the longest side, or a sphere round it")
            .choices("side|sphere");
        params.add("sway", sway, "How far it bends in the wind; 1 for plants and 0 for the rest")
            .range(0, 4);
        params.add("glow", glow, "Multiplies the light that its materials and lamps give off")
            .range(0, 1000);
        params.add("night_only", night_only, "Glows only from dusk to dawn");
        params.add("animation", animation,
                   "The name of a clip to play over and over; \"*\" for the first, if any");
        params.add("animation_speed", animation_speed, "Multiplies the clip's time")
            .range(-100, 100);
        params.add("variant", variant, "The name of one of a glTF file's sets of materials");
        params.add("class", category, "Its name in the `class` layer; without it, tree or object");
        declare_overrides(params);
    }

    void declare_overrides(dio::Params& params) {
        params.add("color", color, "Replaces its materials' colours; textures still multiply it")
            .color();
        params.add("texture", texture, "Replaces its materials' colour textures");
        params.add("roughness", roughness, "Replaces its materials' own, from polished to matte")
            .range(0, 1);
        params.add("metallic", metallic, "Replaces its materials' own; 1 is bare metal")
            .range(0, 1);
        params.add("alpha", alpha, "What its alpha means: nothing, holes or a veil")
            .choices("auto|opaque|mask|blend");
        params.add("filter", filter, "How its textures are enlarged; nearest keeps pixel art sharp")
            .choices("auto|linear|nearest");
        params.add("foliage", foliage,
                   "Whether its cut-outs are leaves; without it, their names and colours tell");
    }
};

struct Object : Figure {
    glm::dvec3 position{0};
    glm::dvec3 rotation{0};
    double scale = 1;
    bool center = false;
    Support on = Support::nothing;
    double spin = 0;
    std::optional<glm::dvec3> axis;
    std::optional<glm::dvec3> pivot;
    std::string part;
    std::string camera;

    void declare(dio::Params& params) {
        Figure::declare(params);
        params.add("position", position, "Where its origin is; with `on`, y is an offset")
            .unit("m")
            .range(-1e8, 1e8);
        params.add("rotation", rotation, "Turns it about X, then Y, then Z")
            .unit("degrees")
            .range(-1e6, 1e6);
        params.add("scale", scale, "Multiplies its size").range(1e-6, 1e6);
        params.add("centered", center, "Puts the middle of its bounding box at `position`");
        params.add("on", on, "Stands it on the land, or floats it on the waves")
            .choices("nothing|land|water");
        params.add("spin", spin, "How fast it turns, counter-clockwise about `axis`")
            .unit("degrees/s")
            .range(-3600, 3600);
        params.add("axis", axis, "The axis of the spin, in the file's coordinates; otherwise up")
            .range(-1e6, 1e6);
        params.add("pivot", pivot, "A point on that axis; otherwise the middle of what spins")
            .range(-1e9, 1e9);
        params.add("part", part,
                   "The object, group or node of the file that spins, if not all of it");
        params.add("camera", camera,
                   "The name of a camera in its file to look through; \"*\" for the first");
    }
};

struct Scatter : Figure {
    enum class Where { land, water };

    double per_hectare = 10;
    Where on = Where::land;
    glm::vec2 scale{0.8f, 1.2f};
    glm::dvec2 height{-1e5, 1e5};
    glm::vec2 slope{0, 30};
    glm::vec2 fertility{0, 1};
    float clumping = 0.5f;
    double grove_size = 60;
    float align = 0;
    double offset = 0;
    double drift = 4;
    std::optional<double> distance;
    std::optional<double> clearance;

    void declare(dio::Params& params) {
        Figure::declare(params);
        params.add("per_hectare", per_hectare, "Copies in 100 x 100 m, wherever the rules allow")
            .range(0, 1e5);
        params.add("on", on, "Dry land away from sites, or water away from shores")
            .choices("land|water");
        params.add("scale_range", scale, "The smallest and the largest copy").range(1e-4, 1e4);
        params.add("height_range", height, "The lowest and the highest land to stand on")
            .unit("m")
            .range(-1e5, 1e5);
        params.add("slope_range", slope, "The gentlest and the steepest land to stand on")
            .unit("degrees")
            .range(0, 90);
        params
            .add("fertility_range", fertility,
                 "The land to stand on, from sand and rock (0) to meadow")
            .range(0, 1);
        params.add("clumping", clumping, "From evenly spread to groves with none between")
            .range(0, 1);
        params.add("grove_size", grove_size, "The width of a typical grove")
            .unit("m")
            .range(1, 1e4);
        params.add("align", align, "From upright like a tree to lying on the slope like a rock")
            .range(0, 1);
        params.add("offset", offset, "Raises or sinks every copy").unit("m").range(-1e3, 1e3);
        params.add("drift", drift, "How far a floating copy wanders").unit("m").range(0, 100);
        params
            .add("clearance", clearance,
                 "Keeps copies this far from the boxes of objects that do not float")
            .unit("m")
            .range(0, 1000);
        params.add("distance", distance, "How far copies are drawn; otherwise 80 times their size")
            .unit("m")
            .range(1, 1e5);
    }
};

struct Settings {
    std::vector<Object> objects;
    std::vector<Scatter> scatters;
    double spin = 1;
    float glow = 1;
    float detail = 1;

    void declare(dio::Params& params) {
        params.add("object", objects, "Models, each in a place of its own").range(0, max_objects);
        params.add("scatter", scatters, "Models strewn over endless land or water")
            .range(0, max_scatters);
        params.add("spin_scale", spin, "Multiplies the spin of every object").range(-100, 100);
        params.add("glow", glow, "Multiplies the glow of everything").range(0, 100);
        params.add("detail", detail, "Multiplies the distances at which models are simplified")
            .range(0.25, 100);
    }
};

} // namespace models
