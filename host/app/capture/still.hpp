// Encodes one picture as the bytes of a file. Needs no OpenGL.
#pragma once

#include "format.hpp"

namespace dio {

/// `format` is not a film's.
std::string encode_still(const Picture& picture, Format format);

} // namespace dio
