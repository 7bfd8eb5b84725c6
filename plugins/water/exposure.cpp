#include "exposure.hpp"

namespace water {

dio::ScreenBounds outline(const dio::View& view, const Extent& extent) {
    if (view->orthographic || std::abs(view.eye().y - extent.level) <= extent.reach)
        return dio::screen_bounds(view);
    const glm::vec2 low = extent.bounds.low;
    const glm::vec2 high = extent.bounds.high;
    dio::ScreenBounds bounds;
    for (const double y : {extent.level - extent.reach, extent.level + extent.reach})
        bounds.include(dio::screen_bounds(
            view,
            {{{low.x, y, low.y}, {high.x, y, low.y}, {high.x, y, high.y}, {low.x, y, high.y}}}));
    return bounds;
}

dio::ScreenBounds ExposureScan::exposed(const dio::View& view, const dio::ScreenBounds& bounds,
                                        glm::vec4 plane) const {
    constexpr int rows_in_a_group = 32;
    const glm::vec2 size = view.size();
    const glm::ivec2 low = glm::round(bounds.low * size);
    const glm::ivec2 high = glm::round(bounds.high * size);
    const int stride = (view->height + most_rows - 1) / most_rows;
    const int rows = (high.y - low.y + stride - 1) / stride;

    // The plane in clip space, and from there in pixels.
    const glm::dvec4 clip = glm::dvec4(-plane) * glm::inverse(glm::dmat4(view.view_projection()));
    host_.set("self_wet_side", glm::vec4(glm::dvec2(clip) * 2.0 / glm::dvec2(size), clip.z,
                                         clip.w - clip.x - clip.y));
    host_.set("self_scan", glm::ivec4(low, high));
    host_.set("self_stride", stride);
    program_.use();
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 0, spans_);
    glDispatchCompute(rows / rows_in_a_group + 1, 1, 1);
    glMemoryBarrier(GL_BUFFER_UPDATE_BARRIER_BIT);
    std::array<glm::ivec2, most_rows> spans{};
    glGetNamedBufferSubData(spans_, 0, sizeof spans, spans.data());

    dio::ScreenBounds found;
    for (int row = 0; row < rows; ++row) {
        const glm::ivec2 span = spans[row];
        const int y = low.y + row * stride;
        if (span.x <= span.y)
            found.include({glm::vec2(glm::ivec2(span.x, y) - stride) / size,
                           glm::vec2(glm::ivec2(span.y, y) + stride) / size});
    }
    return {glm::max(found.low, bounds.low), glm::min(found.high, bounds.high)};
}

} // namespace water
