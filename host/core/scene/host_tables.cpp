#include "host_tables.hpp"

#include <diorama/frame.h>

namespace dio {

std::span<const HostTable> host_tables() {
    // Each row: name, help, type, default, range, unit, choices.
    // clang-format off
    static const std::vector<HostTable> tables{
        {"scene", "The keys at the top of the file", {
            {.name = "quality",
             .help = "How much detail to draw; without it, high, or in a window what the renderer can afford",
             .type = DIO_ENUM, .value = {DIO_QUALITY_HIGH},
             .choices = {"low", "medium", "high", "ultra"}, .optional = true},
            {"seed", "The source of all randomness", DIO_INT, {0}, 0, UINT32_MAX},
        }},
        {"camera", "The main view", {
            {"position", "Where the camera is", DIO_VEC3, {0, 12, 40}, -1e9, 1e9, "m"},
            {"look_at", "A point in the middle of the picture", DIO_VEC3, {0, 4, 0}, -1e9, 1e9, "m"},
            {.name = "location", .help = "Its latitude and longitude on a georeferenced land; y in `position` is then above the ground",
             .type = DIO_VEC2, .min = -180, .max = 360, .unit = "degrees", .optional = true},
            {.name = "look_at_location", .help = "The same for `look_at`",
             .type = DIO_VEC2, .min = -180, .max = 360, .unit = "degrees", .optional = true},
            {"guided", "Let those two, and plugins, place the camera; flying it turns this off", DIO_BOOL, {1}},
            {"fov", "The vertical field of view", DIO_FLOAT, {55}, 1, 150, "degrees"},
            {"fov_side", "The side that `fov` spans; the shorter keeps things in a tall picture", DIO_ENUM, {0}, 0, 0, "",
             {"height", "shorter"}},
            {"roll", "Turns the camera clockwise about its axis, as seen from behind", DIO_FLOAT, {0}, -3600, 3600, "degrees"},
            {"projection", "A panorama shows all 360 by 180 degrees", DIO_ENUM, {0}, 0, 0, "",
             {"perspective", "orthographic", "panorama"}},
            {.name = "extent", .help = "How high an orthographic picture is; without it, what `fov` spans at `look_at`",
             .value = {100}, .min = 1e-3, .max = 1e6, .unit = "m", .optional = true},
            {.name = "focal", .help = "The focal lengths across and down, in place of `fov`; if orthographic, pixels a metre",
             .type = DIO_VEC2, .value = {700, 700}, .min = 1e-4, .max = 1e6, .unit = "pixels", .optional = true},
            {.name = "principal", .help = "Where the axis meets the picture, from its top left corner; without it, the middle",
             .type = DIO_VEC2, .min = -1e6, .max = 1e6, .unit = "pixels", .optional = true},
            {"near", "The nearest distance that is drawn", DIO_FLOAT, {0.1}, 0.001, 100, "m"},
            {"far", "The farthest distance that is drawn", DIO_FLOAT, {4000}, 1, 1e6, "m"},
            {"collide", "Stay above ground and water", DIO_BOOL, {1}},
            {"speed", "Flying speed in the window", DIO_FLOAT, {12}, 0.01, 1e4, "m/s"},
            {"draw", "How geometry is drawn", DIO_ENUM, {0}, 0, 0, "",
             {"solid", "wireframe", "points"}},
        }},
        {"window", "The window, and the default size of a render", {
            {"size", "Width and height", DIO_VEC2, {1280, 720}, 1, 32768, "pixels"},
            {"fullscreen", "Fill the screen", DIO_BOOL, {0}},
            {"vsync", "Wait for the display's refresh", DIO_BOOL, {1}},
            {"controls", "What dragging does: turn the camera, or circle `look_at`", DIO_ENUM, {0}, 0, 0, "", {"fly", "orbit"}},
            {"time", "The clock as the window opens, and the default --time of a still", DIO_FLOAT, {0}, 0, 1e9, "s"},
            {.name = "target_fps",
             .help = "The frame rate to hold by drawing less, or 0 never to; without it, "
                     "one that suits the renderer unless `quality` is set",
             .min = 0, .max = 500, .unit = "frames/s", .optional = true},
        }},
        {"views", "How much of the main view is drawn, and of those that plugins ask for, such as reflections", {
            {.name = "scale",
             .help = "The share of the picture's width and height to draw, and then enlarge; without it 1, "
                     "or at low quality down to a half, to leave 450 rows",
             .value = {1}, .min = 0.1, .max = 1, .optional = true},
            {.name = "depth", .help = "How deep views may nest; without it, 1, 2, 3 or 5 by quality",
             .type = DIO_INT, .min = 0, .max = 16, .optional = true},
            {.name = "budget",
             .help = "Views a frame, of which nested ones get half at most; without it, 4, 12, 20 or 40 by quality",
             .type = DIO_INT, .min = 0, .max = 256, .optional = true},
        }},
    };
    // clang-format on
    return tables;
}

std::vector<std::string> table_names() {
    std::vector<std::string> names;
    for (const HostTable& table : host_tables().subspan(1))
        names.emplace_back(table.id);
    names.insert(names.end(), {"passes", "keys"});
    return names;
}

std::vector<std::string> top_level_keys() {
    std::vector<std::string> keys = table_names();
    keys.insert(keys.end(), {"extends", "order", "plugin", "track"});
    for (const ParamSpec& spec : host_tables().front().specs)
        keys.push_back(spec.name);
    return keys;
}

} // namespace dio
