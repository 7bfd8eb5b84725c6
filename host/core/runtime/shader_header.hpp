// The comment that makes a GLSL file a plugin: "/* diorama", then TOML.
#pragma once

#include "core/base/installation.hpp"
#include "core/params/param.hpp"

#include <diorama/passes.h>

namespace dio {

/// The most records in a list, and bytes in a string: each takes up uniforms.
inline constexpr int longest_shader_array = 64;

struct ShaderHeader {
    std::string help;
    dio_stage stage;  ///< Of the effect.
    int32_t priority; ///< Of the hooks.
    std::vector<ParamSpec> params;
};

bool has_shader_header(const fs::path& file);

/// Throws an InputError with a line for each thing that is wrong.
ShaderHeader read_shader_header(std::string_view text, const fs::path& file,
                                const Installation& home);

} // namespace dio
