// The programs that draw meshes.
#pragma once

#include <diorama/host.hpp>

#include <map>

namespace models {

/// The programs for every combination of macros that some material needs.
class ProgramCache {
public:
    explicit ProgramCache(dio::Host host) : host_(host) {}

    const dio::Program& get(const std::string& defines) {
        dio::Program& program = programs_[defines];
        if (!program) program = host_.program("mesh.vert mesh.frag", "DIO_MOVING " + defines);
        return program;
    }

private:
    dio::Host host_;
    std::map<std::string, dio::Program> programs_;
};

} // namespace models
