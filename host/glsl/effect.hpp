// A shader plugin's work on whole pictures: its buffers, and its effect.
#pragma once

#include "code.hpp"
#include "core/runtime/instance.hpp"
#include "formula.hpp"

#include <diorama/host.hpp>

namespace dio {

class Effect {
public:
    Effect(Instance& instance, const ShaderCode& code);

    void draw_buffers(bool are_early, const View& view);
    void draw_over_picture(const View& view) const;

private:
    struct Buffer {
        const BufferSpec* spec;
        std::string input;
        std::string layer; ///< As --layer names it.
        std::array<Formula, 2> size;
        Program program;
        Target own = {};
        const dio_target* target = nullptr; ///< In this frame; null if it is not drawn.
    };

    /// Returns the frames that have gone into it.
    std::optional<uint32_t> open(Buffer& buffer);
    void draw(const Program& program, const dio_target* target, const View& view) const;

    Instance& instance_;
    Host host_;
    const ShaderCode& code_;
    std::vector<Buffer> buffers_;
    Program effect_;
    glm::ivec2 picture_size_{1};
};

} // namespace dio
