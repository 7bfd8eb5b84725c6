// Heaped clouds, ray marched after Schneider 2015. The shape is a rough distance field, so a ray
// strides through clear air, and between two samples the field tells where the surface was
// crossed. That takes few steps and no jitter, and leaves no noise to be filtered over time.
#include "cloud_light.glsl"

uniform vec3 self_cumulus_light;

// In metres.
const float LAYER_DEPTH = 1200.0;
const float FARTHEST = 30000.0;
const float HAZE_DISTANCE = 16000.0;
const float BILLOW_PERIOD = 32768.0 / 18.0; // divides the map's period
const float BILLOW_DEPTH = 520.0;

// Extinction per metre, gained with each metre into a cloud. More pixels can show crisper edges.
const float THICKENING = DIO_QUALITY >= DIO_QUALITY_HIGH ? 3.2e-4 : 2.6e-4;
const float OPAQUE = 0.04; // the transmittance at which a ray ends

#if DIO_QUALITY >= DIO_QUALITY_HIGH
const float SHORTEST_STEP = 12.0;
const float STEP_GROWTH = 0.004; // with distance
const float BOLDNESS = 0.45;     // the share of the field's distance that a step dares
#else
const float SHORTEST_STEP = 45.0;
const float STEP_GROWTH = 0.012;
const float BOLDNESS = 0.7;
#endif

// Metres inside the smooth heap that stands on the cloud's outline.
float heap(vec3 point) {
    float narrowing = point.y * (0.1 + point.y * (0.55 / LAYER_DEPTH));
    return min(self_cloud_plan(point.xz), 620.0) - narrowing;
}

// The same with billows and a flat base. `detail` fades the billows that a pixel cannot resolve.
float inside_cloud(vec3 point, float detail) {
    float bulge = billow(point / BILLOW_PERIOD) * detail;
    float fine = 0.0;
#if DIO_QUALITY > DIO_QUALITY_LOW
    fine += billow(point.zxy * (3.0 / BILLOW_PERIOD)) * (0.38 * detail * detail);
#endif
#if DIO_QUALITY >= DIO_QUALITY_HIGH
    fine += billow(point.yzx * (9.0 / BILLOW_PERIOD)) * (0.22 * detail * detail * detail);
#endif
    // A billow adds little to clear air, where it would float off as a puff of its own.
    float inside = heap(point) + 30.0;
    inside += BILLOW_DEPTH * min(bulge, bulge * clamp(0.6 + inside / 200.0, 0.0, 1.0));
    inside += BILLOW_DEPTH * min(fine, fine * clamp(0.9 + inside / 70.0, 0.0, 1.0));
    return min(inside, point.y - 80.0 + (bulge + fine) * 260.0);
}

// The optical depth towards the sun: one sample for the billow nearby, one for the cloud's bulk.
float depth_to_sun(vec3 point, float detail) {
    float near = inside_cloud(point + dio_sun_direction * 90.0, detail);
    vec3 beyond = point + dio_sun_direction * 400.0;
    float far = min(heap(beyond), 2.0 * beyond.y + 40.0);
    return 0.017 * clamp(near + 30.0, 0.0, 220.0) + 0.011 * clamp(far + 40.0, 0.0, 450.0);
}

struct CloudRay {
    vec3 start;
    vec3 direction;
};

// The layer is flat in these coordinates, so the ray curves up.
vec3 point_on(CloudRay ray, float distance) {
    vec3 point = ray.start + ray.direction * distance;
    point.y += distance * distance * (0.5 / PLANET_RADIUS);
    return point;
}

float detail_at(float distance) {
    return 1.0 - distance * (0.8 / FARTHEST);
}

// The radiance that a point in a cloud sends to the eye. Light that has scattered once makes the
// silver lining; the rest soaks deeper, and evens out.
vec3 cloud_radiance(vec3 point, float detail, float once, float often) {
    float depth = depth_to_sun(point, detail);
    float sun = once * exp(-depth) + often / (1.0 + depth * (0.3 + 0.22 * depth));
    float sky = clamp(0.25 + point.y / 700.0, 0.0, 0.9) + 0.75 / (1.0 + 0.25 * depth);
    return sun * self_cumulus_light + sky * self_cloud_ambient;
}

// Premultiplied radiance and opacity. Far clouds take on the colour `sky`.
vec4 cumulus(vec3 direction, vec3 sky) {
    float base = max(self_cloud_base - dio_eye.y, 1.0);
    CloudRay ray = CloudRay(vec3(self_cloud_origin + dio_eye.xz, -base).xzy, direction);
    float distance = distance_to_shell(direction, base);
    float end = min(distance_to_shell(direction, base + LAYER_DEPTH), FARTHEST);

    float cosine = dot(direction, dio_sun_direction);
    float once = 0.45 + 0.16 * phase(cosine, 0.72) + 0.16 * phase(cosine, -0.3);
    float often = 0.42 + 0.06 * phase(cosine, 0.4);

    vec4 sum = vec4(0.0);
    float through = 1.0;
    float after = -1.0; // the field at the end of the last step, and `before` at its start
    while (distance < end && through > OPAQUE) {
        float before, stride;
        do {
            before = after;
            stride = max(SHORTEST_STEP + STEP_GROWTH * distance, -BOLDNESS * before);
            distance += stride;
            after = inside_cloud(point_on(ray, distance), detail_at(distance));
        } while (max(before, after) <= 0.0 && distance < end);

        // The part of the step that is in cloud, and the place in it where most light comes from.
        float inside = max(before, 0.0) + max(after, 0.0);
        float wet = stride * inside / max(abs(before) + abs(after), 1e-3);
        // A cloud is crisp on top, where it grows, and frays at its base.
        float crispness = mix(0.15, 1.3, smoothstep(60.0, 450.0, point_on(ray, distance).y));
        float depth = THICKENING * crispness * 0.5 * inside * wet;
        float seen = distance - (before > 0.0 ? stride : wet) + wet * inversesqrt(3.0 + depth);

        float stopped = through * (1.0 - exp(-depth));
        // The farthest clouds turn transparent, or they would hide a setting sun unseen.
        float presence = clamp(2.0 - seen * (2.0 / FARTHEST), 0.0, 1.0);
        vec3 radiance = cloud_radiance(point_on(ray, seen), detail_at(seen), once, often);
        sum += stopped * presence * vec4(mix(sky, radiance, exp(-seen / HAZE_DISTANCE)), 1.0);
        through -= stopped;
    }
    return sum / max(1.0 - through, 1.0 - OPAQUE);
}
