#include <diorama/vertex.glsl>

layout(location = 0) in vec4 vertex; // in the world, and the height of the land above it

out vec3 position;
out float depth; // under the land

void main() {
    position = dio_relative(vertex.xyz);
    depth = vertex.w - vertex.y;
    dio_project(position);
}
