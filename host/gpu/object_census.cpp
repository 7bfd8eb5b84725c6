#include "object_census.hpp"

#include <diorama/gl.h>

namespace dio {

std::map<std::string, int> count_gl_objects() {
    // OpenGL cannot list its objects, but drivers hand out names counting up from 1.
    constexpr GLuint last_name = 1 << 16;
    const std::map<std::string, PFNGLISBUFFERPROC> kinds{
        {"buffer", glIsBuffer},
        {"framebuffer", glIsFramebuffer},
        {"program", glIsProgram},
        {"program pipeline", glIsProgramPipeline},
        {"query", glIsQuery},
        {"renderbuffer", glIsRenderbuffer},
        {"sampler", glIsSampler},
        {"shader", glIsShader},
        {"texture", glIsTexture},
        {"transform feedback", glIsTransformFeedback},
        {"vertex array", glIsVertexArray}};

    glUseProgram(0); // A deleted program lives on while it is in use.
    std::map<std::string, int> counts;
    for (const auto& [kind, exists] : kinds) {
        int& count = counts[kind];
        for (GLuint name = 1; name <= last_name; ++name)
            count += exists(name);
    }
    return counts;
}

} // namespace dio
