#include "linked_program.hpp"

#include "core/gpu/gl_state.hpp"
#include "uniform_type.hpp"

#include <fmt/format.h>

#include <array>

namespace dio {

LinkedProgram::LinkedProgram(ProgramObject program, Inputs& inputs, OnUnset on_unset)
    : program_(std::move(program)), on_unset_(std::move(on_unset)) {
    for (const ActiveUniform& active : program_.uniforms()) {
        if (!is_sampler(active.type)) {
            uniforms_.push_back({active, &inputs[active.name]});
            continue;
        }
        samplers_.push_back({&inputs[active.name], active.location, active.name});
        // Samplers of different types may not share unit 0, even while nothing is set for them.
        GLint unit = 0;
        glGetUniformiv(program_, active.location, &unit);
        if (unit == 0 && (active.name.starts_with("self") || active.name.starts_with("dio_")))
            assign_unit(samplers_.back());
    }
}

void LinkedProgram::assign_unit(Sampler& sampler) {
    sampler.unit = first_host_texture_unit + units_taken_++;
    glProgramUniform1i(program_, sampler.location, static_cast<GLint>(sampler.unit));
}

bool LinkedProgram::samples(const Input& input) const {
    return std::ranges::count(samplers_, &input, &Sampler::input) > 0;
}

void LinkedProgram::bind() {
    glUseProgram(program_);
    if (on_unset_) find_unset();
    for (Uniform& uniform : uniforms_)
        if (uniform.version != uniform.input->version) upload(uniform);

    for (Sampler& sampler : samplers_) {
        const bool is_set = sampler.input->kind == Input::Kind::texture;
        if (is_set && sampler.unit == 0) assign_unit(sampler);
        if (sampler.unit != 0) glBindTextureUnit(sampler.unit, is_set ? sampler.input->texture : 0);
    }
}

/// One with an initialiser or a binding of its own is meant as it is.
void LinkedProgram::find_unset() {
    const OnUnset tell = std::exchange(on_unset_, nullptr);
    for (const Uniform& uniform : uniforms_) {
        if (uniform.input->kind != Input::Kind::none) continue;
        std::array<GLfloat, 16> value{};
        glGetnUniformfv(program_, uniform.active.location, sizeof value, value.data());
        if (value == decltype(value){}) tell(uniform.active.name);
    }
    for (const Sampler& sampler : samplers_) {
        GLint unit = 0;
        glGetUniformiv(program_, sampler.location, &unit);
        if (sampler.input->kind == Input::Kind::none && unit == static_cast<GLint>(sampler.unit))
            tell(sampler.name);
    }
}

void LinkedProgram::upload(Uniform& uniform) {
    uniform.version = uniform.input->version;
    const ActiveUniform& active = uniform.active;
    const UniformType* type = find_uniform_type(active.type);
    // When whoever set it has gone, its value goes too.
    const bool is_forgotten = uniform.input->numbers.empty();
    if (!std::exchange(uniform.has_value, !is_forgotten) && is_forgotten) return;
    const std::vector<double> zeros(
        is_forgotten && type != nullptr ? active.length * type->numbers() : 0);
    const std::vector<double>& numbers = is_forgotten ? zeros : uniform.input->numbers;
    const GLsizei count =
        type == nullptr
            ? 0
            : std::min(active.length, static_cast<GLint>(numbers.size()) / type->numbers());
    if (count == 0) {
        const bool is_own = active.name.starts_with("self");
        throw std::runtime_error(fmt::format(
            "the input \"{}\" has {} numbers, which do not fill the type of its uniform",
            is_own ? "self" + active.name.substr(active.name.find('_')) : active.name,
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
        set[which](active.location, count, floats_.data());
    } else if (type->family == ints) {
        const std::array set{glUniform1iv, glUniform2iv, glUniform3iv, glUniform4iv};
        set[which](active.location, count, ints_.data());
    } else if (type->family == uints) {
        const std::array set{glUniform1uiv, glUniform2uiv, glUniform3uiv, glUniform4uiv};
        set[which](active.location, count, reinterpret_cast<const GLuint*>(ints_.data()));
    } else {
        const std::array set{glUniformMatrix2fv, glUniformMatrix3fv, glUniformMatrix4fv};
        set[which - 1](active.location, count, GL_FALSE, floats_.data());
    }
}

} // namespace dio
