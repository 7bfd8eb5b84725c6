// Versions of plugins, for tests that edit them while they run.
#pragma once

#include "files.hpp"

namespace dio::test {

/// The library of the test plugin `beacon`, as if built to show 'r', 'g' or 'b', or to fail: 'x'.
inline std::string beacon_build(char letter) {
    std::string bytes = read_file(build_dir() / "tests/plugins/beacon.so");
    constexpr std::string_view marker = "beacon build ";
    bytes.at(bytes.find(std::string(marker) + 'r') + marker.size()) = letter;
    return bytes;
}

/// A shader plugin whose effect is one GLSL expression.
inline std::string effect(const std::string& expression, const std::string& params = "") {
    return "/* diorama\n[params]\n" + params + "\n*/\n" +
           "vec3 self_effect(vec3 color, vec2 uv) { return " + expression + "; }\n";
}

} // namespace dio::test
