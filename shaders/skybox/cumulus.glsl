// Heaped clouds, ray marched after Schneider 2015. The shape is a rough distance field, so a ray
// strides through clear air and takes its samples at a cloud's surface. They move smoothly from
// pixel to pixel, which leaves no noise to be filtered over time.
#include "cloud_light.glsl"

uniform vec3 self_cumulus_light;

const float LAYER_DEPTH = 1300.0;
const float FARTHEST = 45000.0;
const float BILLOW_PERIOD = 2048.0; // divides the map's period
const float BILLOW_DEPTH = 620.0;
const float EDGE_WIDTH = 70.0;  // over which the density builds up
const float EXTINCTION = 0.022; // per metre, inside a cloud
const float OPAQUE = 0.03;      // the transmittance at which a ray ends

#if DIO_QUALITY >= 2
const float SHORTEST_STEP = 16.0;
const float STEP_GROWTH = 0.004; // with distance
#else
const float SHORTEST_STEP = 36.0;
const float STEP_GROWTH = 0.009;
#endif

// Metres inside the smooth heap that stands on the cloud's outline.
float heap(vec3 point) {
    float narrowing = point.y * (0.1 + point.y * (0.55 / LAYER_DEPTH));
    return min(self_cloud_plan(point.xz), 700.0) - narrowing;
}

// The same with billows and a flat base. `detail` fades the billows that a pixel cannot resolve.
float inside_cloud(vec3 point, float detail) {
    float bulge = billow(point / BILLOW_PERIOD) * detail;
#if DIO_QUALITY >= 2
    bulge += billow(point.zxy * (4.0 / BILLOW_PERIOD)) * (0.24 * detail * detail);
#endif
    return min(heap(point) + bulge * BILLOW_DEPTH, point.y - 90.0 + bulge * 220.0);
}

// The optical depth towards the sun: one sample for the billow nearby, one for the cloud's bulk.
float depth_to_sun(vec3 point, float detail) {
    float near = inside_cloud(point + dio_sun_direction * 110.0, detail);
    vec3 beyond = point + dio_sun_direction * 420.0;
    float far = min(heap(beyond), beyond.y + 60.0);
    return 0.016 * clamp(near + 25.0, 0.0, 220.0) + 0.013 * clamp(far + 40.0, 0.0, 450.0);
}

// Premultiplied radiance and opacity. Far clouds take on the colour `sky`.
vec4 cumulus(vec3 direction, vec3 sky) {
    float base = max(self_cloud_base - dio_eye.y, 1.0);
    float distance = distance_to_shell(direction, base);
    float end = min(distance_to_shell(direction, base + LAYER_DEPTH), FARTHEST);
    vec3 start = vec3(self_cloud_origin + dio_eye.xz, -base).xzy;

    // Light that has scattered once makes the silver lining; the rest soaks deeper and evens out.
    float cosine = dot(direction, dio_sun_direction);
    float once = 0.42 + 0.16 * phase(cosine, 0.72) + 0.12 * phase(cosine, -0.3);
    float often = 0.26 + 0.07 * phase(cosine, 0.4);

    vec4 sum = vec4(0.0); // of sunlight, light from above, light from below, and haze
    float through = 1.0;
    while (distance < end && through > OPAQUE) {
        vec3 point;
        float inside, stride, detail;
        do {
            point = start + direction * distance;
            point.y += distance * distance * (0.5 / PLANET_RADIUS);
            detail = 1.0 - distance * (0.6 / FARTHEST);
            inside = inside_cloud(point, detail);
            stride = max(SHORTEST_STEP + STEP_GROWTH * distance, -0.85 * inside);
            distance += stride;
        } while (inside <= 0.0 && distance < end);

        float density = smoothstep(0.0, EDGE_WIDTH + 0.5 * stride, inside);
        float stopped = through * (1.0 - exp(-EXTINCTION * density * stride));
        through -= stopped;

        float depth = depth_to_sun(point, detail);
        float sun = once * exp(-depth) + often / (1.0 + 0.5 * depth + 0.04 * depth * depth);
        float exposed = clamp(0.35 + point.y / 700.0, 0.0, 1.0);
        float thin = 1.0 / (1.0 + 0.15 * depth);
        float clear =
            exp(-distance * (1.0 / 21000.0)) * min(4.0 - distance * (4.0 / FARTHEST), 1.0);
        clear = max(clear, 0.0);
        sum += stopped * vec4(vec3(sun, exposed, thin) * clear, 1.0 - clear);
    }

    vec3 color =
        sum.x * self_cumulus_light + (0.65 * sum.y + 0.65 * sum.z) * dio_ambient + sum.w * sky;
    return vec4(color, 1.0 - through) / max(1.0 - through, 1.0 - OPAQUE);
}
