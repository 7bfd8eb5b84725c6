#include "window.hpp"

#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>
#include <fmt/format.h>
#include <glm/geometric.hpp>

#include <algorithm>
#include <map>
#include <span>

namespace dio {
namespace {

/// Keys are named by their place on a US keyboard, so WASD is the same shape on any layout.
std::string name_of_key(int key) {
    if (key >= GLFW_KEY_A && key <= GLFW_KEY_Z) return {static_cast<char>(key - GLFW_KEY_A + 'a')};
    if (key >= GLFW_KEY_0 && key <= GLFW_KEY_9) return {static_cast<char>(key)};
    if (key >= GLFW_KEY_F1 && key <= GLFW_KEY_F12) return fmt::format("f{}", key - GLFW_KEY_F1 + 1);
    // clang-format off
    static const std::map<int, const char*> names{
        {GLFW_KEY_LEFT, "left"}, {GLFW_KEY_RIGHT, "right"}, {GLFW_KEY_UP, "up"},
        {GLFW_KEY_DOWN, "down"}, {GLFW_KEY_PAGE_UP, "page_up"}, {GLFW_KEY_PAGE_DOWN, "page_down"},
        {GLFW_KEY_HOME, "home"}, {GLFW_KEY_END, "end"}, {GLFW_KEY_INSERT, "insert"},
        {GLFW_KEY_DELETE, "delete"}, {GLFW_KEY_BACKSPACE, "backspace"}, {GLFW_KEY_ENTER, "enter"},
        {GLFW_KEY_TAB, "tab"}, {GLFW_KEY_SPACE, "space"}, {GLFW_KEY_COMMA, "comma"},
        {GLFW_KEY_PERIOD, "period"}, {GLFW_KEY_MINUS, "minus"}, {GLFW_KEY_EQUAL, "equal"},
        {GLFW_KEY_SLASH, "slash"}, {GLFW_KEY_SEMICOLON, "semicolon"},
        {GLFW_KEY_LEFT_BRACKET, "left_bracket"}, {GLFW_KEY_RIGHT_BRACKET, "right_bracket"},
        {GLFW_KEY_ESCAPE, "escape"}, {GLFW_KEY_LEFT_SHIFT, "shift"}, {GLFW_KEY_RIGHT_SHIFT, "shift"}};
    // clang-format on
    const auto found = names.find(key);
    return found != names.end() ? found->second : "";
}

/// Ctrl-Z is where the Z is.
std::string name_on_layout(int key) {
    const char* printed = glfwGetKeyName(key, 0);
    return printed != nullptr && printed[0] >= 'a' && printed[0] <= 'z' ? printed
                                                                        : name_of_key(key);
}

std::string glfw_error() {
    const char* description = nullptr;
    glfwGetError(&description);
    return description != nullptr ? description : "no reason given";
}

} // namespace

Window::Window(glm::ivec2 size, const std::string& title) {
    if (glfwInit() == GLFW_FALSE)
        throw std::runtime_error(fmt::format(
            "cannot open a window ({}); `diorama render` needs no display", glfw_error()));
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 4);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 5);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_DEBUG_CONTEXT, GLFW_TRUE); // Or the driver need report no errors.
    glfwWindowHint(GLFW_DEPTH_BITS, 0);
    glfwWindowHint(GLFW_STENCIL_BITS, 0);
    window_ = glfwCreateWindow(size.x, size.y, title.c_str(), nullptr, nullptr);
    if (window_ == nullptr) {
        // Any context will do, for Driver to say what there is.
        glfwDefaultWindowHints();
        glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
        window_ = glfwCreateWindow(size.x, size.y, title.c_str(), nullptr, nullptr);
    }
    if (window_ == nullptr) {
        const std::string reason = glfw_error();
        glfwTerminate();
        throw std::runtime_error(old_driver_message(fmt::format("no OpenGL at all ({})", reason)));
    }
    glfwMakeContextCurrent(window_);
    glfwShowWindow(window_);
    listen();

    int count = 0;
    GLFWmonitor** monitors = glfwGetMonitors(&count);
    for (GLFWmonitor* monitor : std::span(monitors, count))
        if (const GLFWvidmode* mode = glfwGetVideoMode(monitor))
            refresh_rate_ = std::max<double>(refresh_rate_, mode->refreshRate);
}

Window::~Window() {
    glfwTerminate();
}

GlLoader Window::loader() {
    return glfwGetProcAddress;
}

void Window::listen() {
    glfwSetWindowUserPointer(window_, this);
    glfwSetKeyCallback(window_, [](GLFWwindow* handle, int key, int, int action, int modifiers) {
        Window& self = *static_cast<Window*>(glfwGetWindowUserPointer(handle));
        const std::string name = name_of_key(key);
        if (action == GLFW_RELEASE) self.down_.erase(name);
        if (action != GLFW_PRESS) return;
        self.events_.key_codes.push_back(key);
        if ((modifiers & GLFW_MOD_CONTROL) != 0)
            return self.events_.pressed.push_back(
                ((modifiers & GLFW_MOD_SHIFT) != 0 ? "ctrl+shift+" : "ctrl+") +
                name_on_layout(key));
        if (!name.empty()) self.down_.insert(name);
        self.events_.pressed.push_back(name);
    });
    glfwSetMouseButtonCallback(window_, [](GLFWwindow* handle, int button, int action, int) {
        if (button == GLFW_MOUSE_BUTTON_LEFT && action == GLFW_PRESS)
            static_cast<Window*>(glfwGetWindowUserPointer(handle))->note_click();
    });
    glfwSetDropCallback(window_, [](GLFWwindow* handle, int count, const char** files) {
        std::vector<std::string>& dropped =
            static_cast<Window*>(glfwGetWindowUserPointer(handle))->dropped_;
        dropped.insert(dropped.end(), files, files + count);
    });
    glfwSetWindowCloseCallback(window_, [](GLFWwindow* handle) {
        Window& self = *static_cast<Window*>(glfwGetWindowUserPointer(handle));
        self.is_asked_to_close_ = self.asks_before_closing;
        if (self.is_asked_to_close_) glfwSetWindowShouldClose(handle, GLFW_FALSE);
    });
    glfwSetScrollCallback(window_, [](GLFWwindow* handle, double, double notches) {
        static_cast<Window*>(glfwGetWindowUserPointer(handle))->events_.scroll += notches;
    });
}

void Window::note_click() {
    constexpr double longest_gap = 0.5; // Seconds.
    constexpr double widest_gap = 6;    // Pixels.
    const glm::dvec2 place = cursor_in_pixels();
    const bool is_second =
        glfwGetTime() - clicked_at_ < longest_gap && glm::distance(place, click_) < widest_gap;
    is_double_click_ = is_double_click_ || is_second;
    clicked_at_ = is_second ? -1 : glfwGetTime();
    click_ = place;
}

glm::dvec2 Window::cursor_in_pixels() const {
    glm::dvec2 place(0);
    glm::ivec2 points(1);
    glfwGetCursorPos(window_, &place.x, &place.y);
    glfwGetWindowSize(window_, &points.x, &points.y);
    return place * glm::dvec2(size()) / glm::dvec2(glm::max(points, 1));
}

void Window::set_title(const std::string& title) {
    if (std::exchange(title_, title) != title) glfwSetWindowTitle(window_, title.c_str());
}

const Events& Window::poll(bool mouse_is_free, bool left_drags) {
    events_.key_codes.clear();
    events_.pressed = std::exchange(pressed_meanwhile_, {});
    events_.scroll = 0;
    glfwPollEvents();
    while (is_minimised() && !is_closing() && !is_asked_to_close_)
        glfwWaitEvents();
    if (is_asked_to_close_ && is_minimised()) glfwRestoreWindow(window_);
    events_.wants_to_close = std::exchange(is_asked_to_close_, false);
    events_.dropped = std::exchange(dropped_, {});
    events_.is_double_click = std::exchange(is_double_click_, false) && mouse_is_free;
    events_.cursor = cursor_in_pixels();

    if (events_.held != down_) events_.held = down_;
    events_.held.insert(events_.pressed.begin(), events_.pressed.end());
    if (!mouse_is_free) events_.scroll = 0;
    follow_drag(mouse_is_free, left_drags);
    return events_;
}

void Window::attend() {
    constexpr double moment = 0.02;
    events_.pressed.clear();
    glfwWaitEventsTimeout(moment);
    if (std::ranges::count(events_.pressed, "escape") > 0 && !asks_before_closing) close();
    pressed_meanwhile_.insert(pressed_meanwhile_.end(), events_.pressed.begin(),
                              events_.pressed.end());
    if (is_closing()) glfwHideWindow(window_);
}

float Window::content_scale() const {
    float scale = 1;
    glfwGetWindowContentScale(window_, &scale, nullptr);
    return scale;
}

void Window::follow_drag(bool mouse_is_free, bool left_drags) {
    const glm::dvec2 before = cursor_;
    glfwGetCursorPos(window_, &cursor_.x, &cursor_.y);
    events_.drag = dragging_ ? cursor_ - before : glm::dvec2(0);

    const bool is_left = glfwGetMouseButton(window_, GLFW_MOUSE_BUTTON_LEFT) == GLFW_PRESS;
    const bool is_right = glfwGetMouseButton(window_, GLFW_MOUSE_BUTTON_RIGHT) == GLFW_PRESS;
    events_.is_button_down = is_left || is_right;
    const bool is_pressed = (is_left && left_drags) || is_right;
    const bool drags = is_pressed && (dragging_ || mouse_is_free);
    glm::ivec2 size(1);
    glfwGetWindowSize(window_, &size.x, &size.y);
    const glm::vec2 share = glm::clamp(cursor_ / glm::dvec2(glm::max(size, 1)), 0.0, 1.0);
    events_.pointer = {share.x, 1 - share.y, drags ? 1 : 0};
    if (drags == dragging_) return;
    dragging_ = drags;
    glfwSetInputMode(window_, GLFW_CURSOR, drags ? GLFW_CURSOR_DISABLED : GLFW_CURSOR_NORMAL);
    glfwGetCursorPos(window_, &cursor_.x, &cursor_.y);
}

bool Window::is_minimised() const {
    glm::ivec2 pixels(0);
    glfwGetFramebufferSize(window_, &pixels.x, &pixels.y);
    return pixels.x == 0 || pixels.y == 0 || glfwGetWindowAttrib(window_, GLFW_ICONIFIED) != 0;
}

bool Window::is_closing() const {
    return glfwWindowShouldClose(window_) != 0;
}

void Window::close() {
    glfwSetWindowShouldClose(window_, GLFW_TRUE);
}

glm::ivec2 Window::size() const {
    glm::ivec2 pixels(0);
    glfwGetFramebufferSize(window_, &pixels.x, &pixels.y);
    return {std::max(pixels.x, 1), std::max(pixels.y, 1)};
}

void Window::set_fullscreen(bool fullscreen) {
    if (fullscreen == (glfwGetWindowMonitor(window_) != nullptr)) return;
    if (!fullscreen)
        return glfwSetWindowMonitor(window_, nullptr, windowed_position_.x, windowed_position_.y,
                                    windowed_size_.x, windowed_size_.y, GLFW_DONT_CARE);
    GLFWmonitor* monitor = glfwGetPrimaryMonitor();
    if (monitor == nullptr) return;
    glfwGetWindowPos(window_, &windowed_position_.x, &windowed_position_.y);
    glfwGetWindowSize(window_, &windowed_size_.x, &windowed_size_.y);
    const GLFWvidmode& mode = *glfwGetVideoMode(monitor);
    glfwSetWindowMonitor(window_, monitor, 0, 0, mode.width, mode.height, mode.refreshRate);
}

void Window::present(bool vsync) {
    const int interval = vsync ? 1 : 0;
    if (std::exchange(swap_interval_, interval) != interval) glfwSwapInterval(interval);
    glfwSwapBuffers(window_);
}

} // namespace dio
