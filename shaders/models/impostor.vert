// A quad that faces the eye and shows the nearest of an impostor's pictures.
#include <diorama/vertex.glsl>

#include "instance.glsl"

uniform vec2 self_impostor_size; // half the width, and the radius
uniform vec4 self_viewpoints;    // azimuths, elevations, the lowest elevation, the step (radians)
uniform vec4 self_spine;         // see Impostor in plugins/models/impostor.hpp

out vec3 uuv;              // u in the pictures to either side of the viewpoint, and v
flat out vec2 viewpoint;   // in steps of azimuth and elevation
flat out vec2 heading;     // where the mesh's X axis points, in x and z
flat out vec2 depth_slope; // what a radius towards the eye adds to clip-space z and w
flat out vec3 tint;
flat out float fade;
flat out uvec2 object;

// How much further to the right a point of the mesh is in a picture than it is for the eye.
float parallax(vec2 point, vec3 right, float picture) {
    float azimuth = picture / self_viewpoints.x * 2.0 * DIO_PI;
    return dot(point, vec2(cos(azimuth), -sin(azimuth)) - right.xz);
}

void main() {
    vec3 to_eye = dio_is_orthographic() ? -dio_forward : dio_eye - middle(present());
    vec3 local = mat3(row_x.xyz, row_y.xyz, row_z.xyz) * normalize(to_eye);
    // The nudge gives a view from straight above an azimuth.
    local = normalize(normalize(local) + vec3(0.0, 0.0, 1e-4));
    vec3 right = normalize(vec3(local.z, 0.0, -local.x));

    float azimuth = fract(atan(local.x, local.z) / (2.0 * DIO_PI));
    float elevation = (asin(clamp(local.y, -1.0, 1.0)) - self_viewpoints.z) / self_viewpoints.w;
    viewpoint = vec2(azimuth * self_viewpoints.x, clamp(elevation, 0.0, self_viewpoints.y - 1.0));
    heading = normalize(vec2(row_x.x, row_z.x));
    depth_slope =
        (dio_view_projection * vec4(orient(present(), local * self_impostor_size.y), 0.0)).zw;
    tint = leaf_tint() * own_color();
    fade = look.z;
    object = own_name();

    vec2 uv = vec2(gl_VertexID & 1, gl_VertexID >> 1);
    vec2 corner = (uv * 2.0 - 1.0) * self_impostor_size;
    vec2 spine = self_spine.xy + self_spine.zw * corner.y;
    vec2 shifts = vec2(parallax(spine, right, floor(viewpoint.x)),
                       parallax(spine, right, floor(viewpoint.x) + 1.0));
    uuv = vec3(uv.x + shifts / (2.0 * self_impostor_size.x), uv.y);
    vec3 point = right * corner.x + cross(local, right) * corner.y;
    dio_project(posed(present(), point), posed(previous(), point));
}
