// What leaves have in common, near and far.
#include <diorama/fragment.glsl>
#include <diorama/random.glsl>

// Leaves' normals tell of the crown's shape, not of the card's, and often point away from the eye.
// A real reflectance would whiten the crown's whole rim.
void make_leafy(inout DioSurface surface) {
    surface.kind = DIO_KIND_FOLIAGE;
    surface.translucency = 0.6;
    surface.specular = vec3(0.004);
    surface.roughness = 0.6;
}

// While a plant changes from mesh to impostor, each pixel shows one or the other.
bool shows_impostor(float fade) {
    return dio_noise(gl_FragCoord.xy) < fade;
}
