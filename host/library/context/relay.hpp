// Relays a fragment shader's uniforms through the vertex shader, as flat outputs.
//
// Mesa's software renderer gathers each number of a uniform again for every eight pixels, at twenty
// times the cost of a flat input.
#pragma once

#include "core/shaders/program_object.hpp"

#include <span>
#include <string>

namespace dio {

/// One that the fragment shader reads.
struct RelayedUniform {
    std::string name;
    int numbers = 1; ///< In all of it.
    int length = 1;  ///< Of an array.
};

/// Rewrites both texts, for as many uniforms as there is room for, smallest first. It takes only
/// those that are declared alone on a line, without a layout or a value. False if there is none.
bool relay_uniforms(std::string& vertex, std::string& fragment,
                    std::span<const RelayedUniform> uniforms);

/// A Linker that does so.
ProgramObject link_for_software(std::span<const StageSource> stages);

} // namespace dio
