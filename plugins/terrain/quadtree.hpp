// Chooses what of the land a view draws: chunked level of detail (Ulrich 2002). A tile splits when
// its texels or its mesh's error grow too large on screen. Its children start out looking exactly
// like it and morph with distance (Strugar 2009), and skirts close the gaps between tiles.
#pragma once

#include "tile.hpp"

#include <diorama/frame.hpp>

namespace terrain {

/// A tile that can be drawn.
struct ResidentTile {
    TileShape shape;
    int slot = 0;       ///< Its place in the textures and buffers.
    float maturity = 1; ///< Rises from 0 after a tile has come late, to fade it in.
};

class TileSource {
public:
    virtual ~TileSource() = default;
    /// Null if the tile is not there yet. `distance` says how urgent it is.
    virtual const ResidentTile* want(TileKey key, const VertexSet& parent, float distance) = 0;
};

struct Detail {
    glm::vec3 eye{0};      ///< What distances are measured from, relative to the frame's origin.
    float far = 4000;      ///< About how far the view reaches.
    float reach = 3;       ///< A tile splits within at most this many times its size.
    float least_error = 0; ///< Metres that are too little to split for.
    float sinking =
        0; ///< Metres by which a shadow's caster is lowered, to stay under a finer receiver.
    float exact_reach = 0;           ///< And within this many times its doubt.
    float hidden_below = -HUGE_VALF; ///< The height under which land need not be exact.
    bool skips_hidden = false;       ///< Leave out land behind land. The eye must be above it.
};

/// A tile's place in a view, laid out as ground.vert reads it.
struct Placement {
    glm::vec3 corner; ///< At height 0, relative to the frame's origin.
    float size;
    glm::vec2 slots;     ///< Of the tile and its parent.
    glm::vec2 in_parent; ///< The quarter_offset.
    float handover;      ///< The distance at which it has morphed into its parent.
    float skirt;         ///< Metres
};

/// Some of a tile's triangles.
struct Patch {
    Placement placement;
    int first_index;
    int index_count;
    Scenery scenery;
};

/// Three quarters and their inner skirts; four are drawn as one.
constexpr int most_patches_a_tile = 6;

/// Replaces `patches`, front to back. A tile that is missing is stood in for by its parent.
void select_patches(const Land& land, const dio::View& view, glm::dvec3 origin,
                    const Detail& detail, TileSource& tiles, std::vector<Patch>& patches);

} // namespace terrain
