// Reads a shader plugin's state; see state.hpp.
#include "vertex.glsl"

uniform samplerBuffer self_state_now;
uniform samplerBuffer self_state_before;
uniform int self_state_count;
uniform float self_step_length;
uniform int self_step_number;

// Steps also run for frames that are not drawn, for which no plugin has set the inputs of its
// hooks.
#ifdef DIO_COMPUTE
#include <diorama/wind.glsl>
uniform vec3 self_step_wind;
#define dio_wind(position) self_step_wind
#endif

// In self_step, as the step before left it.
self_State self_state(int index) {
    int first = clamp(index, 0, max(self_state_count - 1, 0)) * self_FIELDS;
    vec4 texels[self_FIELDS];
    for (int field = 0; field < self_FIELDS; ++field) {
        texels[field] = texelFetch(self_state_now, first + field);
        if (dio_seconds_back > 0.0)
            texels[field] = mix(texels[field], texelFetch(self_state_before, first + field),
                                dio_seconds_back / self_step_length);
    }
    return self_from_texels(texels);
}
