// A blade as a strip of triangles, whose last vertex is the tip.
#include "ribbon_vertex.glsl"

uniform int self_segments;

void main() {
    int vertices = 2 * self_segments + 1;
    // Half a vertex keeps rounding from reaching the wrong strip; integer division is slow.
    int strip = int((float(gl_VertexID) + 0.5) / float(vertices));
    int vertex = gl_VertexID - strip * vertices;
    emit_vertex(fetch_ribbon(strip + gl_InstanceID * RIBBONS_PER_INSTANCE),
                float(vertex >> 1) / float(self_segments), float(vertex & 1) * 2.0 - 1.0);
}
