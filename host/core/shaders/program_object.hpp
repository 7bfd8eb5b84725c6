// An OpenGL program: compiling, linking, and asking what it reads.
#pragma once

#include "composer.hpp"

#include <diorama/gl.hpp>

namespace dio {

struct StageSource {
    GLenum type;
    ComposedShader shader;
};

struct ActiveUniform {
    std::string name;
    GLint location;
    GLenum type;
    GLint length;
    bool is_read_by_fragments;
};

class ProgramObject {
public:
    /// Throws a ShaderError.
    explicit ProgramObject(std::span<const StageSource> stages);

    operator GLuint() const { return name_; }
    /// Those outside blocks.
    std::vector<ActiveUniform> uniforms() const;

private:
    static void delete_programs(GLsizei /*count*/, const GLuint* name) { glDeleteProgram(*name); }
    static constexpr auto destroy = delete_programs;

    gl::Object<&destroy> name_{glCreateProgram()};
};

using Linker = ProgramObject (*)(std::span<const StageSource> stages);

} // namespace dio
