// What a scene can say about its weather.
#pragma once

#include <diorama/params.hpp>

namespace weather {

struct Settings {
    float wind_speed = 3;
    float wind_direction = 65;
    float gusts = 0.7f;
    float fog = 0;
    float fog_thickness = 0;
    float fog_base = 0;
    float mist = 0;
    float mist_thickness = 30;
    std::optional<float> mist_base;
    float mist_banks = 0.5f;
    float rain = 0;
    float snow = 0;
    std::optional<float> overcast;
    float lightning = 0;
    float transition = 2;

    void declare(dio::Params& params) {
        params.add("wind_speed", wind_speed, "The wind's mean speed").unit("m/s").range(0, 60);
        params
            .add("wind_direction", wind_direction,
                 "The azimuth that the wind travels to, clockwise from north: 90 blows east")
            .unit("degrees")
            .range(-360, 720)
            .cyclic();
        params.add("gusts", gusts, "From a steady wind to one that lulls and doubles").range(0, 1);
        params.add("fog", fog, "Density: visibility is exp(-(fog × distance)²)")
            .unit("1/m")
            .range(0, 2);
        params
            .add("fog_thickness", fog_thickness,
                 "The rise over which fog thins to 37%; 0 for even fog")
            .unit("m")
            .range(0, 5000);
        params.add("fog_base", fog_base, "The height at which fog starts to thin")
            .unit("m")
            .range(-10000, 10000);
        params.add("mist", mist, "The extinction of a mist that takes light and shadow")
            .unit("1/m")
            .range(0, 2);
        params
            .add("mist_thickness", mist_thickness,
                 "The rise over which mist thins to 37%; 0 for even mist")
            .unit("m")
            .range(0, 5000);
        params
            .add("mist_base", mist_base,
                 "The height at which mist starts to thin; by default, that of the land or water "
                 "at the origin")
            .unit("m")
            .range(-10000, 10000);
        params.add("mist_banks", mist_banks, "From even mist to banks with clear air between")
            .range(0, 1);
        params.add("rain", rain, "From dry to a downpour").range(0, 1);
        params.add("snow", snow, "From none to a blizzard with full cover").range(0, 1);
        params.add("overcast", overcast, "How far the sky closes in; else it follows rain and snow")
            .range(0, 1);
        params.add("lightning", lightning, "Strikes a minute. They flash the whole picture")
            .unit("1/min")
            .range(0, 60);
        params.add("transition", transition, "How long the weather takes to follow a change")
            .unit("s")
            .range(0, 600);
    }
};

} // namespace weather
