// Filters an endless lattice of values, as a texture unit does.
#pragma once

#include <glm/common.hpp>
#include <glm/ext/vector_int2_sized.hpp>

namespace water {

/// Whole numbers are the texels themselves, which `value(texel)` gives.
template <class Value>
auto bilinear(glm::dvec2 place, Value value) {
    const glm::i64vec2 low = glm::floor(place);
    const glm::vec2 share = glm::fract(place);
    const auto along = [&](int row) {
        return glm::mix(value(low + glm::i64vec2(0, row)), value(low + glm::i64vec2(1, row)),
                        share.x);
    };
    return glm::mix(along(0), along(1), share.y);
}

} // namespace water
