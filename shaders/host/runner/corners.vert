// The quad of an effect whose file places its corners.
out vec2 dio_uv;

void main() {
    dio_uv = vec2(gl_VertexID & 1, gl_VertexID >> 1);
    gl_Position = vec4(2.0 * dio_uv - 1.0, 0.0, 1.0);
    self_corner(dio_uv);
}
