// The types of uniform that inputs can fill.
#pragma once

#include <diorama/gl.h>

namespace dio {

struct UniformType {
    enum class Family { floats, ints, uints, matrix };

    GLenum type;
    Family family;
    int size; ///< A vector's components, or a square matrix's columns.

    int numbers() const { return family == Family::matrix ? size * size : size; }
};

/// Null for any other type.
const UniformType* find_uniform_type(GLenum type);

/// Everything opaque but images, which a pass binds itself.
bool is_sampler(GLenum type);

} // namespace dio
