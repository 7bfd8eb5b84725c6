uniform sampler2D self_behind;

layout(location = 0) out vec4 color;

void main() {
    color = texelFetch(self_behind, ivec2(gl_FragCoord.xy), 0);
}
