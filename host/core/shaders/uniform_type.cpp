#include "uniform_type.hpp"

#include <algorithm>
#include <array>

namespace dio {

const UniformType* find_uniform_type(GLenum type) {
    using enum UniformType::Family;
    static constexpr std::array<UniformType, 19> types{{
        {GL_FLOAT, floats, 1},
        {GL_FLOAT_VEC2, floats, 2},
        {GL_FLOAT_VEC3, floats, 3},
        {GL_FLOAT_VEC4, floats, 4},
        {GL_INT, ints, 1},
        {GL_INT_VEC2, ints, 2},
        {GL_INT_VEC3, ints, 3},
        {GL_INT_VEC4, ints, 4},
        {GL_BOOL, ints, 1},
        {GL_BOOL_VEC2, ints, 2},
        {GL_BOOL_VEC3, ints, 3},
        {GL_BOOL_VEC4, ints, 4},
        {GL_UNSIGNED_INT, uints, 1},
        {GL_UNSIGNED_INT_VEC2, uints, 2},
        {GL_UNSIGNED_INT_VEC3, uints, 3},
        {GL_UNSIGNED_INT_VEC4, uints, 4},
        {GL_FLOAT_MAT2, matrix, 2},
        {GL_FLOAT_MAT3, matrix, 3},
        {GL_FLOAT_MAT4, matrix, 4},
    }};
    const auto* found = std::ranges::find(types, type, &UniformType::type);
    return found == types.end() ? nullptr : found;
}

// OpenGL numbers each family in a run.
bool is_sampler(GLenum type) {
    const auto within = [type](GLenum first, GLenum last) { return type >= first && type <= last; };
    return within(GL_SAMPLER_1D, GL_SAMPLER_2D_RECT_SHADOW) ||
           within(GL_SAMPLER_1D_ARRAY, GL_SAMPLER_CUBE_SHADOW) ||
           within(GL_INT_SAMPLER_1D, GL_UNSIGNED_INT_SAMPLER_BUFFER) ||
           within(GL_SAMPLER_CUBE_MAP_ARRAY, GL_UNSIGNED_INT_SAMPLER_CUBE_MAP_ARRAY) ||
           within(GL_SAMPLER_2D_MULTISAMPLE, GL_UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE_ARRAY);
}

} // namespace dio
