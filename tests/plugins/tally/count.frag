uniform sampler2D self_count;

out vec4 result;

void main() {
    result = texelFetch(self_count, ivec2(gl_FragCoord.xy), 0) + 1.0;
}
