// Hands the statements of an OBJ file to tinyobjloader, and passes on what it reads.
#pragma once

#include "statements.hpp"

#include <glm/vec3.hpp>
#include <tiny_obj_loader.h>

#include <functional>
#include <span>

namespace models {

/// Each is called while the Statements are at the one that it tells of.
struct ObjListener {
    /// Of `v`, `vn`, `vt` and `s`.
    std::function<void(glm::dvec3)> numbers;
    /// After the numbers of a `v` that has one.
    std::function<void(glm::dvec3)> color;
    /// Of `f`, `l` and `p`, as written: counting from 1, back from -1, or 0 for none.
    std::function<void(std::span<const tinyobj::index_t>)> corners;
    /// Any other statement, and a `v` without three numbers.
    std::function<void()> unparsed;
};

/// Throws dio::InputError for what the library would misread.
void stream_obj(Statements& source, const ObjListener& listener);

} // namespace models
