// How far a tile has turned into its parent, at a distance given as a share of its handover.
float morph_at(float share) {
    return clamp(4.0 * share - 3.0, 0.0, 1.0);
}
