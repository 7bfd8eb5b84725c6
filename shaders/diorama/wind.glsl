// The one wind that moves everything.
#include "frame.glsl"

// dio::Wind::breeze, the wind in a scene where no plugin offers one.
uniform vec3 dio_breeze;

// Replaces or changes the air's velocity at a point, in metres a second.
#pragma hook wind(inout vec3 velocity, vec3 position)

vec3 dio_wind(vec3 position) {
    vec3 velocity = dio_breeze;
    dio_hook_wind(velocity, position);
    return velocity;
}
