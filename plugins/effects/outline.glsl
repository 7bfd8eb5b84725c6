/* diorama
help = "Inks outlines and creases"
stage = "scene"
[params]
color = { default = "#14100ce6", help = "Of the ink" }
width = { default = 1.6, range = [0.5, 12], unit = "pixels", help = "In a picture 1080 high" }
crease = { default = 40, range = [5, 180], unit = "degrees", help = "Sharper folds are inked" }
distance = { default = 1500, range = [1, 1e6], unit = "m", help = "By which the ink has faded" }
plants = { default = 0.35, range = [0, 1], help = "How strong it is within leaves and grass" }
*/

// How much ink belongs between a pixel and its two neighbours along a line. Only the nearer side of
// an outline gets any, so it fades with its own thing.
float self_edge(DioPixel here, vec2 uv, vec2 reach) {
    DioPixel before = dio_pixel_at(uv - reach);
    DioPixel after = dio_pixel_at(uv + reach);
    // The reciprocal of the depth is linear across a plane, however it slants.
    float bend = 2.0 - here.depth / before.depth - here.depth / after.depth;
    float outline = smoothstep(0.03, 0.08, bend);

    float sharp = cos(radians(self_crease));
    bool is_smooth = (here.kind & (DIO_KIND_GROUND | DIO_KIND_LIQUID | DIO_KIND_FOLIAGE)) != 0u;
    float crease = is_smooth || bend < -0.03
                       ? 0.0
                       : 1.0 - smoothstep(sharp - 0.15, sharp, dot(here.normal, after.normal));
    float meeting = float((here.instance != after.instance || here.object != after.object) &&
                          !is_smooth && bend > -0.03);

    bool is_in_plant = (here.kind & DIO_KIND_FOLIAGE) != 0u && bend < 0.3;
    return max(outline, max(crease, meeting)) * (is_in_plant ? self_plants : 1.0);
}

vec3 self_effect(vec3 color, vec2 uv) {
    DioPixel here = dio_pixel_at(uv);
    float pixels = self_width * dio_view_size.y / 1080.0;
    vec2 reach = max(round(pixels), 1.0) / dio_view_size;
    float ink =
        max(self_edge(here, uv, vec2(reach.x, 0.0)), self_edge(here, uv, vec2(0.0, reach.y)));
    ink *= here.is_sky
               ? 0.0
               : min(0.4 + pixels, 1.0) * (1.0 - smoothstep(0.0, self_distance, here.depth));
    // The ink is lit as the scene is, and lies in its air.
    vec3 lit = self_color.rgb * dio_luminance(dio_ambient + dio_sun_color);
    return mix(color, dio_through(dio_air(here.position), lit), ink * self_color.a);
}
