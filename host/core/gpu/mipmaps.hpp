// Fills a texture's smaller levels from its first.
#pragma once

#include "driver.hpp"

namespace dio {

void make_mipmaps(GLuint texture, const Driver& driver);

} // namespace dio
