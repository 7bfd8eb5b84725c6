/* diorama
help = "White balance, contrast, saturation and a colour table"
priority = -10
[params]
temperature = { default = 0.15, range = [-1, 1], help = "From blue to amber" }
tint = { default = 0, range = [-1, 1], help = "From green to magenta" }
contrast = { default = 1.12, range = [0.25, 3], help = "The slope at mid grey" }
saturation = { default = 1.06, range = [0, 3], help = "0 is grey" }
table = { texture = "volume", help = "A .cube file, or a strip of squares, for sRGB colours" }
amount = { default = 1, range = [0, 1], help = "How much of the table to use" }
*/

// On the light, before any tone curve. Grey keeps its brightness.
void self_tonemap(inout vec3 color, vec2 uv) {
    vec3 gain = exp2(self_temperature * vec3(0.6, 0.0, -0.8) + self_tint * vec3(0.2, -0.3, 0.2));
    color *= gain / dio_luminance(gain);
}

void self_display(inout vec3 color, vec2 uv) {
    // An S that keeps black and white where they are.
    vec3 side = step(0.5, color);
    vec3 way = clamp(2.0 * abs(side - color), 1e-6, 1.0);
    color = abs(side - 0.5 * pow(way, vec3(self_contrast)));
    color = clamp(mix(vec3(dio_luminance(color)), color, self_saturation), 0.0, 1.0);
    if (self_table_is_set) color = mix(color, dio_look_up(self_table, color), self_amount);
}
