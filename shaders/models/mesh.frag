#include <diorama/fragment.glsl>

#include "foliage.glsl"
#include "material.glsl"
#include "naming.glsl"

in vec3 position;
in vec3 normal;
in vec4 tint;
flat in vec4 traits; // glow, fade to the impostor, and the scene's roughness and metalness
flat in uvec2 object;

// From here up, a veil is drawn as a solid, which hides things and casts shade without sorting.
const float SOLID = 0.98;

vec3 front_normal() {
#ifdef FACETED
    vec3 facet = normalize(cross(normalize(dFdx(position)), normalize(dFdy(position))));
    return (dot(facet, dio_sight(position)) < 0.0) == gl_FrontFacing ? facet : -facet;
#else
    return normalize(normal + vec3(0.0, 1e-6, 0.0));
#endif
}

DioSurface describe(vec3 color) {
    DioSurface surface = dio_surface_at(position, front_normal(), min(color, 1.0));
    name_surface(surface, object);
#ifdef UNLIT
    surface.emission = color;
    surface.albedo = surface.specular = vec3(0.0);
#else
    surface.emission = emission() * traits.x;
    add_gloss(surface, traits.zw);
    add_layers(surface);
    add_relief(surface);
#endif
#ifdef CLOTH
    surface.kind = DIO_KIND_LOOSE;
    surface.translucency = 0.8;
#endif
#ifdef FOLIAGE
    make_leafy(surface);
#elif !defined(NO_FACES)
    surface.normal *= gl_FrontFacing ? 1.0 : -1.0;
    surface.coat_normal *= gl_FrontFacing ? 1.0 : -1.0;
#endif
    return surface;
}

void main() {
    vec4 color = base_color() * tint;
    DioSurface surface = describe(color.rgb);

#if defined(TRANSMISSION) || defined(VEIL)
#if defined(DIO_VIEW_GLASS) && defined(TRANSMISSION)
    vec4 finished = vec4(glass_tint(surface, -dio_forward), 1.0);
#elif defined(DIO_VIEW_GLASS)
    vec4 finished = vec4(0.0, 0.0, 0.0, 1.0);
#elif defined(TRANSMISSION)
    vec4 finished = seen_through(surface);
#else
    vec4 finished = vec4(dio_shade(surface), 1.0);
#endif
#if defined(PARTLY_SOLID)
    if (color.a >= SOLID) discard;
#elif defined(MASKED)
    if (color.a < 0.5) discard;
#endif
#ifdef VEIL
    finished *= color.a; // Its highlights fade with it.
#endif
    surface.opacity = finished.a;
#if defined(DIO_VIEW_GLASS) && defined(TRANSMISSION)
    dio_output_tint(finished.rgb + 1.0 - finished.a);
#else
    dio_output_color(surface, finished.rgb);
#endif
#else
#if defined(PARTLY_SOLID)
    surface.opacity = float(color.a >= SOLID);
#elif defined(DIO_CUTOUT) || defined(GLASS)
    surface.opacity = color.a;
#endif
#ifdef FOLIAGE
    if (shows_impostor(traits.y)) surface.opacity = 0.0;
#endif
    dio_output(surface);
#endif
}
