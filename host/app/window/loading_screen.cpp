#include "loading_screen.hpp"

#include "progress_card.hpp"

#include <chrono>
#include <cstdlib>

namespace dio {

LoadingScreen::LoadingScreen(Window& window, Renderer& renderer, const RenderTarget* backdrop)
    : window_(window), renderer_(renderer), displaced_(renderer.runtime().observer),
      last_picture_(backdrop) {
    renderer_.observe(this);
    renderer_.runtime().frame.must_be_complete = true;
}

LoadingScreen::~LoadingScreen() {
    renderer_.runtime().frame.must_be_complete = false;
    renderer_.observe(displaced_);
    is_over_ = true;
    if (attendant_.joinable()) attendant_.join();
}

void LoadingScreen::reach(const char* verb, std::string_view name) {
    if (reached_.contains(name)) return;
    reached_.emplace(name);

    // A pass is about to run in the state that the host has set, and nothing else here changes it.
    const bool is_scissored = glIsEnabled(GL_SCISSOR_TEST) == GL_TRUE;
    glDisable(GL_SCISSOR_TEST);
    if (!was_shown()) open();
    show(verb + std::string(name));
    if (is_scissored) glEnable(GL_SCISSOR_TEST);
}

void LoadingScreen::open() {
    constexpr size_t host_passes = 3;
    steps_ = renderer_.scene.entries().size() + renderer_.scene.passes().size() + host_passes;
    size_ = window_.size();
    zoom_ = std::max(static_cast<int>(std::lround(2 * window_.content_scale())), 1);
    if (last_picture_ != nullptr) // The renderer is about to draw over it.
        stretch(*last_picture_, backdrop_.fit(last_picture_->size, GL_RGBA8).framebuffer,
                last_picture_->size);
    attendant_ = std::thread([this] { attend(); });
}

void LoadingScreen::attend() {
    while (!is_over_ && !window_.is_closing())
        window_.attend();

    // Nothing can stop a plugin in the middle of its loading, and nothing is being saved.
    using namespace std::chrono_literals;
    for (auto waited = 0ms; !is_over_; waited += 10ms) {
        if (waited >= 1s) std::_Exit(0);
        std::this_thread::sleep_for(10ms);
    }
}

void LoadingScreen::show(const std::string& text) {
    const glm::vec4 plain = glm::vec4(progress_backdrop) / 255.0f;
    glClearNamedFramebufferfv(0, GL_COLOR, 0, &plain.x);
    if (last_picture_ != nullptr) stretch(backdrop_, 0, size_);

    const double share = static_cast<double>(reached_.size() - 1) / static_cast<double>(steps_);
    const Grid<glm::u8vec4> card = draw_progress_card(text, share, zoom_);
    glTextureSubImage2D(card_.fit(card.size, GL_RGBA8).texture, 0, 0, 0, card.size.x, card.size.y,
                        GL_RGBA, GL_UNSIGNED_BYTE, card.cells.data());
    const glm::ivec2 corner = (size_ - card.size) / glm::ivec2(2, last_picture_ != nullptr ? 6 : 2);
    stretch(card_, 0, card.size, corner);
    window_.present(false);
}

} // namespace dio
