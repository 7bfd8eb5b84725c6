// The frame and the view, for any shader stage.
//
// Positions are relative to the main camera, in every view. The host also defines:
//   DIO_VERTEX, DIO_TESS_CONTROL, DIO_TESS_EVALUATION, DIO_GEOMETRY, DIO_FRAGMENT or DIO_COMPUTE
//   DIO_VIEW_MAIN, DIO_VIEW_COLOR, DIO_VIEW_DEPTH or DIO_VIEW_GLASS
//   DIO_QUALITY, to compare with DIO_QUALITY_LOW, _MEDIUM, _HIGH and _ULTRA
//   DIO_ORTHOGRAPHIC or DIO_PANORAMA, in every view, if the main camera is one
//   DIO_MOTION, where the view records how things move
//   DIO_TEMPORAL, where it is averaged with earlier frames, so that costly work can be spread out

const float DIO_PI = 3.14159265;

uniform float dio_time;    // seconds
uniform float dio_elapsed; // since the frame before; 0 if this one does not follow on from it
uniform uint dio_seed;
uniform vec4 dio_pointer;      // from 0 to 1 right and up, and 1 while a button is down
uniform vec3 dio_origin;       // where the main camera is in the world
uniform vec3 dio_tiled_origin; // the same, with x and z wrapped to DIO_TILE

uniform vec3 dio_sun_direction; // towards the sun or, at night, the moon
uniform vec3 dio_sun_color;
uniform vec3 dio_ambient;   // the sky's light on a face that looks up
uniform float dio_daylight; // 1 by day, 0 at night

uniform mat4 dio_view;
uniform mat4 dio_projection;
uniform mat4 dio_view_projection;
uniform mat4 dio_inverse_view_projection;
uniform vec3 dio_forward;
uniform float dio_far;      // the main camera's far distance
uniform vec2 dio_view_size; // pixels
// The part that is drawn: left, bottom, width, height. Pixels outside it are undefined.
uniform vec4 dio_view_region;
uniform vec4 dio_frustum[6];
uniform vec4 dio_clip_plane;
uniform float dio_lod_scale; // see dio_view in views.h
uniform float dio_lod_pixels;
uniform vec3 dio_lens; // the numbers of dio_projection that the functions below need

#if defined(DIO_VIEW_MAIN) && !defined(DIO_ORTHOGRAPHIC)
const vec3 dio_eye = vec3(0.0);
#else
uniform vec3 dio_eye;
#endif

// Mipmap levels to add, so that textures are as sharp as the picture that is made of this view.
#ifdef DIO_TEMPORAL
uniform float dio_main_texture_bias;
#define dio_texture_bias dio_main_texture_bias
#else
#define dio_texture_bias 0.0
#endif

// A pattern whose period divides this many metres has no seam in dio_tiled() coordinates.
const float DIO_TILE = 4096.0;

// From and to the world's coordinates, which lose precision far from the world's origin.
vec3 dio_relative(vec3 world) {
    return world - dio_origin;
}
vec3 dio_world(vec3 position) {
    return position + dio_origin;
}

// Coordinates that are fixed to the world and precise anywhere in it, for repeating patterns.
vec3 dio_tiled(vec3 position) {
    return position + dio_tiled_origin;
}

bool dio_is_orthographic() {
    return dio_projection[3][3] != 0.0;
}

// The same, at no cost under any other camera, for code that other such views do not run.
#ifdef DIO_ORTHOGRAPHIC
#define dio_is_parallel dio_is_orthographic()
#else
#define dio_is_parallel false
#endif

// A depth-buffer value as metres along the camera's axis; in a joined panorama, from the camera.
float dio_linear_depth(float depth) {
    return dio_is_parallel ? (dio_lens.x - depth) / dio_lens.y : dio_lens.x / (depth + dio_lens.y);
}

// The metres that a pixel covers, at a distance from the eye.
float dio_pixel_size(float distance) {
    return dio_is_parallel ? dio_lens.z : distance * dio_lens.z;
}

// The line of sight from the eye to a point. An orthographic camera's eye is a whole plane.
vec3 dio_sight(vec3 position) {
    return dio_is_parallel ? dio_forward * dot(position - dio_eye, dio_forward)
                           : position - dio_eye;
}

// How far off a point looks, to choose its detail by.
float dio_range(vec3 position) {
    return dio_is_parallel ? dio_lens.z * dio_view_size.y : distance(position, dio_eye);
}

uniform mat3 dio_camera_axes; // of the main camera: right, up and back
uniform float dio_is_joined;  // 1 in a panorama's post and display stages

// From a place in a panorama to a unit vector, and back.
vec3 dio_panorama_direction(vec2 uv) {
    vec2 angles = (uv - 0.5) * vec2(2.0 * DIO_PI, DIO_PI);
    return dio_camera_axes *
           vec3(vec2(sin(angles.x), -cos(angles.x)) * cos(angles.y), sin(angles.y)).xzy;
}
vec2 dio_panorama_place(vec3 direction) {
    vec3 seen = direction * dio_camera_axes;
    return 0.5 +
           vec2(0.5 * atan(seen.x, 1e-20 - seen.z), atan(seen.y, length(seen.xz) + 1e-20)) / DIO_PI;
}

// The point at a place in the picture (0 to 1, from the bottom left) and a depth-buffer value.
vec3 dio_unproject(vec2 uv, float depth) {
#if defined(DIO_PANORAMA) && defined(DIO_VIEW_MAIN)
    if (dio_is_joined > 0.0) return dio_panorama_direction(uv) * dio_linear_depth(depth);
#endif
    vec4 point = dio_inverse_view_projection * vec4(uv * 2.0 - 1.0, depth, 1.0);
    return point.xyz / point.w;
}

// The unit vector from the eye through a place in the picture.
vec3 dio_view_direction(vec2 uv) {
    return normalize(dio_sight(dio_unproject(uv, 0.0)));
}

// Within 0.05, and much quicker than log2() in software: enough to choose a mipmap level.
float dio_rough_log2(float positive) {
    return float(floatBitsToInt(positive)) / 8388608.0 - 126.957;
}

// False only if all of the sphere is outside the view's frustum or clipped away.
bool dio_sees_sphere(vec3 center, float radius) {
    float nearest = dot(dio_clip_plane, vec4(center, 1.0));
    for (int i = 0; i < 6; ++i)
        nearest = min(nearest, dot(dio_frustum[i], vec4(center, 1.0)));
    return nearest >= -radius;
}

// The pixel being shaded, for dithering in code that may run in any stage.
vec2 dio_pixel() {
#ifdef DIO_FRAGMENT
    return gl_FragCoord.xy;
#else
    return vec2(0.0);
#endif
}

// The nearest place to one in the picture, in pixels, that is within dio_view_region.
vec2 dio_in_region(vec2 pixel) {
    return clamp(pixel, dio_view_region.xy + 0.5, dio_view_region.xy + dio_view_region.zw - 0.5);
}

#ifdef DIO_FRAGMENT
// Where this fragment is, in the picture and in space.
vec2 dio_screen_uv() {
    return gl_FragCoord.xy / dio_view_size;
}
vec3 dio_position() {
    return dio_unproject(dio_screen_uv(), gl_FragCoord.z);
}
#endif
