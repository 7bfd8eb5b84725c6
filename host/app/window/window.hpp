// The window, its OpenGL context and its input.
#pragma once

#include "core/gpu/driver.hpp"

#include <atomic>
#include <set>
#include <vector>

struct GLFWwindow;

namespace dio {

/// What the user has done since the last poll. Keys go by their names in a scene, or as "ctrl+s".
struct Events {
    std::vector<std::string> pressed;
    /// Down now, or at any time since the last poll: a tap counts however slow the frame.
    std::set<std::string, std::less<>> held;
    glm::dvec2 drag{0}; ///< Pixels right and down, with a button held.
    double scroll = 0;
    std::vector<int> key_codes;       ///< GLFW's, of all that were pressed.
    std::vector<std::string> dropped; ///< Files.
    glm::dvec2 cursor{0};             ///< Pixels of the framebuffer, right and down.
    bool is_double_click = false;
    bool is_button_down = false;
    bool wants_to_close = false;
    glm::vec3 pointer{0.5f, 0.5f, 0}; ///< As in dio_frame.
};

/// Its context is current on the creating thread for as long as it lives.
class Window {
public:
    Window(glm::ivec2 size, const std::string& title);
    Window(const Window&) = delete;
    Window& operator=(const Window&) = delete;
    ~Window();

    static GlLoader loader();
    GLFWwindow* handle() const { return window_; }

    /// Waits while the window is minimised. A drag starts only if `mouse_is_free`, and with the
    /// left button only if `left_drags`.
    const Events& poll(bool mouse_is_free, bool left_drags);
    bool is_closing() const;
    void close();
    /// While this is set, the user's closing of the window is only reported, by the next poll.
    std::atomic<bool> asks_before_closing = false;
    void set_title(const std::string& title);

    /// Of the framebuffer, which on a dense display has more pixels than the window has points.
    glm::ivec2 size() const;
    void set_fullscreen(bool fullscreen);
    void present(bool vsync);

    /// Of the fastest display; 0 if it is not known.
    double refresh_rate() const { return refresh_rate_; }

    /// Pixels for each of those that the window would have on an ordinary display.
    float content_scale() const;

    /// In place of `poll`, while the creating thread is busy and calls only `present`: takes events
    /// for a moment, and closes and hides the window if the user wants to leave. GLFW asks for the
    /// main thread here for the sake of other systems; on X11 and Wayland, one at a time will do.
    void attend();

private:
    void listen();
    void note_click();
    glm::dvec2 cursor_in_pixels() const;
    void follow_drag(bool mouse_is_free, bool left_drags);
    bool is_minimised() const;

    GLFWwindow* window_ = nullptr;
    Events events_;
    std::vector<std::string> pressed_meanwhile_; ///< During `attend`, for the next poll.
    std::set<std::string, std::less<>> down_;
    std::vector<std::string> dropped_;
    bool is_asked_to_close_ = false;
    bool is_double_click_ = false;
    double clicked_at_ = -1; ///< Seconds.
    glm::dvec2 click_{0};
    std::string title_;
    bool dragging_ = false;
    glm::dvec2 cursor_{0};
    glm::ivec2 windowed_position_{0};
    glm::ivec2 windowed_size_{0};
    int swap_interval_ = -1;
    double refresh_rate_ = 0;
};

} // namespace dio
