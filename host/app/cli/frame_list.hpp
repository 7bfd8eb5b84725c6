// Which frames `render` draws, and when and from where.
#pragma once

#include "library/shoot/poses.hpp"
#include "library/shoot/shoot.hpp"
#include "render_command.hpp"

namespace dio {

/// Frames have indices, which count on without gaps, and numbers for their files' names.
class FrameList {
public:
    /// Throws an InputError.
    FrameList(const RenderOptions& options, bool has_film, const Scene& scene);

    glm::ivec2 size{0};
    FrameRange indices;
    bool is_sequence = false;

    int64_t number_of(int64_t index) const {
        return poses_ ? poses_->frames.at(index).frame : index;
    }
    /// The first frame's, if poses take the place of the scene's camera.
    std::optional<Camera> first_pose() const {
        return poses_ ? std::optional(poses_->frames.front().camera) : std::nullopt;
    }
    /// Fills in all of a plan that the list decides. The list must outlive it.
    void direct(ShootPlan& plan, Renderer& renderer) const;

private:
    double start_, fps_;
    std::optional<Poses> poses_;
};

} // namespace dio
