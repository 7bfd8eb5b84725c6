// Exposure that follows day and night. It meters the light that falls on the scene, not the
// picture, so it has no memory and does not pump as the camera turns.
#pragma once

#include <diorama/services/sun.h>

namespace post {

/// The factor by which the eye brightens a scene in this light: 1 at noon, more at dusk.
float adaptation(const dio_sunlight& light);

/// How far dim colours give way to the blue-grey of night, from 0 to 1.
float night_vision(const dio_sunlight& light);

} // namespace post
