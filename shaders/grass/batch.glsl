// The work of one work group: a run of the blades of one square plot. See batches.hpp.

const float PLOT_SIZE = 4.0; // metres

struct Batch {
    ivec2 plot;
    vec2 corner; // x and z, from the camera
    vec2 texel;  // where that corner is in the ground's textures
    int first;   // rank of the first blade
    int count;
    int state;       // where the state of the plot's blades starts; negative if they have none
    int is_fresh;    // that state is yet to be set up
    int target;      // where the visible blades go
    int vertices;    // of each blade
    int first_index; // of the strips that an instance draws
    int indices;
};

layout(std430, binding = 0) readonly buffer Batches {
    Batch batches[];
};

// What a blade near the camera remembers.
struct State {
    vec4 lean;     // w: how far it is crushed along x
    vec4 velocity; // w: and along z
};

layout(std430, binding = 1) buffer States {
    State states[];
};
