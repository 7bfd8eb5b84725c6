// The numbers that an accessor stands for: strided, quantised or sparse as they may be.
#pragma once

#include "document.hpp"

#include <glm/vec4.hpp>

namespace models::gltf {

/// Items of `width` numbers each.
struct Numbers {
    std::vector<float> values;
    size_t width = 1;

    size_t count() const { return values.size() / width; }
    explicit operator bool() const { return !values.empty(); }

    /// What an item lacks comes from `rest`.
    glm::vec4 at(size_t index, glm::vec4 rest = glm::vec4(0)) const {
        for (size_t axis = 0; axis < std::min<size_t>(width, 4); ++axis)
            rest[static_cast<int>(axis)] = values[index * width + axis];
        return rest;
    }
};

/// The numbers in each item. Refuses an accessor that has fewer than `least` or more than `most`.
size_t width_of(const Document& document, size_t accessor, size_t least, size_t most);

Numbers read_numbers(Document& document, size_t accessor, size_t least, size_t most);
std::vector<uint32_t> read_indices(Document& document, size_t accessor);

} // namespace models::gltf
