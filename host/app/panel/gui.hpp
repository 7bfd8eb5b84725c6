// Dear ImGui on a GLFW window, at the display's scale.
#pragma once

#include "app/system/console.hpp"
#include "app/window/display_scale.hpp"

#include <span>
#include <vector>

struct GLFWwindow;

namespace dio {

class Gui {
public:
    /// The window's own input callbacks are set already, and are still called.
    explicit Gui(GLFWwindow* window);
    Gui(const Gui&) = delete;
    Gui& operator=(const Gui&) = delete;
    ~Gui();

    /// `tapped` are GLFW's codes of the keys pressed since the last frame.
    void begin(std::span<const int> tapped);
    /// Draws into the framebuffer that is bound.
    static void end();

    static bool wants_mouse();
    static bool wants_keys();

private:
    void rescale(DisplayScale scale);

    GLFWwindow* window_;
    DisplayScale scale_{0, 0};
    std::vector<int> tapped_;
};

/// A message, coloured by its level and wrapped.
void show_message(const Console::Message& message);

} // namespace dio
