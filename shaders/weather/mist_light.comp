// Finds the extinction in each cell, and the light that is scattered there towards the camera.
#include "mist.glsl"
#include <diorama/lighting.glsl>
#include <diorama/random.glsl>

// Changes the mist's extinction at a point, for each metre.
#pragma hook mist(inout float extinction, vec3 position)

layout(local_size_x = 8, local_size_y = 8) in;
layout(binding = 0, rgba16f) writeonly uniform image3D cells;

uniform vec3 self_mist_origin; // the camera in the moving air, wrapped
uniform float self_mist_banks;

const float ASYMMETRY = 0.6;

// Value noise from -1 to 1. `scale` is cells to a metre, and a power of two.
float noise_at(vec3 place, vec3 scale) {
    ivec3 wrap = ivec3(DIO_TILE * scale) - 1;
    uvec3 low = uvec3(ivec3(floor(place * scale)) & wrap);
    uvec3 high = low + 1u & uvec3(wrap);
    vec3 blend = smoothstep(0.0, 1.0, fract(place * scale));
    uvec4 columns = uvec4(low.x, high.x, low.x, high.x) + 4099u * uvec4(low.zz, high.zz);
    uvec4 hashes =
        uvec4(dio_hash(columns.x), dio_hash(columns.y), dio_hash(columns.z), dio_hash(columns.w));
    // A column has four values, which repeat upwards.
    vec4 values = mix(vec4(hashes >> 8u * (low.y & 3u) & 255u),
                      vec4(hashes >> 8u * (high.y & 3u) & 255u), blend.y);
    vec2 rows = mix(values.xz, values.yw, blend.x);
    return mix(rows.x, rows.y, blend.z) / 127.5 - 1.0;
}

// A factor whose mean is 1. Banks that are smaller than the cell are left out.
float banks_at(vec3 position, float cell) {
    vec3 place = position + self_mist_origin;
    float noise = 1.6 * noise_at(place, 1.0 / vec3(64.0, 16.0, 64.0)) / (1.0 + cell / 64.0) +
                  1.0 * noise_at(place, 1.0 / vec3(16.0, 4.0, 16.0)) / (1.0 + cell / 16.0);
    return 1.0 + self_mist_banks * clamp(noise, -1.0, 1.0);
}

vec3 light_in(DioSurface air, vec3 to_eye) {
    DioLight light = dio_light(dio_sky_light(air));
    // Most of what the mist takes from the sun on its way down goes on much as it did.
    const float LOST = 0.25;
    float rise = self_mist_layer.y > 0.0 ? 6.0 / self_mist_layer.y : 0.0;
    float above = self_layer_depth(self_mist_layer, air.position.y, air.position.y + rise,
                                   rise / max(dio_sun_direction.y, 0.05));
    dio_add_light(light, air, to_eye, dio_sun_direction, dio_sunlight(air) / (1.0 + LOST * above));
    dio_hook_local_lights(light, air, to_eye);
    return light.diffuse;
}

void main() {
    ivec3 cell = ivec3(gl_GlobalInvocationID);
    vec3 size = vec3(imageSize(cells));
    vec3 start, direction;
    self_mist_column((vec2(cell.xy) + 0.5) / size.xy, start, direction);
    float near = self_mist_distance(float(cell.z) / size.z);
    float far = self_mist_distance(float(cell.z + 1) / size.z);
    dio_air_start = start + direction * near;
    dio_air_end = start + direction * far;
    dio_air_asymmetry = ASYMMETRY;

    // Four neighbours take four depths, and mist_sum.comp pools them.
    float share = (float((cell.x & 1) * 2 + ((cell.x ^ cell.y) & 1)) + 0.5) / 4.0;
    // The sky's light comes mostly from ahead, and from above.
    DioSurface air = dio_surface_at(mix(dio_air_start, dio_air_end, share),
                                    normalize(direction + vec3(0.0, 0.9, 0.0)), vec3(0.0));
    float plain = self_plain_mist(dio_air_start, direction, far - near) / (far - near);
    float extinction = self_layer_depth(self_mist_layer, dio_air_start.y, dio_air_end.y, 1.0) *
                       banks_at(air.position, far - near);
    dio_hook_mist(extinction, air.position);
    imageStore(cells, cell,
               vec4(dio_storable(light_in(air, -direction)), clamp(extinction / plain, 0.0, 6e4)));
}
