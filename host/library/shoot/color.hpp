// The colour of a frame: from one sample or many, and before the sky or a background.
#pragma once

#include "picture.hpp"
#include "shoot.hpp"

#include <glm/gtc/type_precision.hpp>

namespace dio {

struct Background {
    bool is_transparent = false;
    glm::u8vec3 color{0}; ///< sRGB.

    /// "transparent" or "#rrggbb". Throws an InputError that starts with `place`.
    static Background parse(const std::string& text, const std::string& place);
    bool operator==(const Background&) const = default;
};

/// Bytes are as a display shows them, and floats are linear. A transparent background adds alpha,
/// which floats are multiplied by and bytes are not. `on_sample` is told of each that is drawn.
Picture draw_color(Renderer& renderer, Shoot& shoot, Sample sample, int samples,
                   const std::optional<Background>& background,
                   const std::function<void()>& on_sample);

/// Where a sample lies, from a pixel's centre. Each has a row and a column of its own.
glm::dvec2 sample_offset(int index, int samples);

} // namespace dio
