#include "controls.hpp"

#include "library/input/keys.hpp"
#include "library/input/tour.hpp"

#include <diorama/frame.hpp>

namespace dio {
namespace {

bool is_bound(const Scene& scene, std::string_view key) {
    return std::ranges::count(scene.keys, key, &KeyBinding::key) > 0;
}

Numbers to_numbers(glm::dvec3 vector) {
    return {vector.x, vector.y, vector.z};
}

/// Whether the last frame was not drawn from where the scene's own keys say.
bool is_elsewhere(const Renderer& renderer) {
    const Camera own(renderer.scene["camera"]);
    const Camera& drawn = renderer.camera();
    return renderer.scene["camera"].flag("guided") &&
           (dio::xz(own.position) != dio::xz(drawn.position) || own.forward != drawn.forward);
}

} // namespace

void Controls::apply(const Events& events, double seconds, Renderer& renderer) {
    Scene& scene = renderer.scene;
    for (const std::string& key : events.pressed) {
        if (!is_bound(scene, key)) press(key, renderer);
        for (const KeyBinding& binding : scene.keys)
            if (binding.key == key) press_key(binding, scene.sections);
    }
    for (const KeyBinding& binding : scene.keys)
        if (events.held.contains(binding.key)) hold_key(binding, scene.sections, seconds);

    if (renderer.tracks_start && renderer.time() > *renderer.tracks_start + tour_length(scene))
        renderer.tracks_start.reset();
    fly(events, seconds, renderer);
}

void Controls::press(const std::string& key, Renderer& renderer) {
    Scene& scene = renderer.scene;
    if (key == "1" || key == "2" || key == "3")
        scene.set("camera.draw", {static_cast<double>(key[0] - '1')});
    if (key == "f11") scene.set("window.fullscreen", {1 - scene["window"].number("fullscreen")});
    if (key == "p") {
        renderer.tracks_start =
            renderer.tracks_start ? std::nullopt : std::optional(renderer.time());
        paused = false;
        renderer.forget_history();
    }
    if (key == "space") paused = !paused;
    if (key == "tab") shows_panel = !shows_panel;
    if (key == "f1") shows_help = !shows_help;
    if (key == "f12") wants_screenshot = true;
    if (key == "escape") wants_to_quit = true;
}

void Controls::fly(const Events& events, double seconds, Renderer& renderer) {
    Scene& scene = renderer.scene;
    const auto held = [&](std::string_view key) {
        return events.held.contains(key) && !is_bound(scene, key);
    };
    const auto axis = [&](std::string_view less, std::string_view more) {
        return (held(more) ? 1.0 : 0.0) - (held(less) ? 1.0 : 0.0);
    };

    // From where the camera is drawn, so that it does not sink into the ground that holds it up.
    Camera camera(scene["camera"]);
    if (scene["camera"].flag("collide") && camera.position.x == renderer.camera().position.x &&
        camera.position.z == renderer.camera().position.z)
        camera.position.y = std::max(camera.position.y, renderer.camera().position.y);
    // Likewise from where a plugin or a location has put it.
    const bool is_guided = is_elsewhere(renderer);
    if (is_guided) camera = renderer.camera();

    // Turning is in fields of view, so that it is as steady zoomed in.
    constexpr double turn_per_second = 1.4;
    constexpr double turn_per_pixel = 1.0 / 450;
    const glm::dvec2 turn =
        glm::dvec2(axis("left", "right"), axis("down", "up")) * turn_per_second * seconds +
        events.drag * glm::dvec2(1, -1) * turn_per_pixel;
    const bool orbits =
        scene["window"].flag("controls") && (turn != glm::dvec2(0) || events.scroll != 0);
    constexpr double degrees_a_turn = 120;
    if (orbits) orbit(camera, turn * degrees_a_turn, events.scroll);
    const Steering steering{{axis("a", "d"), axis("q", "e"), axis("s", "w")},
                            held("shift"),
                            orbits ? glm::dvec2(0) : turn * camera.fov,
                            orbits ? 0 : events.scroll};
    if (!flight_.steer(camera, steering, renderer.camera().speed, seconds) && !orbits) return;

    // Taking the controls ends a tour; the end of a glide does not.
    if (steering.thrust != glm::dvec3(0) || turn != glm::dvec2(0)) renderer.tracks_start.reset();
    if (is_guided) scene.set("camera.guided", {0});
    constexpr double least_focus = 0.01; // Metres.
    scene.set("camera.position", to_numbers(camera.position));
    scene.set("camera.look_at",
              to_numbers(camera.position + camera.forward * std::max(camera.focus, least_focus)));
    if (steering.zoom != 0) scene.set("camera.fov", {camera.fov});
}

void Controls::set_pivot(Renderer& renderer, glm::dvec3 point) {
    renderer.tracks_start.reset();
    if (is_elsewhere(renderer)) renderer.scene.set("camera.guided", {0});
    renderer.scene.set("camera.position", to_numbers(renderer.camera().position));
    renderer.scene.set("camera.look_at", to_numbers(point));
}

} // namespace dio
