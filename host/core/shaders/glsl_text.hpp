// Looking into GLSL without compiling it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace dio {

struct GlobalName {
    std::string name;
    bool is_shared; ///< A uniform, an input or an output, whose name means something outside.
};

/// The functions, variables, structs and macros that a file defines.
std::vector<GlobalName> global_names(std::string_view text);

} // namespace dio
