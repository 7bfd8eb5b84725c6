// A snowflake that sinks, drifts with the wind and wanders in its eddies.
#include "mean_wind.glsl"
#include "particle.glsl"
#include <diorama/wind.glsl>

const vec2 CORNERS[3] =
    vec2[](vec2(-1.732, -1.0), vec2(1.732, -1.0), vec2(0.0, 2.0)); // round a disc

void main() {
    uint state = dio_hash(~dio_seed, uint(particle_number()));
    float box = BOXES[min(particle_number() % 10 + 3 >> 2, 2)];
    float weight = dio_random(state);
    float speed = 0.75 + floor(5.0 * weight) / 8.0;
    vec3 start = random_vector(state) * box - self_fall_origin;
    vec3 turns =
        floor(8.0 + 16.0 * random_vector(state)) * (self_fall_time / 96.0) + random_vector(state);
    start += sin(2.0 * DIO_PI * fract(turns)) * vec3(0.2, 0.05, 0.2);

    float presence = particle_presence();
    vec3 center =
        nearest_copy(start - vec3(0.0, mod(speed * self_fall_time, box), 0.0), box, presence);
    vec3 wind = dio_wind(center);
    center += 0.15 * (wind - self_mean_wind);
    presence *=
        float(center.y > floor_under(center)) * smoothstep(0.5, 2.0, distance(center, dio_eye));

    float true_radius = (0.003 + 0.006 * weight * weight) * (1.0 + box / 24.0);
    float radius = max(true_radius, 1.2 * pixel_at(center));
    vec3 to_eye = dio_to_eye(center);
    vec3 travel = wind - vec3(0.0, speed, 0.0);
    vec3 side = normalize(cross(travel, to_eye) + 1e-6);
    vec3 along = cross(to_eye, side);
    float blur = 0.004 * abs(dot(travel, along));
    shape = CORNERS[gl_VertexID % 3];
    emit_corner(center, side * (radius * shape.x) + along * ((radius + blur) * shape.y),
                1.1 * light_on(center), presence * true_radius / radius);
}
