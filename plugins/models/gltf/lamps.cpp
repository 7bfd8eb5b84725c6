#include "lamps.hpp"

#include "limits.hpp"

#include <glm/common.hpp>

#include <numbers>

namespace models::gltf {

std::optional<ModelLamp> read_lamp(const Json& root, size_t node) {
    const Json number = root["nodes"].at(node).extension("KHR_lights_punctual")["light"];
    if (!number) return std::nullopt;
    const Json light = number.item_of(root.extension("KHR_lights_punctual")["lights"]);
    const std::string type = light["type"].required().text();
    if (type != "point" && type != "spot" && type != "directional")
        light["type"].refuse("must be point, spot or directional");

    // White matte spreads an illuminance of pi into a radiance of 1.
    constexpr double half_turn = std::numbers::pi;
    const auto strength = static_cast<float>(light["intensity"].within(1, 0, 1e9) / half_turn);
    ModelLamp lamp{.color = glm::clamp(light["color"].numbers(glm::vec3(1)), 0.0f, 1.0f) * strength,
                   .is_distant = type == "directional"};
    constexpr double unnoticed = 1e-3;
    lamp.range = light["range"].within(0, 0, max_coordinate);
    if (lamp.range == 0) lamp.range = static_cast<float>(std::sqrt(strength / unnoticed));
    if (type == "spot") {
        lamp.outer_cone =
            light["spot"]["outerConeAngle"].within(half_turn / 4, 1e-3, half_turn / 2);
        lamp.inner_cone = light["spot"]["innerConeAngle"].within(0, 0, lamp.outer_cone);
    }
    return lamp;
}

std::optional<ModelCamera> read_camera(const Json& root, size_t node) {
    const Json number = root["nodes"].at(node)["camera"];
    if (!number) return std::nullopt;
    const Json camera = number.item_of(root["cameras"]);
    const bool is_orthographic = camera["type"].text() == "orthographic";
    const Json lens = camera[is_orthographic ? "orthographic" : "perspective"];
    return ModelCamera{.name = camera["name"].text(),
                       .node_name = root["nodes"].at(node)["name"].text(),
                       .fov = is_orthographic ? 0 : lens["yfov"].within(1, 1e-3, 3.1),
                       .extent = is_orthographic ? 2 * std::abs(lens["ymag"].number(1)) : 0,
                       .near = lens["znear"].within(0, 0, max_coordinate),
                       .far = lens["zfar"].within(0, 0, max_coordinate)};
}

} // namespace models::gltf
