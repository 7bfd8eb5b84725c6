#include "bloom.hpp"

#include <diorama/gl.h>

namespace post {

uint32_t Bloom::draw(glm::ivec2 picture_size) {
    if (picture_size != picture_size_) resize(picture_size);

    // A panorama's glow goes on past its edge.
    const GLint wrap = host_.frame()->projection == DIO_PANORAMA ? GL_REPEAT : GL_CLAMP_TO_EDGE;
    for (const Level& level : levels_)
        for (const dio::Target* target : {&level.shrunk, &level.spread})
            if (*target) glTextureParameteri((*target)->texture, GL_TEXTURE_WRAP_S, wrap);

    const dio::Target& first = levels_.front().shrunk;
    host_.set("self_texel", 1.0f / glm::vec2(first->width, first->height));
    extract_.draw_fullscreen(first);
    for (size_t level = 1; level < levels_.size(); ++level) {
        host_.set_texture("self_larger", levels_[level - 1].shrunk->texture);
        shrink_.draw_fullscreen(levels_[level].shrunk);
    }

    uint32_t glow = levels_.back().shrunk->texture;
    for (auto level = levels_.rbegin() + 1; level != levels_.rend(); ++level) {
        host_.set_texture("self_larger", level->shrunk->texture);
        host_.set_texture("self_smaller", glow);
        spread_.draw_fullscreen(level->spread);
        glow = level->spread->texture;
    }
    return glow;
}

void Bloom::resize(glm::ivec2 picture_size) {
    // Halving down to a fixed size makes the widest glow the same share of any picture.
    constexpr int smallest = 6;
    const auto halved = [](glm::ivec2 size) { return (size + 1) / 2; };

    picture_size_ = picture_size;
    levels_.clear();
    for (glm::ivec2 size = halved(halved(picture_size));; size = halved(size)) {
        levels_.push_back({host_.target(size, GL_RGBA16F)});
        if (glm::min(size.x, size.y) <= smallest) break;
        levels_.back().spread = host_.target(size, GL_RGBA16F);
    }
}

} // namespace post
