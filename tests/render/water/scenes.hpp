#pragma once

#include "support/markers.hpp"

namespace dio::test {

inline std::string water(std::string_view settings = "") {
    return fmt::format("[[plugin]]\nname = 'water'\n{}\n", settings);
}

inline std::string flat_water(std::string_view settings = "") {
    return water(settings) + "[[plugin.wave]]\namplitude = 0\n";
}

/// A wide, white floor with its top at a height.
inline std::string bed(double height) {
    return fmt::format("[[plugin]]\nname = 'box'\n[[plugin.box]]\nposition = [0, {}, 0]\n"
                       "size = [400, 2, 400]\ncolor = [0.6, 0.6, 0.6]\n",
                       height - 1);
}

} // namespace dio::test
