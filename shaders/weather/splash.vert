// The crown that a drop throws up where it lands.
#include "particle.glsl"

const float BOX = 16.0; // metres; it divides DIO_TILE
const float PER_SECOND = 4.0;
const vec2 CORNERS[3] = vec2[](vec2(0.0, -0.15), vec2(1.3, 1.0), vec2(-1.3, 1.0));

void main() {
    uint state = dio_hash(dio_seed + 1u, uint(particle_number()));
    float cycle = self_fall_time * PER_SECOND + dio_random(state);
    float age = fract(cycle);
    state += uint(cycle);
    vec3 place = random_vector(state);

    float presence = particle_presence();
    vec3 foot = place * BOX - dio_tiled_origin;
    foot.y = box_anchor().y + BOX_LEAD * BOX * dio_forward.y; // so that only the side walls fade it
    foot = nearest_copy(foot, BOX, presence);
    foot.y = floor_under(foot);

    float size = (0.035 + 0.05 * place.y) * sqrt(age);
    vec3 side = normalize(dio_sight(foot).zyx * vec3(-1.0, 0.0, 1.0) + 1e-6);
    shape = CORNERS[gl_VertexID % 3];
    emit_corner(foot, (side * shape.x + vec3(0.0, shape.y, 0.0)) * size,
                1.5 * light_on(foot + vec3(0.0, 0.1, 0.0)) + 0.6 * dio_ambient,
                presence * (1.0 - age) * min(size / pixel_at(foot) / 5.0, 0.7));
}
