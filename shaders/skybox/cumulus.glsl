// The layer of low clouds, ray marched after Schneider 2015. The shape is a rough distance field,
// so a ray strides through clear air, and between two samples the field tells where the surface was
// crossed. That takes few steps and no jitter, and leaves no noise to be filtered over time.
#include "cloud_light.glsl"

uniform vec3 self_cumulus_light;

// In metres.
const float FARTHEST = 400000.0;
const float HAZE_DISTANCE = 20000.0;
const float BILLOW_PERIOD = 32768.0 / 18.0; // divides the map's period
const float BILLOW_DEPTH = self_CLOUD_TYPE == self_STRATUS ? 300.0 : 520.0;

// Extinction per metre, gained with each metre into a cloud. More pixels can show crisper edges.
const float THICKENING = DIO_QUALITY >= DIO_QUALITY_HIGH ? 3.2e-4 : 2.6e-4;
const float OPAQUE = 0.04; // the transmittance at which a ray ends

#if DIO_QUALITY >= DIO_QUALITY_HIGH
const float SHORTEST_STEP = 12.0;
const float STEP_GROWTH = 0.005; // with distance
const float BOLDNESS = 0.45;     // the share of the field's distance that a step dares
#else
const float SHORTEST_STEP = 45.0;
const float STEP_GROWTH = 0.014;
const float BOLDNESS = 0.7;
#endif

// self_heap() with billows and a flat base. `detail` fades the billows that a pixel cannot resolve.
float inside_cloud(vec3 point, float detail) {
    float up = point.y / self_deck.y;
    float bulge = billow(point / BILLOW_PERIOD) * detail;
    float inside = self_heap(point) + 30.0;
#if self_CLOUD_TYPE == self_STORM
    float swelling = billow(point.zyx * (0.25 / BILLOW_PERIOD));
    inside += 1700.0 * min(swelling, swelling * clamp(1.0 + inside / 450.0, 0.0, 1.0)) *
              (1.0 - smoothstep(0.7, 1.0, up));
#endif
    // The larger billows swirl the smaller, and the wind draws them out.
    vec3 swirled = point * vec3(1.0, 1.5, 1.0) + bulge * vec3(420.0, 120.0, -300.0);
    float fine = 0.0;
#if DIO_QUALITY > DIO_QUALITY_LOW
    fine += billow(swirled.zxy * (3.0 / BILLOW_PERIOD)) * (0.4 * detail * detail);
#endif
#if DIO_QUALITY >= DIO_QUALITY_HIGH || defined(NEAR_CLOUDS)
    fine += billow(swirled.yzx * (9.0 / BILLOW_PERIOD)) * (0.22 * detail * detail * detail);
#endif
    // Where a cloud grows it has domes. Where it frays, the creases between them are what is left.
    fine *= mix(-1.5, 1.0, smoothstep(-0.15, 0.1, min(point.y / 1500.0 - 0.22, 0.1) + 0.5 * bulge));

    // A billow adds little to clear air, where it would float off as a puff of its own.
    inside += BILLOW_DEPTH * min(bulge, bulge * clamp(0.6 + inside / 200.0, 0.0, 1.0));
    inside += BILLOW_DEPTH * min(fine, fine * clamp(1.0 + inside / 110.0, 0.0, 1.0));
#if self_CLOUD_TYPE == self_STORM
    return min(inside, point.y - 200.0 + (bulge + fine) * 330.0 + 400.0 * swelling);
#else
    return min(inside, 1.6 * point.y - 40.0 + (bulge + fine) * 90.0);
#endif
}

// The optical depth towards the sun: one sample for the billow nearby, one for the cloud's bulk.
float depth_to_sun(vec3 point, float detail) {
    const float BULK = self_CLOUD_TYPE == self_STORM     ? 900.0
                       : self_CLOUD_TYPE == self_STRATUS ? 200.0
                                                         : 400.0;
    float near = inside_cloud(point + dio_sun_direction * 90.0, detail);
    vec3 beyond = point + dio_sun_direction * BULK;
    float far = min(self_heap(beyond), 2.0 * beyond.y + 40.0);
    return 0.017 * clamp(near + 30.0, 0.0, 220.0) + 0.011 * clamp(far + 40.0, 0.0, BULK + 50.0);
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

// Metres along a falling ray to a shell `depth` under its start. It may pass over that.
float distance_down(vec3 direction, float depth) {
    float squared = direction.y * direction.y - 2.0 * depth / PLANET_RADIUS;
    return direction.y < 0.0 && squared > 0.0 ? 2.0 * depth / (sqrt(squared) - direction.y) : 1e9;
}

// Where a ray enters the layer, and where it leaves.
vec2 span_of(CloudRay ray) {
    float height = ray.start.y;
    if (height < 0.0)
        return ray.direction.y > 0.0 ? vec2(distance_to_shell(ray.direction, -height),
                                            distance_to_shell(ray.direction, self_deck.y - height))
                                     : vec2(0.0);
    float out_below = distance_down(ray.direction, height);
    if (height >= self_deck.y)
        return vec2(distance_down(ray.direction, height - self_deck.y), out_below);
    return vec2(0.0,
                min(out_below, ray.direction.y > -1e-3
                                   ? distance_to_shell(ray.direction, self_deck.y - height + 2.0)
                                   : 1e9));
}

float detail_at(float distance) {
    return 1.0 / (1.0 + distance / 22000.0);
}

// The radiance that a point in a cloud sends to the eye. Light that has scattered once makes the
// silver lining; the rest soaks deeper, and evens out.
vec3 cloud_radiance(vec3 point, float detail, float once, float often) {
    float depth = depth_to_sun(point, detail);
    float sun = once * exp(-depth) + often / (1.0 + depth * (0.3 + 0.22 * depth));
    float sky = clamp(0.25 + 1.7 * point.y / self_deck.y, 0.0, 0.9) + 0.75 / (1.0 + 0.25 * depth);
    // Light leaks out of the creases between billows before it has turned back (Schneider's
    // powder).
    float crease = clamp(0.8 + 2.2 * detail * billow(point / BILLOW_PERIOD), 0.4, 1.0);
    sun *= mix(crease, 1.0, 0.25);
    sky *= mix(crease, 1.0, 0.5);
#if self_CLOUD_TYPE == self_STORM
    float under = clamp(point.y / 900.0 - 0.1, 0.0, 1.0);
    sky *= 0.45 + 0.55 * under;
    sun *= 0.3 + 0.7 * under;
#endif
    return sun * self_cumulus_light + sky * self_cloud_ambient;
}

struct Clouds {
    vec4 light; // premultiplied radiance and opacity
    vec2 reach; // metres to the first and the last of what is seen
};

// Those within `limit` metres. Far clouds take on the colour `sky`.
Clouds cumulus(vec3 eye, vec3 direction, vec3 sky, float limit) {
    CloudRay ray = CloudRay(vec3(self_cloud_origin + eye.xz, eye.y - self_deck.x).xzy, direction);
    vec2 span = span_of(ray);
    float sight = min(60000.0 + 22.0 * max(ray.start.y, 0.0), FARTHEST);
    float distance = min(span.x, sight);
    float end = min(span.y, min(limit, sight));
    // The air over the clouds is clearer.
    float haze = 1.0 / (HAZE_DISTANCE * (1.0 + max(ray.start.y, 0.0) / 2500.0));
    float longest_step = 0.35 * self_deck.y / max(abs(direction.y), 0.1);

    float cosine = dot(direction, dio_sun_direction);
    float once = 0.4 + 0.16 * phase(cosine, 0.72) + 0.05 * phase(cosine, -0.3);
    float often = 0.42 + 0.06 * phase(cosine, 0.4);

    Clouds clouds = Clouds(vec4(0.0), vec2(FARTHEST, 0.0));
    float through = 1.0;
    // The field at the end of the last step, and `before` at its start.
    float after = distance > 0.0 ? -1.0 : inside_cloud(ray.start, 1.0);
    while (distance < end && through > OPAQUE) {
        float before, stride;
        do {
            before = after;
            stride = min(SHORTEST_STEP, 8.0 + 0.04 * distance) +
                     STEP_GROWTH * distance * (1.0 + distance / (0.25 * sight));
            stride = max(stride, min(-BOLDNESS * before, longest_step));
            stride = min(stride, end - distance + 0.1);
            distance += stride;
            after = inside_cloud(point_on(ray, distance), detail_at(distance));
        } while (max(before, after) <= 0.0 && distance < end);

        // The part of the step that is in cloud, and the place in it where most light comes from.
        float inside = max(before, 0.0) + max(after, 0.0);
        float wet = stride * inside / max(abs(before) + abs(after), 1e-3);
        // A cloud is crisp on top, where it grows, and frays at its base.
        float crispness = mix(0.2, self_CLOUD_TYPE == self_STRATUS ? 0.35 : 1.0,
                              smoothstep(100.0, 600.0, point_on(ray, distance).y));
        float depth = THICKENING * crispness * 0.5 * inside * wet;
        float seen = distance - (before > 0.0 ? stride : wet) + wet * inversesqrt(3.0 + depth);

        float stopped = through * (1.0 - exp(-depth));
        // The farthest clouds turn transparent, or they would hide a setting sun unseen.
        float presence = 1.0 - smoothstep(0.3 * sight, sight, seen);
        vec3 radiance = cloud_radiance(point_on(ray, seen), detail_at(seen), once, often);
        clouds.light += stopped * presence * vec4(mix(sky, radiance, exp(-seen * haze)), 1.0);
        if (stopped > 0.003) clouds.reach = vec2(min(clouds.reach.x, distance - stride), distance);
        through -= stopped;
    }
    clouds.light /= max(1.0 - through, 1.0 - OPAQUE);
    return clouds;
}
