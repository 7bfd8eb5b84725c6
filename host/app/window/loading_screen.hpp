// Keeps the window alive, and shows what is loading, while a frame waits for all that is in view.
#pragma once

#include "core/frame/renderer.hpp"
#include "window.hpp"

#include <atomic>
#include <set>
#include <thread>

namespace dio {

/// While it lives, the renderer's frames are whole. It costs nothing until the renderer is used.
class LoadingScreen final : public Observer {
public:
    /// `backdrop` is the picture that the window shows now, or null.
    LoadingScreen(Window& window, Renderer& renderer, const RenderTarget* backdrop);
    LoadingScreen(const LoadingScreen&) = delete;
    LoadingScreen& operator=(const LoadingScreen&) = delete;
    ~LoadingScreen();

    bool was_shown() const { return attendant_.joinable(); }

    void set_up(std::string_view entry) override { reach("Loading ", entry); }
    void begin(std::string_view pass) override { reach("Preparing ", pass); }
    void end() override {}

private:
    void reach(const char* verb, std::string_view name);
    void open();
    void attend();
    void show(const std::string& text);

    Window& window_;
    Renderer& renderer_;
    Observer* displaced_;
    const RenderTarget* last_picture_;
    RenderTarget backdrop_;
    RenderTarget card_;
    glm::ivec2 size_{0};
    int zoom_ = 1;
    std::set<std::string, std::less<>> reached_;
    size_t steps_ = 0;
    std::atomic<bool> is_over_ = false;
    std::thread attendant_;
};

} // namespace dio
