// Where the clouds are, without their billows.

// The values of self_CLOUD_TYPE; see CloudType in settings.hpp.
#define self_CUMULUS 0
#define self_STRATUS 1
#define self_STORM 2

uniform sampler2D self_cloud_map;
uniform float self_cloud_period; // metres
uniform vec2 self_cloud_origin;  // where the frame's origin is under the drifting map
uniform vec2 self_deck;          // the base, in metres above the frame's origin, and the depth
uniform float self_cloud_threshold;

// Roughly the metres to the nearest cloud's outline: positive inside it, negative outside.
float self_cloud_plan(vec2 in_layer) {
    const float RELIEF = self_CLOUD_TYPE == self_CUMULUS ? 1500.0 : 2400.0;
    float height = textureLod(self_cloud_map, in_layer * (1.0 / self_cloud_period), 0.0).r;
    return (height - self_cloud_threshold) * RELIEF;
}

// Metres inside the smooth heap that stands on that outline. A point's y is its height above the
// base.
float self_heap(vec3 point) {
    float plan = self_cloud_plan(point.xz);
    float up = point.y / self_deck.y;
#if self_CLOUD_TYPE == self_STRATUS
    return min(0.6 * plan, 260.0 + 0.06 * plan) - 480.0 * up * abs(up);
#elif self_CLOUD_TYPE == self_STORM
    // Towers that spread into anvils.
    float anvil = smoothstep(0.62, 0.85, up);
    return min(plan + 250.0 - 1300.0 * up + 600.0 * anvil, (0.93 - up) * self_deck.y);
#else
    return min(plan, 620.0) - point.y * (0.1 + 0.55 * up);
#endif
}
