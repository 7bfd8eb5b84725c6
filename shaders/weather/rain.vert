// A raindrop at its terminal velocity, drawn as the streak that it leaves in one exposure.
#include "particle.glsl"
#include <diorama/wind.glsl>

const float EXPOSURE = 0.045; // seconds
const vec2 CORNERS[3] = vec2[](vec2(-1.0, 0.0), vec2(1.0, 0.0), vec2(0.0, 1.0));

void main() {
    uint state = dio_hash(dio_seed, uint(particle_number()));
    float box = BOXES[min(particle_number() % 6 + 1 >> 1, 2)];
    float weight = dio_random(state);
    float speed = 6.0 + floor(24.0 * weight) / 8.0; // big drops fall faster
    vec3 start = random_vector(state) * box - self_fall_origin;

    float presence = particle_presence();
    vec3 head =
        nearest_copy(start - vec3(0.0, mod(speed * self_fall_time, box), 0.0), box, presence);
    vec3 trail = (vec3(0.0, speed, 0.0) - dio_wind(head)) * (EXPOSURE * (0.8 + box / 32.0));
    trail *= min(1.0, 1.2 / length(trail));
    presence *= float(head.y > floor_under(head)) * smoothstep(0.5, 1.2, distance(head, dio_eye));

    // A streak is never thinner than a pixel, but fainter instead.
    float true_width = 0.0012 + 0.0016 * weight;
    float width = max(true_width, 1.1 * pixel_at(head));
    vec3 side = normalize(cross(trail, dio_sight(head)) + 1e-6) * width;
    shape = CORNERS[gl_VertexID % 3];
    float strength = presence * (0.12 + 0.33 * weight * weight) * pow(true_width / width, 0.3);
    // A drop is a lens that shows the whole sky.
    vec3 radiance = 1.2 * light_on(head) + 0.3 * dio_ambient;
    emit_corner(head, side * shape.x + trail * shape.y, radiance, strength);
}
