// The [params] of a shader plugin's header.
#pragma once

#include "core/base/installation.hpp"
#include "core/params/binding.hpp"

#include <map>

namespace dio {

/// The most records in a list, and bytes in a string: each takes up uniforms.
inline constexpr int longest_shader_array = 64;

struct Declarations {
    std::vector<ParamSpec> params;
    std::map<std::string, uint32_t> texture_flags; ///< Of each path: DIO_TEXTURE_ bits.
};

/// `params` may be null.
Declarations read_declarations(const Node* params, Problems& problems, const Installation& home);

/// The uniforms and constants that they become.
std::string declare_uniforms(const Declarations& declared);

/// Binds the keys that have a spec, and allows `other_keys` for the caller to read.
Record bind_keys(Node table, std::span<const ParamSpec> specs, std::string_view other_keys,
                 const std::string& owner, Problems& problems);

bool fits_in_glsl_name(const std::string& word);

} // namespace dio
