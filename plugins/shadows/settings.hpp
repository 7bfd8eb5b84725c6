#pragma once

#include <diorama/params.hpp>

namespace shadows {

struct Settings {
    double distance = 200;
    double horizon = 6000;
    float strength = 1;
    float bias = 1;
    std::optional<float> occlusion;
    float occlusion_radius = 2.5f;
    std::optional<float> sun_size;
    std::optional<int> resolution;
    std::optional<int> softness;

    void declare(dio::Params& params) {
        params.add("distance", distance, "How far detailed shadows reach; less is sharper")
            .unit("m")
            .range(1, 20000);
        params.add("horizon", horizon, "How far the coarse shadows of hills reach; 0 for none")
            .unit("m")
            .range(0, 200000);
        params.add("strength", strength, "The share of the sun's light that a shadow takes away")
            .range(0, 1);
        params.add("bias", bias, "Scales the margin that keeps a surface from shading itself")
            .range(0, 8);
        params
            .add("occlusion", occlusion,
                 "How dark corners are; by default 1, and 0 at low quality or a medium that is not "
                 "temporal")
            .range(0, 2);
        params
            .add("occlusion_radius", occlusion_radius,
                 "How far a thing hides the sky from what is near it")
            .unit("m")
            .range(0.01, 50);
        params
            .add("sun_size", sun_size,
                 "Shadows soften with the distance from their caster as for a sun this wide; by "
                 "default 0.8, and 0 below high quality")
            .unit("degrees")
            .range(0, 5);
        params.add("map_size", resolution, "The side of each map; by default, as quality affords")
            .unit("texels")
            .range(128, 4096);
        params.add("filter_radius", softness, "The filter's radius; by default, as quality affords")
            .unit("texels")
            .range(1, 5);
    }
};

} // namespace shadows
