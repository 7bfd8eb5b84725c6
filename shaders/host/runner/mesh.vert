// Has a shader plugin place a vertex, as it is and as it was.
#include <diorama/vertex.glsl>

out vec3 dio_mesh_position;
out vec3 dio_mesh_normal;
out vec3 dio_mesh_albedo;
out vec3 dio_mesh_point;
flat out int dio_mesh_instance;

DioVertex dio_placed(float seconds) {
    DioVertex vertex =
        DioVertex(gl_VertexID, gl_InstanceID, vec3(0.0), vec3(0.0), vec3(0.5), vec3(0.0));
    dio_seconds_back = seconds;
    self_vertex(vertex);
    return vertex;
}

void main() {
    DioVertex vertex = dio_placed(0.0);
    dio_mesh_position = vertex.position;
    dio_mesh_normal = vertex.normal;
    dio_mesh_albedo = vertex.albedo;
    dio_mesh_point = vertex.point;
    dio_mesh_instance = gl_InstanceID;
    dio_project(vertex.position, dio_placed(dio_elapsed).position);
}
