// The surface of a shader plugin's mesh.
#include <diorama/fragment.glsl>

in vec3 dio_mesh_position;
in vec3 dio_mesh_normal;
in vec3 dio_mesh_albedo;
in vec3 dio_mesh_point;
flat in int dio_mesh_instance;

void main() {
    vec3 facet = cross(normalize(dFdx(dio_mesh_position)), normalize(dFdy(dio_mesh_position)));
    vec3 facing = dio_mesh_normal != vec3(0.0)
                      ? dio_mesh_normal * (gl_FrontFacing ? 1.0 : -1.0)
                      : faceforward(facet, dio_sight(dio_mesh_position), facet);
    DioSurface made = dio_surface_at(dio_mesh_position, normalize(facing), dio_mesh_albedo);
    made.object = uint(dio_mesh_instance);
#ifdef self_HAS_MATERIAL
    self_material(made, dio_mesh_point);
#endif
    dio_output(made);
}
