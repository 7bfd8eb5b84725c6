// What a shader plugin's mesh is made of.

struct DioVertex {
    int index; // of the vertex, in its instance
    int instance;
    vec3 position; // relative to the camera
    vec3 normal;   // if it is left at 0, each triangle is flat
    vec3 albedo;
    vec3 point; // for its material, such as a texture's coordinates
};

float dio_seconds_back = 0.0;
