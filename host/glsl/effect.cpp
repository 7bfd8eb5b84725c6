#include "effect.hpp"

#include <diorama/gl.hpp>

#include <fmt/format.h>

namespace dio {

Effect::Effect(Instance& instance, const ShaderCode& code)
    : instance_(instance), host_(&instance), code_(code) {
    const char* files =
        code.header.has_corners ? "runner/corners.vert runner/effect.frag" : "runner/effect.frag";
    const std::span<const ParamSpec> params = instance.type().params;
    for (const BufferSpec& spec : code.header.buffers) {
        buffers_.push_back({&spec,
                            "self_" + spec.name,
                            instance.scope.id + "." + spec.name,
                            {Formula(spec.size[0], params), Formula(spec.size[1], params)},
                            host_.program(files, fmt::format("self_PASS={} self_DRAW=self_draw_{}",
                                                             buffers_.size(), spec.name))});
        host_.set_texture(buffers_.back().input.c_str(), 0);
    }
    if (code.has("self_effect"))
        effect_ = host_.program(files, fmt::format("self_PASS={}", buffers_.size()));
}

/// Until it is drawn, a buffer that lasts is as the last frame left it, and any other is not there.
std::optional<uint32_t> Effect::open(Buffer& buffer) {
    const Frame frame = host_.frame();
    buffer.target = nullptr;
    host_.set_texture(buffer.input.c_str(), 0);
    if (buffer.spec->is_layer && buffer.layer != frame->layer) return std::nullopt;

    const glm::ivec2 size =
        glm::max(glm::ivec2(buffer.size[0].value(instance_.values(), picture_size_),
                            buffer.size[1].value(instance_.values(), picture_size_)),
                 1);
    if (std::max(size.x, size.y) > instance_.runtime.driver->max_size())
        throw InputError(code_.file,
                         fmt::format("the buffer {} would be {} x {}, over this driver's limit",
                                     buffer.spec->name, size.x, size.y));
    if (const auto kept =
            buffer.spec->warm_up ? host_.history(buffer.spec->name.c_str(), size) : std::nullopt) {
        host_.set_texture(buffer.input.c_str(), kept->previous->texture);
        buffer.target = kept->target;
        return kept->age;
    }
    if (!buffer.own || glm::ivec2(buffer.own->width, buffer.own->height) != size)
        buffer.own = host_.target(size, buffer.spec->format);
    buffer.target = buffer.own.get();
    return std::nullopt;
}

void Effect::draw_buffers(bool are_early, const View& view) {
    picture_size_ = view.size();
    std::optional<uint32_t> youngest;
    for (Buffer& buffer : buffers_)
        if (const auto age = buffer.spec->is_early == are_early ? open(buffer) : std::nullopt)
            youngest = std::min(*age, youngest.value_or(*age));
    instance_.runtime.programs.inputs["dio_history_age"].set(youngest.value_or(0));
    for (const Buffer& buffer : buffers_) {
        if (buffer.spec->is_early != are_early || buffer.target == nullptr) continue;
        draw(buffer.program, buffer.target, view);
        host_.set_texture(buffer.input.c_str(), buffer.target->texture);
    }
}

void Effect::draw_over_picture(const View& view) const {
    glDisable(GL_DEPTH_TEST); // It is on in the transparent stage.
    if (effect_) draw(effect_, nullptr, view);
}

void Effect::draw(const Program& program, const dio_target* target, const View& view) const {
    const glm::ivec2 size =
        target != nullptr ? glm::ivec2(target->width, target->height) : view.size();
    instance_.runtime.programs.inputs["dio_target_size"].set(glm::vec2(size));
    if (!code_.header.has_corners)
        return target != nullptr ? program.draw_fullscreen(*target) : program.draw_fullscreen();

    // The corners may be anywhere, so the rest is cleared.
    program.use();
    glBindFramebuffer(GL_FRAMEBUFFER, target != nullptr ? target->framebuffer : view->framebuffer);
    glViewport(0, 0, size.x, size.y);
    glDisable(GL_SCISSOR_TEST);
    glDisable(GL_BLEND);
    const std::array<GLfloat, 4> black{0, 0, 0, target != nullptr ? 0.0f : 1.0f};
    glClearBufferfv(GL_COLOR, 0, black.data());
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
}

} // namespace dio
