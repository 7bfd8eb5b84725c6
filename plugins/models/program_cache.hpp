// The programs that draw meshes.
#pragma once

#include <diorama/host.hpp>

#include <algorithm>
#include <array>
#include <map>

namespace models {

/// The programs for every combination of macros that some material needs.
class ProgramCache {
public:
    explicit ProgramCache(dio::Host host) : host_(host) {}

    const dio::Program& get(const std::string& defines) {
        dio::Program& program = programs_[defines];
        if (program) return program;
        const bool is_lit = std::ranges::any_of(
            std::array{"VEIL", "TRANSMISSION", "DIO_COAT", "DIO_SHEEN"},
            [&](const char* name) { return defines.find(name) != std::string::npos; });
        program = host_.program(is_lit ? "mesh.vert lit_mesh.frag" : "mesh.vert mesh.frag",
                                "DIO_MOVING " + defines);
        return program;
    }

private:
    dio::Host host_;
    std::map<std::string, dio::Program> programs_;
};

} // namespace models
