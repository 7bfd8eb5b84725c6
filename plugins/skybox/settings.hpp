// The parameters of the skybox.
#pragma once

#include "face_names.hpp"

#include <diorama/params.hpp>

namespace skybox {

/// In the order of the constants in sky.glsl.
enum class Source { computed, flat, image };

/// In the order of the constants in cloud_map.glsl.
enum class CloudType { cumulus, stratus, storm };

/// The files of an image sky.
struct ImageFiles {
    dio::Path file;
    std::array<dio::Path, face_count> faces;

    bool operator==(const ImageFiles&) const = default;
};

struct Settings {
    ImageFiles image;
    float rotation = 0;
    float brightness = 1;
    std::optional<glm::vec3> color;
    double time_of_day = 15;
    double day_length = 0;
    std::optional<double> night_length;
    std::optional<glm::dvec2> location;
    std::string date;
    std::optional<double> utc_offset;
    std::optional<glm::vec2> sun;
    std::optional<float> clouds;
    CloudType cloud_type = CloudType::cumulus;
    std::optional<double> cloud_base;
    float cloud_shadows = 0.7f;
    float haze = 1;
    std::optional<float> horizon;

    void declare(dio::Params& params) {
        params
            .add("time_of_day", time_of_day,
                 "The hour at time 0; without a date, the sun is up from 6 to 18")
            .unit("h")
            .range(0, 24)
            .cyclic();
        params.add("day_length", day_length, "How long a day and a night last; 0 stops the clock")
            .unit("s")
            .range(0, 1e7);
        params
            .add("night_length", night_length,
                 "How long the hours from 19 to 5 last, if not their share of day_length")
            .unit("s")
            .range(1, 1e7);
        params
            .add("location", location,
                 "Latitude and longitude, for the real sun and moon; default: the land's")
            .unit("degrees")
            .range(-180, 360);
        params.add("date", date, R"(The day, as "2026-06-21"; with only a location, an equinox)");
        params
            .add("utc_offset", utc_offset,
                 "How far time_of_day is ahead of UTC; default: by the longitude")
            .unit("h")
            .range(-14, 14);
        params
            .add("sun", sun, "Azimuth and elevation of the sun, instead of the clock's or image's")
            .unit("degrees")
            .range(-360, 360);
        params.add("clouds", clouds, "Cloud cover; without it 0.35, or 0 with a file or a color")
            .range(0, 1);
        params.add("cloud_type", cloud_type, "Fair heaps, a low sheet, or dark towers")
            .choices("cumulus|stratus|storm");
        params
            .add("cloud_base", cloud_base,
                 "The height of their undersides; default: to suit the type, over the land at the "
                 "origin")
            .unit("m")
            .range(-1e4, 2e4);
        params.add("cloud_shadows", cloud_shadows, "How much of the sunlight a cloud takes away")
            .range(0, 1);
        params.add("haze", haze, "Thickness of the distance haze, which a flat color does not have")
            .range(0, 50);
        params
            .add("horizon", horizon,
                 "Lowers the sky to meet the land at this share of the camera's `far`, for a land "
                 "that is seen whole")
            .range(0.05, 10);
        params.add("color", color, "A flat sky, and the ambient light, instead of the atmosphere")
            .color();
        params.add("file", image.file, "A folder of cube faces, a panorama or a cube cross");
        params.add("front", image.faces[front], "The cube face to the north, named on its own");
        params.add("back", image.faces[back], "The cube face to the south");
        params.add("right", image.faces[right], "The cube face to the east");
        params.add("left", image.faces[left], "The cube face to the west");
        params.add("top", image.faces[top], "The cube face overhead");
        params.add("bottom", image.faces[bottom], "The cube face underfoot, which may be left out");
        params.add("rotation", rotation, "Turns an image sky clockwise, as seen from above")
            .unit("degrees")
            .range(-360, 360)
            .cyclic();
        params.add("brightness", brightness, "Multiplies an image sky and the light that it gives")
            .range(0, 100);
    }

    Source source() const {
        if (image != ImageFiles{}) return Source::image;
        return color ? Source::flat : Source::computed;
    }

    float cloud_amount() const { return clouds.value_or(source() == Source::computed ? 0.35f : 0); }
};

} // namespace skybox
