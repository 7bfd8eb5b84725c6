uniform sampler2D self_dial;

out vec4 color;

void main() {
    color = texelFetch(self_dial, ivec2(0), 0);
}
