// What keys and the mouse do to a running scene.
#pragma once

#include "core/frame/renderer.hpp"
#include "flight.hpp"
#include "window.hpp"

namespace dio {

class Controls {
public:
    /// Applies one frame's input. A key that the scene binds loses its built-in meaning.
    void apply(const Events& events, double seconds, Renderer& renderer);

    /// Turns the camera to a point, which it then circles.
    static void set_pivot(Renderer& renderer, glm::dvec3 point);

    bool paused = false;
    bool shows_panel = false;
    bool shows_help = false;
    bool wants_screenshot = false;
    bool wants_to_quit = false;

private:
    void press(const std::string& key, Renderer& renderer);
    void fly(const Events& events, double seconds, Renderer& renderer);

    Flight flight_;
};

} // namespace dio
