// Finds a shader plugin's shape by sphere tracing (Hart 1996).
#include <diorama/fragment.glsl>

uniform vec3 self_box_middle;
uniform vec3 self_box_motion;

// How far along a ray it enters and leaves the part of the box that the view keeps.
vec2 dio_span(vec3 start, vec3 ray) {
    vec3 per_metre = 1.0 / mix(ray, vec3(1e-9), equal(ray, vec3(0.0)));
    vec3 reach = 0.5 * self_size * abs(per_metre);
    vec3 entries = (self_box_middle - start) * per_metre - reach;
    vec3 exits = entries + 2.0 * reach;
    vec2 ends =
        vec2(max(entries.x, max(entries.y, entries.z)), min(exits.x, min(exits.y, exits.z)));
#ifndef DIO_VIEW_DEPTH // There, what is before the near plane still casts its shadow.
    ends.x = max(ends.x, 0.0);
#endif
    float rate = dot(dio_clip_plane.xyz, ray);
    float cut = -dot(dio_clip_plane, vec4(start, 1.0)) / rate;
    return rate > 0.0   ? vec2(max(ends.x, cut), ends.y)
           : rate < 0.0 ? vec2(ends.x, min(ends.y, cut))
                        : ends;
}

// From the four corners of a tetrahedron. A loop keeps the compiler from copying the function.
vec3 dio_gradient(vec3 point, float reach) {
    vec3 sum = vec3(0.0, 1e-20, 0.0);
    for (int corner = min(int(dio_seed & 1u), 0); corner < 4; ++corner) {
        vec3 way = vec3(ivec3(9, 12, 10) >> corner & 1) * 2.0 - 1.0;
        sum += way * self_distance(point + reach * way);
    }
    return normalize(sum);
}

void main() {
    const int MOST_STEPS = 64 + 32 * DIO_QUALITY;
    vec3 start = dio_unproject(dio_screen_uv(), 1.0);
    vec3 ray = normalize(dio_unproject(dio_screen_uv(), 0.0) - start);
    vec2 ends = dio_span(start, ray);
    if (!dio_is_orthographic()) ends.x = max(ends.x, 0.0);
    vec3 point = start + ray * ends.x - self_box_middle;

    // To within a third of a pixel.
    float close =
        max(0.3 * dio_pixel_size(dio_is_orthographic() ? 1.0 : 0.5 * (ends.x + ends.y)), 1e-4);
    float left = ends.y - ends.x;
    float gap = left;
    for (int taken = 0; taken < MOST_STEPS && left > 0.0; ++taken) {
        gap = self_distance(point);
        if (gap < close) break;
        point += ray * gap;
        left -= gap;
    }
    if (!(left > 0.0) || gap > 8.0 * close) discard;

    DioSurface made =
        dio_surface_at(self_box_middle + point, dio_gradient(point, close), vec3(0.5));
    made.motion = self_box_motion;
#ifdef self_HAS_MATERIAL
    self_material(made, point);
#endif
    vec4 clip = dio_view_projection * vec4(self_box_middle + point, 1.0);
    if (clip.z < 0.0) discard;
    gl_FragDepth = min(clip.z / clip.w, 1.0);
    dio_output(made);
}
