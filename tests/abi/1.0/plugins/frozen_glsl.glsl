/* diorama
help = "Doubles the picture and makes leaves glow, if each of its parameters arrives"
stage = "post"
priority = 5
[params]
gain = { default = 2, range = [0, 4], unit = "times", help = "Multiplies the picture" }
count = { type = "int", default = 3 }
flag = true
pair = [1, 2]
point = [1, 2, 3]
glow = "#00ff00"
mode = { choices = ["soft", "hard"], default = "hard" }
image = { type = "path", required = true }
word = "ok"
turn = { optional = true, cyclic = true, range = [0, 360] }
spot = { range = [0, 4], fields = { size = 1.0 } }
*/
bool self_all_arrived() {
    return self_count == 3 && self_flag && self_pair.y == 2.0 && self_point.z == 3.0 &&
           self_mode == self_mode_hard && self_image_is_set && textureSize(self_image, 0).x == 2 &&
           self_word_count == 2 && self_word[1] == 107 && !self_turn_is_set &&
           self_spot_count == 1 && self_spot_size[0] == 5.0;
}

#ifdef DIO_FRAGMENT
void self_occlusion(inout float open, DioSurface surface) {
    bool sees_depth = distance(dio_position_at(dio_screen_uv()), surface.position) < 0.01;
    if (!sees_depth) open = -1.0;
}
#endif

void self_surface(inout DioSurface surface) {
    if ((surface.kind & DIO_KIND_FOLIAGE) != 0u && surface.occlusion >= 0.0)
        surface.emission += self_glow;
}

vec3 self_effect(vec3 color, vec2 uv) {
    return self_all_arrived() ? self_gain * dio_color_at(uv) : vec3(0.0);
}
