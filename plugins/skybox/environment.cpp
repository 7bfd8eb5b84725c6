#include "environment.hpp"

namespace skybox {
namespace {

constexpr int levels = 9;
/// What each map takes beyond its share: self_SMALLEST, and self_MARGIN twice.
constexpr int padding = 18;

} // namespace

bool Environment::resize(int side) {
    if (std::exchange(side_, side) == side) return false;
    const glm::ivec2 size(side);
    captured_ = dio::gl::make_texture(
        {.format = GL_RGBA16F, .size = size, .levels = dio::gl::mip_levels(size)});
    glTextureParameteri(captured_, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glNamedFramebufferTexture(framebuffer_, GL_COLOR_ATTACHMENT0, captured_, 0);
    maps_ = host_.target({2 * side + levels * padding, side + padding});
    host_.define("self_SHARPEST", side);
    host_.define("self_LEVELS", levels);
    host_.set_texture("self_captured", captured_);
    host_.set_texture("self_environment", maps_->texture);
    return true;
}

void Environment::draw(int taps) const {
    glDisable(GL_SCISSOR_TEST);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_);
    glViewport(0, 0, side_, side_);
    capture_.use();
    glDrawArrays(GL_TRIANGLES, 0, 3);
    host_.make_mipmaps(captured_);

    glBindFramebuffer(GL_FRAMEBUFFER, maps_->framebuffer);
    glViewport(0, 0, maps_->width, maps_->height);
    const auto filter = [this](int first, int count, int with_taps) {
        host_.set("self_first_level", first);
        host_.set("self_taps", with_taps);
        prefilter_.use();
        glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, count);
    };
    // The sharpest are the largest, and need the fewest taps.
    filter(0, 1, 1);
    filter(1, 1, taps / 4);
    filter(2, levels - 2, taps);
    host_.set_texture("self_environment", maps_->texture);
}

} // namespace skybox
