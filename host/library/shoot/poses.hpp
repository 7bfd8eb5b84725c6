// Reads cameras in the form that describe_cameras() writes.
#pragma once

#include "metadata.hpp"

namespace dio {

/// As a scene and a camera file spell each dio_projection.
const std::vector<std::string>& projection_names();

/// By its camera_to_world. Throws an InputError that starts with `place` if that scales or mirrors.
void place_by_matrix(Camera& camera, const glm::dmat4& matrix, const std::string& place);

/// A file of up to 256 MiB and a million frames.
class Poses {
public:
    /// Throws an InputError that starts with `name`, and says where in the text the fault is.
    Poses(std::string_view text, const std::string& name, const Camera& usual);
    static Poses read(const fs::path& file, const Camera& usual);

    /// Of the pictures that they are for, if it is given.
    std::optional<glm::ivec2> size;
    /// What a frame leaves out is as in `usual`. A time that is left out is negative.
    std::vector<FrameCamera> frames;

    /// Scales what is in pixels, for pictures of another size.
    void fit(glm::ivec2 pictures);
};

} // namespace dio
