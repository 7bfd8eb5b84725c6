// Runs a shader plugin's effect. The host puts its parameters and its file above this.

in vec2 dio_uv;
layout(location = 0) out vec4 dio_result;

void main() {
    vec3 color = texelFetch(dio_scene_color, ivec2(gl_FragCoord.xy), 0).rgb;
    dio_result = vec4(dio_storable(self_effect(color, dio_uv)), 1.0);
}
