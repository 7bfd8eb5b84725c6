// Where the clouds are, seen from above.

uniform sampler2D self_cloud_map;
uniform float self_cloud_period; // metres
uniform vec2 self_cloud_origin;  // where the frame's origin is under the drifting map
uniform float self_cloud_base;   // metres above the frame's origin
uniform float self_cloud_threshold;

// Roughly the metres to the nearest cloud's outline: positive inside it, negative outside.
float self_cloud_plan(vec2 in_layer) {
    const float RELIEF = 1500.0;
    float height = textureLod(self_cloud_map, in_layer * (1.0 / self_cloud_period), 0.0).r;
    return (height - self_cloud_threshold) * RELIEF;
}
