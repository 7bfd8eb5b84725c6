/* diorama
help = "Darkens the corners of the picture"
[params]
strength = { default = 0.7, range = [0, 1], help = "How dark the corners get" }
radius = { default = 0.4, range = [0, 0.95], help = "Where it starts: 0 middle, 1 corners" }
*/
vec3 self_effect(vec3 color, vec2 uv) {
    float from_middle = length(uv - 0.5) * sqrt(2.0);
    return color * (1.0 - self_strength * smoothstep(self_radius, 1.0, from_middle));
}
