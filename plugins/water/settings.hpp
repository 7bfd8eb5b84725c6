#pragma once

#include "waves.hpp"

#include <diorama/params.hpp>

namespace water {

/// A wave as the scene lists it.
struct WaveSettings {
    Shape shape = Shape::sine;
    double amplitude = 0.1;
    double wavelength = 8;
    std::optional<double> speed;
    std::optional<double> direction;
    std::optional<glm::dvec2> center;
    double decay = 0;
    double falloff = 0;
    std::string place;

    void declare(dio::Params& params) {
        params.add("shape", shape, "A sine with sharpened crests, or a trochoid")
            .choices("sine|gerstner");
        params.add("amplitude", amplitude, "Half the height from trough to crest")
            .unit("m")
            .range(0, 100);
        params.add("wavelength", wavelength, "From crest to crest").unit("m").range(0.01, 1e4);
        params.add("speed", speed, "Of the crests; by default as in deep water")
            .unit("m/s")
            .range(-1000, 1000);
        params.add("direction", direction, "The azimuth that it travels to; by default north")
            .unit("degrees")
            .range(-720, 720);
        params.add("center", center, "Makes it a circular wave that spreads from this x and z")
            .unit("m")
            .range(-1e7, 1e7);
        params.add("decay", decay, "The amplitude falls by exp(-decay * time)")
            .unit("1/s")
            .range(0, 100);
        params
            .add("falloff", falloff,
                 "And by exp(-falloff * distance) from its or the water's centre")
            .unit("1/m")
            .range(0, 100);
        params.locate(place);
    }
};

enum class Shading { pixel, vertex };

struct Settings {
    double level = 0;
    std::optional<glm::dvec2> size;
    glm::dvec2 center{0};
    std::vector<WaveSettings> waves;
    double swell = 1;
    std::optional<double> fetch;
    float spray = 1;
    float porthole = 0.15f;
    std::optional<float> ripples;
    glm::vec3 color{0.003f, 0.032f, 0.095f};
    glm::vec3 shallow_color{0.02f, 0.36f, 0.40f};
    float clarity = 12;
    float foam = 1;
    float caustics = 1;
    float distortion = 1;
    Shading shading = Shading::pixel;
    std::optional<float> resolution;
    dio::Path normal_map;
    dio::Path dudv_map;

    void declare(dio::Params& params) {
        params.add("level", level, "The height of the still surface").unit("m").range(-1e5, 1e5);
        params.add("size", size, "A lake's extent in x and z; without it, a sea to the horizon")
            .unit("m")
            .range(0, 1e6);
        params.add("center", center, "A lake's middle, in x and z").unit("m").range(-1e7, 1e7);
        params.add("wave", waves, "The waves; with none, they follow the wind").range(0, 32);
        params.add("swell", swell, "Scales the waves that follow the wind").range(0, 3);
        params
            .add("fetch", fetch,
                 "Open water upwind, for waves of true height; without it they stay low")
            .unit("m")
            .range(1, 1e7);
        params.add("spray", spray, "The amount that a gale blows off the crests").range(0, 3);
        params
            .add("porthole", porthole,
                 "A camera this near to the surface sees above and below it at once")
            .unit("m")
            .range(0, 2);
        params
            .add("ripples", ripples, "Strength of the fine ripples; by default from wind or waves")
            .range(0, 4);
        params.add("color", color, "The albedo of deep water").color().range(0, 1);
        params.add("shallow_color", shallow_color, "The colour that shallow water gives its bed")
            .color()
            .range(0, 1);
        params.add("clarity", clarity, "The depth at which the bed is all but lost from sight")
            .unit("m")
            .range(0.05, 1000);
        params.add("foam", foam, "The amount of foam on shores and crests").range(0, 3);
        params.add("caustics", caustics, "Strength of the light patterns on the bed").range(0, 3);
        params.add("distortion", distortion, "How far ripples bend reflection and refraction")
            .range(0, 4);
        params.add("shading", shading, "Lights each pixel, or each vertex (Gouraud)")
            .choices("pixel|vertex");
        params
            .add("resolution", resolution,
                 "Of the reflection, or 0 for only the sky; by default from quality")
            .range(0, 1);
        params.add("normal_map", normal_map,
                   "A tiling, green-up normal map to replace the ripples'");
        params.add("dudv_map", dudv_map, "A DuDv map of the same size, to replace the ripples'");
    }
};

} // namespace water
