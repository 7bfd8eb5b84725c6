// The comment that makes a GLSL file a plugin: "/* diorama", then TOML.
#pragma once

#include "declarations.hpp"

#include <diorama/passes.h>

#include <array>

namespace dio {

inline constexpr std::string_view header_start = "/* diorama";

struct BufferSpec {
    std::string name;
    uint32_t format = 0;
    std::array<std::string, 2> size; ///< Formulas.
    bool is_early = false;           ///< It is drawn in the prepare stage.
    bool is_layer = false;           ///< It is drawn only for --layer.
    std::optional<uint64_t> warm_up; ///< It lasts.
};

struct MeshSpec {
    std::string vertices; ///< Formulas.
    std::string instances;
    bool is_two_sided = false;
    bool is_transparent = false;
    bool casts_shadows = true;
};

struct StateSpec {
    std::string count;                               ///< A formula.
    std::vector<std::pair<std::string, int>> fields; ///< Each with its count of numbers.
};

struct ShaderHeader : Declarations {
    std::string help;
    dio_stage stage = DIO_STAGE_POST; ///< Of the effect.
    int32_t priority = 0;             ///< Of the hooks.
    std::vector<BufferSpec> buffers;
    bool has_sky = false;
    bool has_corners = false; ///< Its own function places the corners of its effect and buffers.
    bool has_shape = false;
    std::optional<MeshSpec> mesh;
    std::optional<StateSpec> state;
};

/// Throws an InputError with a line for each thing that is wrong.
ShaderHeader read_shader_header(std::string_view text, const fs::path& file,
                                const Installation& home);

} // namespace dio
