// One triangle that covers the target, at the far plane.

out vec2 dio_uv;

void main() {
    dio_uv = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0;
    gl_Position = vec4(dio_uv * 2.0 - 1.0, 0.0, 1.0);
}
