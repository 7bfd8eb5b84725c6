// Draws a shader plugin's buffer or effect. The host puts its parameters and its file above this.
in vec2 dio_uv;
layout(location = 0) out vec4 dio_result;

void main() {
#if defined(DIO_DATA)
    discard;
#elif defined(self_DRAW)
    dio_result = self_DRAW(dio_uv);
#else
    dio_result = vec4(dio_storable(self_effect(
                          texelFetch(dio_scene_color, ivec2(gl_FragCoord.xy), 0).rgb, dio_uv)),
                      1.0);
#endif
}
