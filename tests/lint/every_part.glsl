/* diorama
sky = true
corners = true
shape = { position = [0, 3, 10] }
mesh = { vertices = 3 }
state = { fields = { place = "vec3" } }
buffers = { early = { stage = "prepare" } }
*/
vec3 self_sky(vec3 direction) {
    return abs(direction);
}
void self_corner(vec2 uv) {}
float self_distance(vec3 point) {
    return length(point) - 1.0;
}
void self_start(inout self_State state, int index) {}
void self_step(inout self_State state, int index, float seconds) {
    state.place.y = dio_ground_height(state.place);
}
void self_vertex(inout DioVertex vertex) {
    vertex.position = self_state(0).place + dio_time;
}
vec4 self_draw_early(vec2 uv) {
    return vec4(fwidth(uv), dio_screen_uv());
}
