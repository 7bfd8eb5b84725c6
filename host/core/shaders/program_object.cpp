#include "program_object.hpp"

#include "compiler_log.hpp"

#include <array>

namespace dio {
namespace {

template <class GetLog>
std::string info_log(GetLog get_log, GLuint object) {
    constexpr GLsizei longest = 16384;
    std::string log(longest, '\0');
    GLsizei length = 0;
    get_log(object, longest, &length, log.data());
    return log.substr(0, length);
}

std::string uniform_name(GLuint program, GLuint index) {
    std::array<char, 256> text{};
    glGetProgramResourceName(program, GL_UNIFORM, index, text.size(), nullptr, text.data());
    std::string name = text.data();
    if (name.ends_with("[0]")) name.resize(name.size() - 3);
    return name;
}

} // namespace

ProgramObject::ProgramObject(std::span<const StageSource> stages) {
    GLint succeeded = GL_FALSE;
    for (const StageSource& stage : stages) {
        const GLuint shader = glCreateShader(stage.type);
        const char* text = stage.shader.text.c_str();
        glShaderSource(shader, 1, &text, nullptr);
        glCompileShader(shader);
        glAttachShader(name_, shader);
        glDeleteShader(shader); // It goes when the program does.
        glGetShaderiv(shader, GL_COMPILE_STATUS, &succeeded);
        if (succeeded == GL_FALSE)
            throw translate_log(info_log(glGetShaderInfoLog, shader), stage.shader);
    }
    glLinkProgram(name_);
    glGetProgramiv(name_, GL_LINK_STATUS, &succeeded);
    if (succeeded == GL_FALSE)
        throw translate_log(info_log(glGetProgramInfoLog, name_), stages.back().shader);
}

std::vector<ActiveUniform> ProgramObject::uniforms() const {
    GLint count = 0;
    glGetProgramInterfaceiv(name_, GL_UNIFORM, GL_ACTIVE_RESOURCES, &count);
    std::vector<ActiveUniform> uniforms;
    for (GLint index = 0; index < count; ++index) {
        constexpr std::array<GLenum, 4> questions{GL_LOCATION, GL_TYPE, GL_ARRAY_SIZE,
                                                  GL_REFERENCED_BY_FRAGMENT_SHADER};
        std::array<GLint, questions.size()> answers{};
        glGetProgramResourceiv(name_, GL_UNIFORM, index, questions.size(), questions.data(),
                               answers.size(), nullptr, answers.data());
        const auto [location, type, length, by_fragments] = answers;
        if (location >= 0)
            uniforms.push_back({uniform_name(name_, index), location, static_cast<GLenum>(type),
                                length, by_fragments != 0});
    }
    return uniforms;
}

} // namespace dio
