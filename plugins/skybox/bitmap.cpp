#include "bitmap.hpp"

#include <glm/gtc/color_space.hpp>
#include <glm/vector_relational.hpp>

#include <array>
#include <bit>

namespace skybox {
namespace {

uint32_t pack_bytes(glm::uvec3 bytes) {
    return bytes.r | bytes.g << 8U | bytes.b << 16U | 0xff000000U;
}

float power_of_two(int exponent) {
    return std::bit_cast<float>((exponent + 127) << 23);
}

/// Three 9-bit mantissas and their exponent, as section 8.5.2 of the OpenGL specification has it.
uint32_t pack_hdr(glm::vec3 color) {
    constexpr float largest = 65408;
    // Written so that a NaN becomes 0.
    color = glm::mix(glm::vec3(0), glm::min(color, largest), glm::greaterThan(color, glm::vec3(0)));
    const float peak = glm::max(glm::max(color.r, color.g), glm::max(color.b, 0x1p-16f));
    const int exponent = (std::bit_cast<int>(peak) >> 23) - 111;
    const glm::uvec3 mantissas(glm::min(color * power_of_two(24 - exponent) + 0.5f, 511.0f));
    return mantissas.r | mantissas.g << 9U | mantissas.b << 18U |
           static_cast<uint32_t>(exponent) << 27U;
}

uint32_t pack(glm::vec3 color, bool is_hdr) {
    return is_hdr ? pack_hdr(color)
                  : pack_bytes(glm::convertLinearToSRGB(glm::clamp(color, 0.0f, 1.0f)) * 255.0f +
                               0.5f);
}

float linear_from_byte(uint32_t byte) {
    static const auto table = [] {
        std::array<float, 256> values{};
        for (size_t index = 0; index < values.size(); ++index)
            values[index] = glm::convertSRGBToLinear(glm::vec3(static_cast<float>(index) / 255)).r;
        return values;
    }();
    return table[byte & 255U];
}

/// The mean of each byte of four pixels, two bytes at a time.
uint32_t mean_bytes(const std::array<uint32_t, 4>& pixels) {
    constexpr uint32_t alternate = 0x00ff00ffU;
    constexpr uint32_t rounding = 0x00020002U;
    uint32_t even = rounding;
    uint32_t odd = rounding;
    for (const uint32_t pixel : pixels) {
        even += pixel & alternate;
        odd += pixel >> 8U & alternate;
    }
    return (even >> 2U & alternate) | (odd >> 2U & alternate) << 8U;
}

template <class Pixel>
Bitmap make_bitmap(glm::ivec2 size, bool is_hdr, Pixel pixel_at) {
    Bitmap bitmap{dio::Grid<uint32_t>(size), is_hdr};
    dio::for_each_cell(size, [&](glm::ivec2 pixel) { bitmap.pixels[pixel] = pixel_at(pixel); });
    return bitmap;
}

template <class Sample, class Pack>
Bitmap convert(const dio_image& image, glm::ivec2 corner, glm::ivec2 size, Pack pack_pixel) {
    const auto* samples = static_cast<const Sample*>(image.pixels);
    const int next = image.channels >= 3 ? 1 : 0;
    return make_bitmap(size, image.type == DIO_SAMPLE_FLOAT32, [&](glm::ivec2 pixel) {
        pixel += corner;
        const Sample* red =
            samples + (static_cast<size_t>(pixel.y) * image.width + pixel.x) * image.channels;
        return pack_pixel({red[0], red[next], red[next + next]});
    });
}

} // namespace

glm::vec3 Bitmap::color(glm::ivec2 pixel) const {
    const uint32_t bits = pixels[pixel];
    if (!is_hdr)
        return {linear_from_byte(bits), linear_from_byte(bits >> 8U),
                linear_from_byte(bits >> 16U)};
    return glm::vec3(bits & 511U, bits >> 9U & 511U, bits >> 18U & 511U) *
           power_of_two(static_cast<int>(bits >> 27U) - 24);
}

Bitmap to_bitmap(const dio_image& image, glm::ivec2 corner, glm::ivec2 size) {
    const auto pack_8 = [](glm::uvec3 bytes) { return pack_bytes(bytes); };
    const auto pack_16 = [](glm::uvec3 words) { return pack_bytes((words + 128U) / 257U); };
    const auto pack_32 = [](glm::vec3 color) { return pack_hdr(color); };
    switch (image.type) {
    case DIO_SAMPLE_UINT8: return convert<uint8_t>(image, corner, size, pack_8);
    case DIO_SAMPLE_UINT16: return convert<uint16_t>(image, corner, size, pack_16);
    default: return convert<float>(image, corner, size, pack_32);
    }
}

Bitmap filled(glm::ivec2 size, glm::vec3 color, bool is_hdr) {
    return {dio::Grid<uint32_t>(size, pack(color, is_hdr)), is_hdr};
}

Bitmap halved(const Bitmap& bitmap) {
    const dio::Grid<uint32_t>& pixels = bitmap.pixels;
    return make_bitmap(glm::max(pixels.size / 2, 1), bitmap.is_hdr, [&](glm::ivec2 pixel) {
        const glm::ivec2 a = pixel * 2;
        const glm::ivec2 d = glm::min(a + 1, pixels.size - 1);
        const glm::ivec2 b(d.x, a.y);
        const glm::ivec2 c(a.x, d.y);
        if (!bitmap.is_hdr) return mean_bytes({pixels[a], pixels[b], pixels[c], pixels[d]});
        return pack_hdr((bitmap.color(a) + bitmap.color(b) + bitmap.color(c) + bitmap.color(d)) /
                        4.0f);
    });
}

Bitmap resampled(const Bitmap& bitmap, glm::ivec2 size, bool is_hdr) {
    const dio::Grid<glm::vec3> colors = decoded(bitmap);
    return make_bitmap(size, is_hdr, [&](glm::ivec2 pixel) {
        return pack(colors.sample((glm::vec2(pixel) + 0.5f) / glm::vec2(size)), is_hdr);
    });
}

glm::ivec2 before_turning(glm::ivec2 pixel, int side, int quarters) {
    for (int quarter = 0; quarter < quarters; ++quarter)
        pixel = {pixel.y, side - 1 - pixel.x};
    return pixel;
}

Bitmap turned(const Bitmap& bitmap, int quarters) {
    return make_bitmap(bitmap.pixels.size, bitmap.is_hdr, [&](glm::ivec2 pixel) {
        return bitmap.pixels[before_turning(pixel, bitmap.pixels.size.x, quarters)];
    });
}

dio::Grid<glm::vec3> decoded(const Bitmap& bitmap) {
    dio::Grid<glm::vec3> colors(bitmap.pixels.size);
    dio::for_each_cell(colors.size, [&](glm::ivec2 pixel) { colors[pixel] = bitmap.color(pixel); });
    return colors;
}

} // namespace skybox
