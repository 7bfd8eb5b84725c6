/* diorama
help = "Rings of light that sweep over the land"
[params]
color = { default = "#40c8ff", help = "The colour of the light" }
spacing = { default = 60, range = [5, 500], unit = "m", help = "From one ring to the next" }
*/

// `color` is the picture so far, in linear HDR; `uv` runs from 0 to 1, from the bottom left.
vec3 self_effect(vec3 color, vec2 uv) {
    float range = length(dio_position_at(uv).xz);
    float ring = pow(fract(range / self_spacing - 0.25 * dio_time), 12.0);
    float fade = 1.0 - smoothstep(0.0, 600.0, dio_depth_at(uv));
    return color + self_color * ring * fade;
}
