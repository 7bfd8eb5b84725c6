// Reads the host's decoded images, whatever their layout, and makes bytes for textures.
#pragma once

#include "error.hpp"
#include "resources.h"

#include <glm/ext/vector_uint4_sized.hpp>
#include <glm/vec2.hpp>
#include <glm/vec4.hpp>

#include <algorithm>
#include <cstddef>
#include <string>

namespace dio {

/// RGBA as stored, with white at 1; floats may be beyond it. Grey reads as three equal channels,
/// and an image without alpha is opaque. `at` is within the image, counting from its top left.
inline glm::vec4 texel(const dio_image& image, glm::ivec2 at) {
    const size_t first = (static_cast<size_t>(at.y) * image.width + at.x) * image.channels;
    const auto read = [&](const auto* samples, float white) {
        const auto* pixel = samples + first;
        const size_t step = image.channels >= 3 ? 1 : 0;
        const float alpha =
            image.channels % 2 == 0 ? static_cast<float>(pixel[image.channels - 1]) : white;
        return glm::vec4(pixel[0], pixel[step], pixel[2 * step], alpha) / white;
    };
    switch (image.type) {
    case DIO_SAMPLE_UINT8: return read(static_cast<const uint8_t*>(image.pixels), UINT8_MAX);
    case DIO_SAMPLE_UINT16: return read(static_cast<const uint16_t*>(image.pixels), UINT16_MAX);
    default: return read(static_cast<const float*>(image.pixels), 1);
    }
}

/// Throws an InputError that names the file if a side is over the driver's `largest`.
inline void check_texture_size(const std::string& file, glm::ivec2 size, int largest) {
    if (std::max(size.x, size.y) <= largest) return;
    throw InputError(file, "is " + std::to_string(size.x) + " x " + std::to_string(size.y) +
                               " pixels, and this driver's textures are at most " +
                               std::to_string(largest) + " on a side; scale it down");
}

/// Throws an InputError that names the file unless it can be a DIO_TEXTURE_VOLUME.
inline void check_volume(const std::string& file, glm::ivec2 size) {
    constexpr int largest = 2048; // What every driver allows.
    const auto [side, length] = std::minmax(size.x, size.y);
    if (length % side == 0 && side <= largest && length / side <= largest) return;
    throw InputError(
        file, "is " + std::to_string(size.x) + " x " + std::to_string(size.y) +
                  " pixels; a 3D texture is a row or a column of squares, up to 2048 each way");
}

/// From 0 to 1, rounded to the nearest byte. Unlike glm::packUnorm(), it calls no library function.
inline uint8_t to_byte(float share) {
    // NOLINTNEXTLINE(bugprone-incorrect-roundings): it is never negative.
    return static_cast<uint8_t>(std::clamp(share, 0.0f, 1.0f) * 255 + 0.5f);
}

inline glm::u8vec4 to_bytes(glm::vec4 shares) {
    return {to_byte(shares.r), to_byte(shares.g), to_byte(shares.b), to_byte(shares.a)};
}

} // namespace dio
