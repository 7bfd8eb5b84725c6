uniform sampler2D stamp;

out vec4 color;

void main() {
    color = texelFetch(stamp, ivec2(0), 0);
}
