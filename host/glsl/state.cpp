#include "state.hpp"

#include <fmt/format.h>

namespace dio {

State::State(Host host, const StateSpec& spec, std::span<const ParamSpec> params)
    : host_(host), fields_(spec.fields.size()), formula_(spec.count, params),
      start_(host.program("runner/state.comp", "DIO_NO_HOOKS self_STARTS")),
      step_(host.program("runner/state.comp", "DIO_NO_HOOKS")) {}

void State::configure(const Record& values) {
    constexpr int most_texels = 1 << 22;
    const int count = formula_.value(values, {1, 1});
    const uint32_t seed = host_.frame()->seed;
    if (count == count_ && seed == seed_) return;
    GLint largest = 0;
    glGetIntegerv(GL_MAX_TEXTURE_BUFFER_SIZE, &largest);
    const size_t most = std::min(largest, most_texels) / fields_;
    if (static_cast<size_t>(count) > most)
        throw InputError(
            values.place,
            fmt::format("its state would have {} records, and the limit is {}", count, most));

    count_ = count;
    seed_ = seed;
    has_started_ = false;
    for (Copy& copy : copies_) {
        copy.buffer = gl::make_buffer(std::max(count, 1) * fields_ * sizeof(glm::vec4));
        glClearNamedBufferData(copy.buffer, GL_RGBA32F, GL_RGBA, GL_FLOAT, nullptr);
        copy.texture = gl::detail::create<gl::Texture>(glCreateTextures, GL_TEXTURE_BUFFER);
        glTextureBuffer(copy.texture, GL_RGBA32F, copy.buffer);
    }
    host_.set("self_state_count", count);
    host_.set_texture("self_state_now", copies_[0].texture);
    host_.set_texture("self_state_before", copies_[1].texture);
}

void State::step() {
    host_.set("self_step_wind", host_.wind().mean());
    host_.set("self_step_length", host_.frame()->step_length);
    host_.set("self_step_number", host_.frame()->step);
    if (std::exchange(has_started_, true) && host_.frame()->step > 0) return run(step_);
    run(start_);
    run(start_); // So that it has a past.
}

void State::run(const Program& program) {
    constexpr int group = 128;
    // What is being written must not be sampled.
    host_.set_texture("self_state_before", copies_[0].texture);
    program.use();
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 0, copies_[1].buffer);
    glDispatchCompute((count_ + group - 1) / group, 1, 1);
    glMemoryBarrier(GL_TEXTURE_FETCH_BARRIER_BIT | GL_SHADER_STORAGE_BARRIER_BIT);
    std::swap(copies_[0], copies_[1]);
    host_.set_texture("self_state_now", copies_[0].texture);
}

} // namespace dio
