// Turns the scene's objects and scatters into copies to draw, as they are in this frame.
#pragma once

#include "draw_list.hpp"
#include "scatter.hpp"

namespace models {

/// A use of a model by the scene.
struct Role {
    const Model* model = nullptr;
    uint32_t model_number = 0;
    float detail = 1; ///< See Copy.
    uint32_t id = 0;  ///< For the id layer.
    Stance stance;

    // Of a model with a rig.
    const Clip* clip = nullptr;
    Sphere reach;               ///< Round all that the clip touches.
    uint32_t phases = 1;        ///< Copies are spread over so many evenly spaced times of the clip.
    uint32_t first_posture = 0; ///< In this frame; the others follow.

    /// The time in the clip, at the scene's `time`.
    double clip_time(const Figure& figure, uint32_t phase, double time) const {
        return time * figure.animation_speed +
               (clip != nullptr ? clip->duration * phase / phases : 0);
    }
};

/// Holds services, so it lasts for one callback.
class Poser {
public:
    /// `glow` multiplies that of every figure. Wind and waves are as they were `earlier` seconds
    /// ago.
    Poser(dio::Host host, float glow, double earlier = 0);

    /// Without any spin. `roughly` leaves a floating one where it would be without water.
    Pose place_object(const Object& object, const Role& role, bool roughly = false) const;
    Pose pose_spot(const Scatter& scatter, const Role& role, const Spot& spot, double scale) const;

    /// Appends a copy for each part. The part `spinning` has turned by `degrees`; 0 is all parts.
    void pose_object(const Object& object, const Role& role, uint32_t spinning, double degrees,
                     std::vector<Copy>& copies) const;

    /// Appends the copies that the view may see. `before` poses them as they were a frame ago.
    void pose_scatter(const Scatter& scatter, const Role& role, const ScatterField& field,
                      const dio::View& view, const Poser* before, std::vector<Copy>& copies) const;

    /// The same for the copies that are within sight of the camera in any direction.
    void pose_all(const Scatter& scatter, const Role& role, const ScatterField& field,
                  std::vector<Copy>& copies) const;

private:
    /// `eye` is what it shrinks away from. Nothing if it has.
    std::optional<Copy> copy_at(const Scatter& scatter, const Role& role, const Spot& spot,
                                glm::vec3 eye) const;
    Pose afloat(const Stance& stance, glm::dvec3 place, const glm::dmat3& turn) const;
    Copy make_copy(const Figure& figure, const Role& role, const Pose& pose, double scale,
                   float phase) const;

    dio::Frame frame_;
    dio::Ground ground_;
    dio::Water water_;
    dio::Wind wind_;
    float glow_;
    double earlier_;
    glm::dvec3 drift_; ///< Of the air since then, which has carried the gusts along.
};

} // namespace models
