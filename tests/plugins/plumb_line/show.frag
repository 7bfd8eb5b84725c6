uniform sampler2D self_depth;

in vec2 dio_uv;
out vec4 color;

void main() {
    color = texture(self_depth, dio_uv);
}
