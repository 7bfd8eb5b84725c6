// Makes the next mipmap of a picture, with a box filter. Any thread, and no OpenGL.
#pragma once

#include "grid.hpp"
#include "srgb.hpp"

#include <glm/ext/vector_uint4_sized.hpp>
#include <glm/vec4.hpp>

namespace dio {
namespace detail {

/// The mean of `value(i)` over the stretch of a line of `count` that lies under one texel of its
/// half. On an odd line that is a little more than two texels, and so touches three.
template <class Value>
auto mean_under(int texel, int count, Value value) {
    const int first = 2 * texel;
    if (count == 1) return value(0);
    if (count % 2 == 0) return (value(first) + value(first + 1)) * 0.5f;
    const int half = count / 2;
    return (value(first) * static_cast<float>(half - texel) +
            value(first + 1) * static_cast<float>(half) +
            value(first + 2) * static_cast<float>(texel + 1)) /
           static_cast<float>(count);
}

} // namespace detail

/// Each side is halved and rounded down, but not below 1, as in OpenGL. Every texel counts equally,
/// on odd sides too. `decode(texel)` gives the float or vector of floats that is to be averaged,
/// and `encode(mean)` makes a texel of it. The picture is not empty.
template <class Texel, class Decode, class Encode>
[[gnu::flatten]] Grid<Texel> halved(const Grid<Texel>& picture, Decode decode, Encode encode) {
    // Flattening inlines `decode` and `encode`, which at -O2 makes this several times quicker.
    const glm::ivec2 size = picture.size;
    Grid<Texel> half(glm::max(size / 2, 1));
    std::vector<decltype(decode(Texel()))> columns(size.x); // Their means under one row.
    for (int y = 0; y < half.size.y; ++y) {
        for (int x = 0; x < size.x; ++x)
            columns[x] = detail::mean_under(y, size.y, [&](int row) {
                return decode(picture[{x, row}]);
            });
        for (int x = 0; x < half.size.x; ++x)
            half[{x, y}] =
                encode(detail::mean_under(x, size.x, [&](int column) { return columns[column]; }));
    }
    return half;
}

/// For GL_RGBA8: each channel is averaged by itself, as it is stored.
inline Grid<glm::u8vec4> halved_linear(const Grid<glm::u8vec4>& picture) {
    return halved(
        picture, [](glm::u8vec4 texel) { return glm::vec4(texel); },
        [](glm::vec4 mean) { return glm::u8vec4(mean + 0.5f); });
}

/// For GL_SRGB8_ALPHA8: colours are averaged as light. As in OpenGL, alpha does not weight them.
inline Grid<glm::u8vec4> halved_srgb(const Grid<glm::u8vec4>& picture) {
    return halved(
        picture, [](glm::u8vec4 texel) { return glm::vec4(from_srgb_bytes(texel), texel.a); },
        [](glm::vec4 mean) { return glm::u8vec4(to_srgb_bytes(mean), mean.a + 0.5f); });
}

} // namespace dio
