// One fixed step for the blades near the camera.
#include "forces.glsl"

layout(local_size_x = 32) in;

uniform float self_step_length;
uniform float self_recovery;

void step_blade(Batch batch, int rank) {
    Blade blade = grow(batch, rank);
    vec3 load = load_on(blade, wind_at(blade, 0.0));
    State state = states[batch.state + rank];
    if (batch.is_fresh != 0) state = State(vec4(above_ground(load), 0.0), vec4(0.0));

    Sway sway = Sway(state.lean.xyz, state.velocity.xyz);
    sway = advance(sway, load, blade.stiffness, self_step_length);
    // A twentieth of a crush is left after the recovery time.
    vec2 crush =
        vec2(state.lean.w, state.velocity.w) * exp(-3.0 * self_step_length / self_recovery);
    crush = stronger(crush, crush_on(blade));
    states[batch.state + rank] = State(vec4(sway.lean, crush.x), vec4(sway.velocity, crush.y));
}

void main() {
    Batch batch = batches[gl_WorkGroupID.x];
    for (int i = int(gl_LocalInvocationIndex); i < batch.count; i += int(gl_WorkGroupSize.x))
        step_blade(batch, batch.first + i);
}
