// Turns what a GLSL compiler says about composed text into what it means for the author's files.
#pragma once

#include "composer.hpp"

namespace dio {

/// Understands the logs of Mesa, NVIDIA, AMD and Intel. The culprit is the owner of the first line
/// that is named or, in a linker's log, of the first `self_` name; failing those, of the shader.
ShaderError translate_log(std::string_view log, const ComposedShader& shader);

} // namespace dio
