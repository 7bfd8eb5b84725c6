#include "stb.hpp"

#include "big_endian.hpp"

#include <fmt/format.h>
#include <stb_image.h>

#include <algorithm>
#include <memory>

namespace image {
namespace {

struct Shape {
    int width = 0;
    int height = 0;
    int channels = 0;
};

const stbi_uc* data_of(std::string_view bytes) {
    return reinterpret_cast<const stbi_uc*>(bytes.data());
}

int length_of(std::string_view bytes) {
    return static_cast<int>(bytes.size());
}

bool find_shape(std::string_view bytes, Shape& shape) {
    return stbi_info_from_memory(data_of(bytes), length_of(bytes), &shape.width, &shape.height,
                                 &shape.channels) != 0;
}

[[noreturn]] void reject_damaged() {
    throw dio::InputError(fmt::format("is damaged ({})", stbi_failure_reason()));
}

/// Some versions leave a transparent colour out of the channels that the header tells of, and add
/// an alpha channel for it as they decode.
bool has_transparent_color(std::string_view png) {
    constexpr size_t signature = 8;
    constexpr size_t frame = 12; // A chunk's length, type and checksum.
    for (size_t at = signature; at + frame <= png.size();
         at += frame + big_endian(png.substr(at, 4))) {
        if (png.substr(at + 4, 4) == "tRNS") return true;
        if (png.substr(at + 4, 4) == "IDAT") break;
    }
    return false;
}

template <class Sample, class Decode>
void decode_into(const dio::Reading& file, const Shape& shape, Decode decode) {
    // A BMP that is stored top down reports a negative height.
    const int64_t height = std::abs(int64_t{shape.height});
    const std::span<Sample> samples = file.make_image<Sample>(shape.width, height, shape.channels);
    Shape found;
    const std::unique_ptr<Sample, void (*)(void*)> decoded(
        decode(data_of(file.bytes()), length_of(file.bytes()), &found.width, &found.height,
               &found.channels, shape.channels),
        stbi_image_free);
    if (!decoded) reject_damaged();
    if (found.width != shape.width || found.height != height)
        throw dio::InputError("is damaged (two sizes)");
    std::copy_n(decoded.get(), samples.size(), samples.begin());
}

} // namespace

bool is_known_to_stb(std::string_view bytes) {
    Shape shape;
    return bytes.starts_with("\x89PNG") || bytes.starts_with("\xFF\xD8\xFF") ||
           find_shape(bytes, shape);
}

void read_with_stb(const dio::Reading& file) {
    const std::string_view bytes = file.bytes();
    const bool is_png = bytes.starts_with("\x89PNG");
    Shape shape;
    if (!find_shape(bytes, shape)) {
        // stb_image gives no size for a PNG that it finds too large.
        constexpr size_t width_offset = 16;
        if (is_png && bytes.size() >= width_offset + 8)
            file.make_image<uint8_t>(big_endian(bytes.substr(width_offset, 4)),
                                     big_endian(bytes.substr(width_offset + 4, 4)), 1);
        reject_damaged();
    }
    if (is_png && shape.channels % 2 == 1 && has_transparent_color(bytes)) ++shape.channels;

    if (stbi_is_hdr_from_memory(data_of(bytes), length_of(bytes)) != 0)
        decode_into<float>(file, shape, stbi_loadf_from_memory);
    else if (stbi_is_16_bit_from_memory(data_of(bytes), length_of(bytes)) != 0)
        decode_into<uint16_t>(file, shape, stbi_load_16_from_memory);
    else
        decode_into<uint8_t>(file, shape, stbi_load_from_memory);
}

} // namespace image
