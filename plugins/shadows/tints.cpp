#include "tints.hpp"

namespace shadows {

void Tints::draw(dio::DepthView view, int maps) {
    if (host_.frame()->quality == DIO_QUALITY_LOW) return;
    constexpr int coarseness = 2;
    const glm::ivec2 shape(view.size.x / coarseness, maps);
    if (std::exchange(shape_, shape) != shape) {
        texture_ = dio::gl::make_texture({.target = GL_TEXTURE_2D_ARRAY,
                                          .format = GL_RGBA16,
                                          .size = glm::ivec2(shape.x),
                                          .layers = maps});
        host_.set_texture("self_tints", texture_);
        for (int layer = 0; layer < maps; ++layer)
            clear(layer);
        stained_ = 0;
    }
    const uint32_t bit = 1U << view.layer;
    if ((stained_ & bit) != 0) clear(view.layer);
    view.kind = DIO_VIEW_GLASS;
    view.size = glm::ivec2(shape.x);
    view.texture = texture_;
    view.lod_scale *= coarseness;
    const std::optional<dio_view_result> result = host_.draw_view(dio::request_for(view));
    if (result) stained_ = result->draws > 0 ? stained_ | bit : stained_ & ~bit;
}

void Tints::offer() {
    // A window does not switch back, as that would recompile shaders while glass comes and goes.
    is_used_ = stained_ != 0 || (is_used_ && !host_.frame()->must_be_complete);
    host_.define("self_TINTED", is_used_ && host_.frame()->quality > DIO_QUALITY_LOW);
}

void Tints::clear(int layer) const {
    constexpr glm::vec4 untinted(1, 1, 1, 0);
    glClearTexSubImage(texture_, 0, 0, 0, layer, shape_.x, shape_.x, 1, GL_RGBA, GL_FLOAT,
                       &untinted);
}

} // namespace shadows
