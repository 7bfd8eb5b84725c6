#include "images.hpp"

#include "srgb.hpp"

#include <diorama/image.hpp>
#include <diorama/light.hpp>

#include <glm/geometric.hpp>

namespace models {
namespace {

bool has_alpha(const dio_image& image) {
    return image.channels % 2 == 0;
}

/// RGBA from 0 to 1, whatever the image's format.
glm::vec4 texel_at(const dio_image& image, int x, int y) {
    return glm::clamp(dio::texel(image, {x, y}), 0.0f, 1.0f);
}

glm::vec4 channel_weights(const dio_image& image, char wanted) {
    const char channel = channel_in(image, wanted);
    if (channel != 'l') return {channel == 'r', channel == 'g', channel == 'b', channel == 'a'};
    return {dio::luminance({1, 0, 0}), dio::luminance({0, 1, 0}), dio::luminance({0, 0, 1}), 0};
}

/// The image repeats.
glm::vec4 nearest_texel(const dio_image& image, glm::vec2 st) {
    const glm::ivec2 size{image.width, image.height};
    const glm::ivec2 texel = glm::min(glm::ivec2(glm::fract(st) * glm::vec2(size)), size - 1);
    return texel_at(image, texel.x, texel.y);
}

/// Estimates the mean of `value(rgb)` from a grid of texels.
template <class Value>
glm::vec3 sampled_mean(const dio_image& image, Value value) {
    constexpr int side = 37;
    glm::vec3 sum{0};
    for (int y = 0; y < side; ++y)
        for (int x = 0; x < side; ++x)
            sum += value(glm::vec3(nearest_texel(image, (glm::vec2(x, y) + 0.5f) / float{side})));
    return sum / float{side * side};
}

/// From a place in one map's image to the same point of the surface in another's.
glm::vec2 remapped(glm::vec2 st, const Map& from, const Map& to) {
    if (from.scale.x == 0 || from.scale.y == 0) return st;
    const glm::dvec2 uv =
        glm::dvec2(glm::vec2(st.x, 1 - st.y) - from.offset) / glm::dvec2(from.scale);
    const glm::vec2 mapped = glm::fract(uv * glm::dvec2(to.scale) + glm::dvec2(to.offset));
    return {mapped.x, 1 - mapped.y};
}

} // namespace

glm::vec3 mean_linear_color(const dio_image& image) {
    return sampled_mean(image, linear_from_srgb);
}

bool has_holes(const dio_image& image) {
    if (!has_alpha(image)) return false;
    constexpr float nearly_opaque = 0.9f;
    for (int y = 0; y < image.height; ++y)
        for (int x = 0; x < image.width; ++x)
            if (dio::texel(image, {x, y}).a < nearly_opaque) return true;
    return false;
}

bool is_invisible(const dio_image& image) {
    constexpr float faint = 1.0f / 16;
    for (int y = 0; y < image.height; ++y)
        for (int x = 0; x < image.width; ++x)
            if (dio::texel(image, {x, y}).a >= faint) return false;
    return true;
}

char channel_in(const dio_image& image, char channel) {
    if (channel == 'm' && has_holes(image)) return 'a';
    return std::string_view("rgba").find(channel) != std::string_view::npos ? channel : 'l';
}

Bitmap merge_opacity(const dio_image* color, const Map& color_options, const dio_image& opacity,
                     const Map& opacity_options) {
    const glm::vec4 weights = channel_weights(opacity, opacity_options.channel);
    const glm::ivec2 color_size = color ? glm::ivec2(color->width, color->height) : glm::ivec2(1);
    Bitmap merged(glm::max(color_size, glm::ivec2(opacity.width, opacity.height)));
    for (int y = 0; y < merged.size.y; ++y)
        for (int x = 0; x < merged.size.x; ++x) {
            const glm::vec2 st = (glm::vec2(x, y) + 0.5f) / glm::vec2(merged.size);
            glm::vec4 texel = color ? nearest_texel(*color, st) : glm::vec4(1);
            const glm::vec4 mask =
                &opacity == color
                    ? texel
                    : nearest_texel(opacity, remapped(st, color_options, opacity_options));
            texel.a = opacity_options.base + opacity_options.gain * glm::dot(mask, weights);
            merged[{x, y}] = dio::to_bytes(texel);
        }
    return merged;
}

bool is_see_through(const Bitmap& bitmap) {
    constexpr uint8_t faint = 16;
    constexpr uint8_t dense = 230;
    size_t partial = 0;
    size_t opaque = 0;
    for (const glm::u8vec4 texel : bitmap.cells) {
        if (texel.a >= dense)
            ++opaque;
        else if (texel.a >= faint)
            ++partial;
    }
    return partial > 3 * opaque;
}

bool is_normal_map(const dio_image& image) {
    const glm::vec3 mean = sampled_mean(image, [](glm::vec3 rgb) { return rgb; });
    return mean.b > 0.6f && mean.b - mean.r > 0.04f && mean.b - mean.g > 0.04f;
}

Bitmap normals_from_heights(const dio_image& heights, char channel) {
    constexpr float relief = 0.01f;
    const glm::vec4 weights = channel_weights(heights, channel == 'm' ? 'l' : channel);
    Bitmap normals({heights.width, heights.height});
    const auto height = [&](int x, int y) {
        const glm::ivec2 texel = (glm::ivec2(x, y) + normals.size) % normals.size;
        return glm::dot(texel_at(heights, texel.x, texel.y), weights);
    };
    const glm::vec2 steepness = relief * glm::vec2(normals.size) / 2.0f;
    for (int y = 0; y < heights.height; ++y)
        for (int x = 0; x < heights.width; ++x) {
            const glm::vec2 fall{height(x - 1, y) - height(x + 1, y),
                                 height(x, y + 1) - height(x, y - 1)};
            const glm::vec3 normal = glm::normalize(glm::vec3(fall * steepness, 1));
            normals[{x, y}] = dio::to_bytes({normal * 0.5f + 0.5f, 1});
        }
    return normals;
}

} // namespace models
