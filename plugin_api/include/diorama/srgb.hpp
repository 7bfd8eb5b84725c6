// Between sRGB bytes and linear light, by tables, so quickly enough for every texel of an image.
#pragma once

#include <glm/ext/vector_uint3_sized.hpp>
#include <glm/gtc/color_space.hpp>
#include <glm/vec3.hpp>

#include <algorithm>
#include <array>
#include <cstdint>

namespace dio {
namespace detail {

struct SrgbTables {
    /// Equal steps of light. Near black, where bytes are closest, there are five to a byte.
    static constexpr int steps = 1 << 14;

    std::array<float, 256> light_of_byte{};
    std::array<uint8_t, steps + 1> byte_of_step{};

    SrgbTables() {
        const auto light_of = [](float byte) {
            return glm::convertSRGBToLinear(glm::vec3(byte / 255)).r;
        };
        int step = 0;
        for (int byte = 0; byte < 256; ++byte) {
            light_of_byte[byte] = light_of(static_cast<float>(byte));
            const float next_byte_from = light_of(static_cast<float>(byte) + 0.5f) * steps;
            for (; step <= steps && static_cast<float>(step) + 0.5f < next_byte_from; ++step)
                byte_of_step[step] = static_cast<uint8_t>(byte);
        }
    }
};

/// Filled as the library loads, which spares each texel the test that a local static needs.
inline const SrgbTables srgb_tables;

} // namespace detail

/// Linear, from 0 to 1.
inline glm::vec3 from_srgb_bytes(glm::u8vec3 bytes) {
    const auto& light = detail::srgb_tables.light_of_byte;
    return {light[bytes.r], light[bytes.g], light[bytes.b]};
}

/// Undoes from_srgb_bytes() exactly, and is otherwise within 0.6 of a byte. Light is clamped from 0
/// to 1, and a NaN is black.
inline glm::u8vec3 to_srgb_bytes(glm::vec3 light) {
    const auto byte_of = [](float channel) {
        constexpr float last = detail::SrgbTables::steps;
        const float step = std::min(std::max(0.0f, channel * last), last);
        return detail::srgb_tables.byte_of_step[static_cast<int>(step)];
    };
    return {byte_of(light.r), byte_of(light.g), byte_of(light.b)};
}

} // namespace dio
