#include "object_census.hpp"

#include <diorama/gl.h>

namespace dio {
namespace {

/// A deleted program or shader keeps its name for as long as the driver has a use for it.
template <auto& exists, auto& query>
GLboolean is_undeleted(GLuint name) {
    GLint is_deleted = GL_TRUE;
    if (exists(name) == GL_TRUE) query(name, GL_DELETE_STATUS, &is_deleted);
    return is_deleted == GL_TRUE ? GL_FALSE : GL_TRUE;
}

} // namespace

std::map<std::string, int> count_gl_objects() {
    // OpenGL cannot list its objects, but drivers hand out names counting up from 1.
    constexpr GLuint last_name = 1 << 16;
    const std::map<std::string, PFNGLISBUFFERPROC> kinds{
        {"buffer", glIsBuffer},
        {"framebuffer", glIsFramebuffer},
        {"program", is_undeleted<glIsProgram, glGetProgramiv>},
        {"program pipeline", glIsProgramPipeline},
        {"query", glIsQuery},
        {"renderbuffer", glIsRenderbuffer},
        {"sampler", glIsSampler},
        {"shader", is_undeleted<glIsShader, glGetShaderiv>},
        {"texture", glIsTexture},
        {"transform feedback", glIsTransformFeedback},
        {"vertex array", glIsVertexArray}};

    std::map<std::string, int> counts;
    for (const auto& [kind, exists] : kinds) {
        int& count = counts[kind];
        for (GLuint name = 1; name <= last_name; ++name)
            count += exists(name);
    }
    return counts;
}

} // namespace dio
