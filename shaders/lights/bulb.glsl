// A bulb is a disc that faces the eye, in a halo.

const float HALO_RADIUS = 4.0; // in bulb radii
