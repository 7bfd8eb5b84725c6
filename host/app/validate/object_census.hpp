// Counts the OpenGL objects that exist, to find leaks.
#pragma once

#include <map>
#include <string>

namespace dio {

/// By kind: "texture", "buffer".
std::map<std::string, int> count_gl_objects();

} // namespace dio
