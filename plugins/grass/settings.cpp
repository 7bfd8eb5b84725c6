#include "settings.hpp"

#include <diorama/error.hpp>
#include <fmt/format.h>

#include <algorithm>
#include <numbers>

namespace grass {

void Sphere::declare(dio::Params& params) {
    params.add("position", position, "The centre").unit("m");
    params.add("radius", radius, "The radius").unit("m").range(0, 100);
}

void Settings::declare(dio::Params& params) {
    params.add("density", density, "Blades on a square metre of fertile ground")
        .unit("1/m²")
        .range(0, 2000);
    params.add("distance", distance, "How far from the camera the grass has faded into the ground")
        .unit("m")
        .range(1, 250);
    params.add("height", height, "Length of a typical blade").unit("m").range(0.01, 3);
    params.add("width", width, "Width of a typical blade").unit("m").range(0.001, 0.3);
    params.add("size", size, "The field's extent in x and z, centred on the origin; else endless")
        .unit("m")
        .range(0, 1e7);
    params.add("dryness", dryness, "From lush green to straw").range(0, 1);
    params.add("flowers", flowers, "How thickly wild flowers grow").range(0, 1);
    params.add("seed_heads", seed_heads, "How much of the grass has gone to seed").range(0, 1);
    params.add("stiffness", stiffness, "How firmly blades stand against the wind").range(0.2, 5);
    params.add("recovery", recovery, "How long flattened blades take to stand up again")
        .unit("s")
        .range(0.05, 60);
    params
        .add("camera_radius", camera_radius,
             "The sphere round the camera that parts the grass; 0 for none")
        .unit("m")
        .range(0, 10);
    params.add("sphere", spheres, "Unseen spheres that press the grass aside")
        .range(0, max_spheres);
    params.add("method", method, "How blades become triangles; auto tessellates at ultra quality")
        .choices("auto|strips|tessellation");
    params.add("cull", cull, "Skip blades that are out of view or edge on; off is only slower");
    params.locate(place);
}

void Settings::check_blade_limit() const {
    double area = std::numbers::pi * distance * distance;
    if (size) area = std::min(area, size->x * size->y);
    if (area * density <= max_blades_in_range) return;
    throw dio::InputError(
        place, fmt::format("a density of {} within a distance of {} m is {:.0f} million blades, "
                           "and the limit is {:.0f} million; lower density or distance",
                           density, distance, area * density / 1e6, max_blades_in_range / 1e6));
}

} // namespace grass
