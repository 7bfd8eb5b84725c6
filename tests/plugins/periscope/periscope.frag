uniform sampler2D self_view;

out vec4 color;

void main() {
    color = vec4(texelFetch(self_view, ivec2(gl_FragCoord.xy), 0).rgb, 1.0);
}
