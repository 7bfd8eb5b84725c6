#include <diorama/frame.glsl>

#include "broken_part.glsl"

void main() {}
