// Watches the named textures that passes write and sample, to hold them to what they declare and to
// find the order that the prepare stage needs.
#pragma once

#include "ensemble.hpp"

namespace dio {

class TextureTraffic {
public:
    explicit TextureTraffic(Runtime& runtime) : runtime_(runtime) {}

    /// Passes nest. Returns the pass to give back to `leave`.
    const ScheduledPass* enter(const ScheduledPass& pass);
    void leave(const ScheduledPass* outer);

    void note_write(Input& input);
    void note_write(GLuint texture);

    /// `by_host` if the program is not the running pass's own.
    void note_reads(const LinkedProgram& program, bool by_host = false);

    /// After the prepare stage, whose `passes` these are: if one of them has sampled what a later
    /// one writes, a better order. Passes of a view count as the pass that asked for it.
    std::optional<std::vector<size_t>> take_better_order(std::span<const ScheduledPass> passes);

private:
    struct Use {
        const Input* input;
        const ScheduledPass* pass;
        bool is_write;

        bool operator==(const Use&) const = default;
    };

    void record(const Input& input, bool is_write);
    void check_read(const Input& input, const ScheduledPass* reader) const;
    const ScheduledPass* writer_for(const Use& read) const;

    Runtime& runtime_;
    const ScheduledPass* outermost_ = nullptr;
    const ScheduledPass* innermost_ = nullptr;
    std::vector<Use> prepared_; ///< In this frame's prepare stage, in order.
};

} // namespace dio
