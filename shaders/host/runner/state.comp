// Starts or steps each record of a shader plugin's state.
layout(local_size_x = 128) in;
layout(std430, binding = 0) writeonly buffer DioNext {
    vec4 dio_next[];
};

void main() {
    int index = int(gl_GlobalInvocationID.x);
    if (index >= self_state_count) return;
    vec4 texels[self_FIELDS];
    for (int field = 0; field < self_FIELDS; ++field)
        texels[field] = vec4(0.0);
#ifdef self_STARTS
    self_State state = self_from_texels(texels);
    self_start(state, index);
#else
    self_State state = self_state(index);
    self_step(state, index, self_step_length);
#endif
    self_to_texels(state, texels);
    for (int field = 0; field < self_FIELDS; ++field)
        dio_next[index * self_FIELDS + field] = texels[field];
}
