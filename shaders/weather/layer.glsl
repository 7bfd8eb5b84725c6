// Density times distance along a line between two heights, which are relative to the camera.
// `layer` is the density at its base, its falloff for each metre of height, and the height of its
// base.
float self_layer_depth(vec3 layer, float from, float to, float distance) {
    float lower = min(from, to) - layer.z;
    float rise = max(abs(to - from), 1e-3);
    // The density is even below the base, and falls exponentially above it.
    float below = clamp(-lower, 0.0, rise);
    float thinning = layer.y * (rise - below);
    float mean = thinning < 0.01 ? 1.0 - 0.5 * thinning : (1.0 - exp(-thinning)) / thinning;
    float above = exp(-layer.y * max(lower, 0.0)) * mean * (rise - below);
    return layer.x * distance * (below + above) / rise;
}
