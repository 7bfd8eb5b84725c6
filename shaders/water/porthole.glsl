// An eye near the surface looks out through a small sphere, part of which is under water. Hooks
// include this too.
#include <diorama/frame.glsl>

uniform float self_porthole; // its radius
uniform vec4 self_at_eye;    // the plane of the surface there

// How far above the surface a ray from the eye leaves it, in its radii.
float self_freeboard(vec3 direction) {
    return dot(self_at_eye, vec4(direction * self_porthole, 1.0)) / self_porthole;
}
