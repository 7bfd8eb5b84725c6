#include "ribbon_vertex.glsl"

layout(quads, equal_spacing) in;

patch in int patch_ribbon;

void main() {
    emit_vertex(fetch_ribbon(patch_ribbon), gl_TessCoord.y, gl_TessCoord.x * 2.0 - 1.0);
}
