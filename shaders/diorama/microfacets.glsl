// GGX microfacets with Schlick's Fresnel.
//
// A light's colour is the radiance of white matte that faces it, so a lobe here is pi times the one
// in the papers. `alpha` is the square of a roughness.
#include "surface.glsl"

// Nothing real reflects less than 2% head on, so less than that is read as "matte", and dims the
// reflection at grazing angles too.
float dio_grazing_reflectance(vec3 f0) {
    return min(50.0 * max(f0.r, max(f0.g, f0.b)), 1.0);
}

vec3 dio_schlick(vec3 f0, float f90, float cosine) {
    float away = 1.0 - clamp(cosine, 0.0, 1.0);
    float away2 = away * away;
    return mix(f0, max(vec3(f90), f0), away2 * away2 * away);
}

vec3 dio_fresnel(vec3 f0, float cosine) {
    return dio_schlick(f0, dio_grazing_reflectance(f0), cosine);
}

float dio_grazing_of(DioSurface surface) {
    return surface.grazing < 0.0 ? dio_grazing_reflectance(surface.specular) : surface.grazing;
}

// Walter et al. 2007, equation 33.
float dio_ggx_distribution(float alpha, float normal_halfway) {
    float root = alpha / (normal_halfway * normal_halfway * (alpha * alpha - 1.0) + 1.0);
    return root * root;
}

// Smith's height-correlated masking and shadowing over 4 (n.v) (n.l): Heitz 2014, equation 99.
float dio_ggx_visibility(float alpha, float normal_eye, float normal_light) {
    vec2 cosines = vec2(normal_eye, normal_light);
    return 0.5 / dot(cosines.yx, sqrt(mix(cosines * cosines, vec2(1.0), alpha * alpha)));
}

// The sum of factors[j][i] x^i y^j.
float dio_bicubic(mat4 factors, float x, float y) {
    vec4 in_x = factors[0] + y * (factors[1] + y * (factors[2] + y * factors[3]));
    return in_x.x + x * (in_x.y + x * (in_x.z + x * in_x.w));
}

// What microfacets make of light that comes evenly from all round.
struct DioMirroring {
    vec3 gain;  // multiplies one reflection, for the light that they pass to each other
    vec3 total; // all that they reflect
};

// The split sum's second factor (Karis 2013), with multiple scattering after Fdez-Aguera 2019. The
// two integrals are least-squares fits, each within 0.01.
DioMirroring dio_mirroring(vec3 f0, float f90, float roughness, float normal_eye) {
    const mat4 LOST = mat4(-0.0718, 2.3216, -4.6254, 2.4006, -1.285, 3.4609, -2.7037, 0.5183,
                           11.9471, -31.6193, 30.1293, -10.4134, -3.9772, 7.3373, -2.4623, -0.944);
    const mat4 TURNED =
        mat4(-0.0046, -0.0335, 0.0425, -0.0851, -0.9564, -9.3878, 17.1939, -7.9879, 22.5077,
             -39.8226, 18.1446, 0.5566, -24.1469, 54.8142, -39.5602, 8.2434);
    float cosine = clamp(normal_eye, 1e-3, 1.0);
    float alpha = roughness * roughness;
    float hiding = alpha / (alpha + cosine);
    // The share that one reflection loses, and the cosine at which the facets meet the eye.
    float lost = clamp(hiding * dio_bicubic(LOST, hiding, alpha), 0.0, 0.7);
    float facing = cosine - hiding * dio_bicubic(TURNED, hiding, alpha);

    vec3 mean_fresnel = mix(f0, max(vec3(f90), f0), 1.0 / 21.0);
    vec3 gain = 1.0 / (1.0 - mean_fresnel * lost);
    return DioMirroring(gain, dio_schlick(f0, f90, facing) * (1.0 - lost) * gain);
}

DioMirroring dio_mirroring(DioSurface surface, vec3 to_eye) {
    return dio_mirroring(surface.specular, dio_grazing_of(surface), surface.roughness,
                         dot(surface.normal, to_eye));
}

vec3 dio_halfway(vec3 to_eye, vec3 to_light) {
    vec3 sum = to_eye + to_light;
    return sum * inversesqrt(max(dot(sum, sum), 1e-8));
}

// The highlight of a light of colour 1.
vec3 dio_highlight(DioSurface surface, vec3 to_eye, vec3 to_light) {
    const float SHARPEST = 0.01; // no light is a point
    float alpha = max(surface.roughness * surface.roughness, SHARPEST);
    vec3 halfway = dio_halfway(to_eye, to_light);
    float normal_light = max(dot(surface.normal, to_light), 0.0);
    float normal_eye = max(abs(dot(surface.normal, to_eye)), 0.01);
    float lobe = dio_ggx_distribution(alpha, clamp(dot(surface.normal, halfway), 0.0, 1.0)) *
                 dio_ggx_visibility(alpha, normal_eye, normal_light);
    return dio_schlick(surface.specular, dio_grazing_of(surface), dot(to_eye, halfway)) *
           dio_mirroring(surface, to_eye).gain * (lobe * normal_light);
}
