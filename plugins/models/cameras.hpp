// The cameras in models' files, as the `guide` service offers them.
#pragma once

#include "posing.hpp"

#include <diorama/services/guide.h>

namespace models {

/// Null if the object names none. Throws a dio::InputError if its file has no such camera.
const ModelCamera* find_camera(const Mesh& mesh, const Object& object);

/// `parts` are the copies that the object is posed as. `posture` is room to work in.
void look_through(const Object& object, const Role& role, std::span<const Copy> parts,
                  const dio::Frame& frame, Posture& posture, dio_viewpoint& viewpoint);

} // namespace models
