#include "bitmap.hpp"

#include <diorama/halving.hpp>
#include <diorama/srgb.hpp>
#include <glm/gtc/packing.hpp>
#include <glm/vector_relational.hpp>

#include <bit>

namespace skybox {
namespace {

glm::u8vec4 pack_bytes(glm::u8vec3 bytes) {
    return {bytes, UINT8_MAX};
}

/// GLM clamps at 32768, though the format holds twice that and a sun can need it. So GLM packs half
/// the colour, and the exponent makes up for it.
glm::u8vec4 pack_hdr(glm::vec3 color) {
    constexpr float largest = 65408;
    constexpr uint32_t one_in_exponent = 1U << 27U;
    // Written so that a NaN becomes 0, since GLM would cast it to an integer.
    color = glm::mix(glm::vec3(0), glm::min(color, largest), glm::greaterThan(color, glm::vec3(0)));
    return std::bit_cast<glm::u8vec4>(glm::packF3x9_E1x5(color / 2.0f) + one_in_exponent);
}

glm::vec3 unpack_hdr(glm::u8vec4 pixel) {
    return glm::unpackF3x9_E1x5(std::bit_cast<uint32_t>(pixel));
}

glm::u8vec4 pack(glm::vec3 color, bool is_hdr) {
    return is_hdr ? pack_hdr(color) : pack_bytes(dio::to_srgb_bytes(color));
}

template <class Pixel>
Bitmap make_bitmap(glm::ivec2 size, bool is_hdr, Pixel pixel_at) {
    Bitmap bitmap{dio::Grid<glm::u8vec4>(size), is_hdr};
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
    return is_hdr ? unpack_hdr(pixels[pixel]) : dio::from_srgb_bytes(pixels[pixel]);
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
    return {dio::Grid<glm::u8vec4>(size, pack(color, is_hdr)), is_hdr};
}

Bitmap halved(const Bitmap& bitmap) {
    if (!bitmap.is_hdr) return {dio::halved_srgb(bitmap.pixels), false};
    // Lambdas, unlike pointers to functions, are inlined.
    return {dio::halved(
                bitmap.pixels, [](glm::u8vec4 pixel) { return unpack_hdr(pixel); },
                [](glm::vec3 mean) { return pack_hdr(mean); }),
            true};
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
