#include "linked_program.hpp"

#include "compiler_log.hpp"
#include "gpu/gl_state.hpp"

#include <fmt/core.h>

#include <array>

namespace dio {
namespace {

/// How numbers get into a uniform of some type.
struct UniformType {
    enum class Family { floats, ints, uints, matrix };

    GLenum type;
    Family family;
    int size; ///< A vector's components, or a square matrix's columns.

    int numbers() const { return family == Family::matrix ? size * size : size; }
};

const UniformType* find_uniform_type(GLenum type) {
    using enum UniformType::Family;
    static constexpr std::array<UniformType, 19> types{{
        {GL_FLOAT, floats, 1},
        {GL_FLOAT_VEC2, floats, 2},
        {GL_FLOAT_VEC3, floats, 3},
        {GL_FLOAT_VEC4, floats, 4},
        {GL_INT, ints, 1},
        {GL_INT_VEC2, ints, 2},
        {GL_INT_VEC3, ints, 3},
        {GL_INT_VEC4, ints, 4},
        {GL_BOOL, ints, 1},
        {GL_BOOL_VEC2, ints, 2},
        {GL_BOOL_VEC3, ints, 3},
        {GL_BOOL_VEC4, ints, 4},
        {GL_UNSIGNED_INT, uints, 1},
        {GL_UNSIGNED_INT_VEC2, uints, 2},
        {GL_UNSIGNED_INT_VEC3, uints, 3},
        {GL_UNSIGNED_INT_VEC4, uints, 4},
        {GL_FLOAT_MAT2, matrix, 2},
        {GL_FLOAT_MAT3, matrix, 3},
        {GL_FLOAT_MAT4, matrix, 4},
    }};
    const auto* found = std::ranges::find(types, type, &UniformType::type);
    return found == types.end() ? nullptr : found;
}

/// Everything opaque but images, which a pass binds itself. OpenGL numbers each family in a run.
bool is_sampler(GLenum type) {
    const auto within = [type](GLenum first, GLenum last) { return type >= first && type <= last; };
    return within(GL_SAMPLER_1D, GL_SAMPLER_2D_RECT_SHADOW) ||
           within(GL_SAMPLER_1D_ARRAY, GL_SAMPLER_CUBE_SHADOW) ||
           within(GL_INT_SAMPLER_1D, GL_UNSIGNED_INT_SAMPLER_BUFFER) ||
           within(GL_SAMPLER_CUBE_MAP_ARRAY, GL_UNSIGNED_INT_SAMPLER_CUBE_MAP_ARRAY) ||
           within(GL_SAMPLER_2D_MULTISAMPLE, GL_UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE_ARRAY);
}

template <class GetLog>
std::string info_log(GetLog get_log, GLuint object) {
    constexpr GLsizei longest = 16384;
    std::string log(longest, '\0');
    GLsizei length = 0;
    get_log(object, longest, &length, log.data());
    return log.substr(0, length);
}

GLuint resource_count(GLuint program, GLenum interface) {
    GLint count = 0;
    glGetProgramInterfaceiv(program, interface, GL_ACTIVE_RESOURCES, &count);
    return count;
}

std::string resource_name(GLuint program, GLenum interface, GLuint index) {
    std::array<char, 256> text{};
    glGetProgramResourceName(program, interface, index, text.size(), nullptr, text.data());
    std::string name = text.data();
    if (name.ends_with("[0]")) name.resize(name.size() - 3);
    return name;
}

} // namespace

LinkedProgram::LinkedProgram(std::span<const StageSource> stages, Inputs& inputs)
    : name_(glCreateProgram()) {
    try {
        link(stages);
    } catch (...) {
        glDeleteProgram(name_);
        throw;
    }
    find_uniforms(inputs);
    find_blocks(GL_UNIFORM_BLOCK, GL_UNIFORM_BUFFER, inputs);
    find_blocks(GL_SHADER_STORAGE_BLOCK, GL_SHADER_STORAGE_BUFFER, inputs);
}

LinkedProgram::~LinkedProgram() {
    glDeleteProgram(name_);
}

void LinkedProgram::link(std::span<const StageSource> stages) const {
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

void LinkedProgram::find_uniforms(Inputs& inputs) {
    for (GLuint index = 0; index < resource_count(name_, GL_UNIFORM); ++index) {
        constexpr std::array<GLenum, 3> questions{GL_LOCATION, GL_TYPE, GL_ARRAY_SIZE};
        std::array<GLint, 3> answers{};
        glGetProgramResourceiv(name_, GL_UNIFORM, index, questions.size(), questions.data(),
                               answers.size(), nullptr, answers.data());
        const auto [location, type, length] = answers;
        if (location < 0) continue; // A member of a block.

        const std::string name = resource_name(name_, GL_UNIFORM, index);
        if (!is_sampler(type)) {
            uniforms_.push_back({name, &inputs[name], location, static_cast<GLenum>(type), length});
            continue;
        }
        resources_.push_back({&inputs[name], GL_TEXTURE, static_cast<GLuint>(location)});
        // Samplers of different types may not share unit 0, even while nothing is set for them.
        GLint unit = 0;
        glGetUniformiv(name_, location, &unit);
        if (unit == 0 && (name.starts_with("self") || name.starts_with("dio_")))
            assign_binding(resources_.back());
    }
}

void LinkedProgram::find_blocks(GLenum interface, GLenum target, Inputs& inputs) {
    for (GLuint index = 0; index < resource_count(name_, interface); ++index)
        resources_.push_back({&inputs[resource_name(name_, interface, index)], target, index});
}

void LinkedProgram::assign_binding(Resource& resource) {
    const auto taken =
        static_cast<GLuint>(std::ranges::count_if(resources_, [&](const auto& other) {
            return other.target == resource.target && other.binding != 0;
        }));
    if (resource.target == GL_TEXTURE) {
        resource.binding = first_host_texture_unit + taken;
        glProgramUniform1i(name_, static_cast<GLint>(resource.index),
                           static_cast<GLint>(resource.binding));
    } else if (resource.target == GL_UNIFORM_BUFFER) {
        resource.binding = first_host_uniform_binding + taken;
        glUniformBlockBinding(name_, resource.index, resource.binding);
    } else {
        resource.binding = first_host_storage_binding + taken;
        glShaderStorageBlockBinding(name_, resource.index, resource.binding);
    }
}

bool LinkedProgram::samples(const Input& input) const {
    return std::ranges::count(resources_, &input, &Resource::input) > 0;
}

void LinkedProgram::bind() {
    glUseProgram(name_);
    for (Uniform& uniform : uniforms_)
        if (uniform.version != uniform.input->version) upload(uniform);

    for (Resource& resource : resources_) {
        const bool is_texture = resource.target == GL_TEXTURE;
        const bool is_set =
            resource.input->kind == (is_texture ? Input::Kind::texture : Input::Kind::buffer);
        if (is_set && resource.binding == 0) assign_binding(resource);
        if (resource.binding == 0) continue;
        const GLuint object = is_set ? resource.input->object : 0;
        if (is_texture)
            glBindTextureUnit(resource.binding, object);
        else
            glBindBufferBase(resource.target, resource.binding, object);
    }
}

void LinkedProgram::upload(Uniform& uniform) {
    uniform.version = uniform.input->version;
    const std::vector<double>& numbers = uniform.input->numbers;
    if (numbers.empty()) return;
    const UniformType* type = find_uniform_type(uniform.type);
    const GLsizei count =
        type == nullptr
            ? 0
            : std::min(uniform.length, static_cast<GLint>(numbers.size()) / type->numbers());
    if (count == 0) {
        const bool is_own = uniform.name.starts_with("self");
        throw std::runtime_error(fmt::format(
            "the input \"{}\" has {} numbers, which do not fill the type of its uniform",
            is_own ? "self" + uniform.name.substr(uniform.name.find('_')) : uniform.name,
            numbers.size()));
    }

    using enum UniformType::Family;
    floats_.resize(numbers.size());
    ints_.resize(numbers.size());
    for (size_t index = 0; index < numbers.size(); ++index) {
        if (type->family == floats || type->family == matrix)
            floats_[index] = static_cast<GLfloat>(numbers[index]);
        else
            ints_[index] = static_cast<GLint>(static_cast<int64_t>(numbers[index]));
    }

    const size_t which = type->size - 1;
    if (type->family == floats) {
        const std::array set{glUniform1fv, glUniform2fv, glUniform3fv, glUniform4fv};
        set[which](uniform.location, count, floats_.data());
    } else if (type->family == ints) {
        const std::array set{glUniform1iv, glUniform2iv, glUniform3iv, glUniform4iv};
        set[which](uniform.location, count, ints_.data());
    } else if (type->family == uints) {
        const std::array set{glUniform1uiv, glUniform2uiv, glUniform3uiv, glUniform4uiv};
        set[which](uniform.location, count, reinterpret_cast<const GLuint*>(ints_.data()));
    } else {
        const std::array set{glUniformMatrix2fv, glUniformMatrix3fv, glUniformMatrix4fv};
        set[which - 1](uniform.location, count, GL_FALSE, floats_.data());
    }
}

} // namespace dio
