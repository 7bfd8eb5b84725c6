// A blade as a patch of one vertex.
#include "ribbon.glsl"

out int vertex_ribbon;

void main() {
    vertex_ribbon = gl_VertexID + gl_InstanceID * RIBBONS_PER_INSTANCE;
}
