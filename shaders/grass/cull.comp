// Poses the blades of a batch, and writes those that the view sees, with a command to draw them.
#include "detail.glsl"
#include "forces.glsl"
#include "species.glsl"

layout(local_size_x = 32) in;

const int MAX_BATCH = 1024;

uniform bool self_cull;
uniform float self_plot_blades;
uniform vec3 self_detail_eye;
uniform float self_full_distance;
uniform float self_straight_distance;
uniform vec2 self_range;      // from the camera, where this view's blades start to sink, and end
uniform vec4 self_simulated;  // centre and radius of the blades that carry state
uniform float self_state_age; // seconds since their last step
uniform int self_state_blades;
uniform sampler2D self_clearings;
uniform vec3 self_clearings_placing; // where the camera is in them, and one over their width

layout(std430, binding = 2) writeonly buffer Ribbons {
    uvec4 ribbons[][3];
};

struct DrawCommand {
    int indices;
    int instances;
    int first_index;
    int base_vertex;
    int base_instance;
};

layout(std430, binding = 3) writeonly buffer Commands {
    DrawCommand commands[];
};

// A bit for each visible blade. A blade's place is the count of bits before its own, which no
// order of the atomic operations can change.
shared uint visible_bits[MAX_BATCH / 32];

// Far blades stand where their forces balance, which is where the simulation would take them.
vec3 lean_of(Blade blade, Batch batch, vec3 wind, float earlier) {
    vec3 lean = above_ground(load_on(blade, wind));
    vec2 crush = crush_on(blade);
    if (batch.state >= 0 && blade.rank < self_state_blades) {
        State state = states[batch.state + blade.rank];
        float reach = distance(blade.root, self_simulated.xyz) / self_simulated.w;
        float weight = 1.0 - smoothstep(0.7, 1.0, reach);
        lean = mix(lean, state.lean.xyz + state.velocity.xyz * (self_state_age - earlier), weight);
        crush = stronger(crush, vec2(state.lean.w, state.velocity.w) * weight);
    }
    return crushed(lean, crush);
}

// Culling by distance. The last quarter of the ranks that are kept narrow to nothing, so that no
// blade pops, and all widen to cover what the lost ones did.
float widening_at(Blade blade, float eye_distance) {
    float share = kept_share(eye_distance, self_full_distance);
    float kept = share * lingering_share(length(blade.root), self_distance) * self_plot_blades;
    float presence = clamp(4.0 * (1.0 - float(blade.rank) / (kept + 1e-3)), 0.0, 1.0);
    // Seen from low down, blades hide one another anyway, and less is enough.
    float steepness =
        abs(dot(self_detail_eye - blade.root, blade.ground_normal)) / (eye_distance + 0.01);
    float hidden = self_cover * (1.0 - smoothstep(0.1, 0.8, steepness));
    return presence * pow(min(0.875 * share, 1.0), 0.3 * hidden - 1.0);
}

// Makes a ribbon a plain triangle by the distance at which it is drawn as one.
void straighten(inout Ribbon ribbon, float eye_distance) {
    float straight = smoothstep(0.55, 1.0, eye_distance / self_straight_distance);
    ribbon.control = mix(ribbon.control, 0.5 * ribbon.tip, straight);
    ribbon.waist = mix(ribbon.waist, TRIANGLE_WAIST, straight);
}

// Takes on the ground's look towards the end of the grass, so that the end draws no ring.
void fade_out(inout Ribbon ribbon, Blade blade, float widening) {
    float fade = smoothstep(0.4, 1.0, length(blade.root) / self_distance);
    vec3 far_color = self_far_color(blade.ground_color, blade.root);
    ribbon.root_color = mix(ribbon.root_color, far_color, fade);
    ribbon.tip_color = mix(ribbon.tip_color, far_color, fade);
    // A blade that stands for many is lit as their average is.
    ribbon.fade = mix(0.6 * smoothstep(1.5, 8.0, widening), 1.0, fade);
}

Ribbon pose(Blade blade, Batch batch) {
    vec3 wind = wind_at(blade, 0.0);
    vec3 lean = lean_of(blade, batch, wind, 0.0);
    float eye_distance = distance(blade.root, self_detail_eye);
    float widening = widening_at(blade, eye_distance);
    float sinking = smoothstep(self_range.x, self_range.y, length(blade.root));

    float size = blade.size * (1.001 - sinking);
    Ribbon ribbon = leaf_ribbon(blade, curve_of(lean, size), widening);
#ifdef DIO_MOTION
    vec3 previous_lean = lean_of(blade, batch, wind_at(blade, dio_elapsed), dio_elapsed);
    ribbon.motion = curve_of(previous_lean, size).tip - ribbon.tip;
#endif
    ribbon.tip_color *= self_gust_tint(wind);
    if (blade.part > 0) make_head(ribbon, blade, widening * (1.0 - sinking));
    straighten(ribbon, eye_distance);
    fade_out(ribbon, blade, widening);
    if (sinking >= 1.0) ribbon.side = vec3(0.0);
    return ribbon;
}

// Culling by frustum, and by orientation: seen along its width, a ribbon is a line.
bool is_seen(Ribbon ribbon) {
    const float LEAST_PIXELS = 0.01;
    vec3 middle = 0.5 * ribbon.tip;
    float radius =
        max(length(middle), distance(middle, ribbon.control)) + 1.5 * length(ribbon.side);
    vec3 sight = dio_is_orthographic() ? dio_forward : ribbon.root + middle - dio_eye;
    float pixels = 2.0 * length(cross(ribbon.side, sight)) / dio_pixel_size(dot(sight, sight));
    return dio_sees_sphere(ribbon.root + middle, radius) && pixels > LEAST_PIXELS;
}

bool is_under_body(Blade blade) {
    vec2 uv = self_clearings_placing.xy + blade.root.xz * self_clearings_placing.z;
    return uv == clamp(uv, 0.0, 1.0) && textureLod(self_clearings, uv, 0.0).r > 0.15;
}

void main() {
    Batch batch = batches[gl_WorkGroupID.x];
    int lane = int(gl_LocalInvocationIndex);
    visible_bits[lane] = 0u;
    barrier();

    int written = 0;
    int word = 0;
    // With the test at its head, a software renderer would run the loop once more for nothing.
    do {
        int index = word * 32 + lane;
        Blade blade = grow(batch, batch.first + index);
        Ribbon ribbon = pose(blade, batch);
        bool visible = index < batch.count && blade.grows && !is_under_body(blade) &&
                       ribbon.side != vec3(0.0) && (!self_cull || is_seen(ribbon));
        if (visible) atomicOr(visible_bits[word], 1u << lane);
        barrier();

        uint bits = visible_bits[word];
        int place = batch.target + written + bitCount(bits & (1u << lane) - 1u);
        if (visible) ribbons[place] = pack_ribbon(ribbon);
        written += bitCount(bits);
    } while (++word * 32 < batch.count);

    // Ribbons of no size fill up the last instance.
    int instances = (written + RIBBONS_PER_INSTANCE - 1) / RIBBONS_PER_INSTANCE;
    if (written + lane < instances * RIBBONS_PER_INSTANCE)
        ribbons[batch.target + written + lane] = uvec4[](uvec4(0), uvec4(0), uvec4(0));
    if (lane == 0) {
        commands[gl_WorkGroupID.x] = DrawCommand(batch.indices, instances, batch.first_index,
                                                 batch.target * batch.vertices, 0);
    }
}
