// How large to lay an interface out on a dense display.
#pragma once

#include <algorithm>
#include <cmath>

namespace dio {

struct DisplayScale {
    float layout = 1;  ///< Window coordinates for each unit of the design.
    float density = 1; ///< Pixels for each window coordinate.

    bool operator==(const DisplayScale&) const = default;
};

/// Where window coordinates are not pixels, as on Wayland, they carry the content's scale already.
inline DisplayScale display_scale(float content_scale, int window_width, int framebuffer_width) {
    // A framebuffer has whole pixels, so the ratio wavers as the window is resized.
    const float ratio =
        static_cast<float>(framebuffer_width) / static_cast<float>(std::max(window_width, 1));
    const float density =
        std::abs(ratio / content_scale - 1) < 0.05f ? content_scale : std::round(ratio);
    return {std::max(content_scale / std::max(density, 1.0f), 1.0f), std::max(density, 1.0f)};
}

} // namespace dio
