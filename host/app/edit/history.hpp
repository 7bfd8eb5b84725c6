// Undo and redo, by whole copies of the scene. Where the camera is, is no edit.
#pragma once

#include "core/scene/scene.hpp"

#include <deque>

namespace dio {

class History {
public:
    explicit History(const Scene& scene) : steps_{{scene, 0}} {}

    /// Makes a step of what has changed since the last, if anything has, and returns whether it
    /// did.
    bool commit(const Scene& scene);
    /// Plays the tracks in the present step too, so that what they do is no edit.
    void play(double time) { steps_[present_].scene.play(time); }

    bool can_undo() const { return present_ > 0; }
    bool can_redo() const { return present_ + 1 < steps_.size(); }
    void undo(Scene& scene);
    void redo(Scene& scene);

    /// Names the present step.
    uint64_t revision() const { return steps_[present_].revision; }

private:
    struct Step {
        Scene scene;
        uint64_t revision;
    };

    void restore(Scene& scene) const;

    std::deque<Step> steps_;
    size_t present_ = 0;
    uint64_t revisions_ = 0;
};

} // namespace dio
