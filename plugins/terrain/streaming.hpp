// Builds tiles on the worker pool, and keeps the most recently used in a fixed number of slots.
#pragma once

#include "quadtree.hpp"

#include <diorama/jobs.hpp>

#include <unordered_map>

namespace terrain {

class Streaming : public TileSource {
public:
    /// Copies a tile into a slot.
    using Upload = std::function<void(int slot, const Tile& tile)>;

    Streaming(const dio_host* host, int capacity, Upload upload, bool is_exact = false);

    /// Tiles of the land before stand in until they have been built again.
    void set_land(std::shared_ptr<const Land> land);

    /// Cancels the jobs that the last frame did not want, and takes in up to `budget` finished
    /// tiles, nearest first. It never waits.
    void begin_frame(int budget);
    /// Tiles wanted before this call may lose their slots to those of a complete view.
    void begin_view() { ++clock_; }
    /// Waits for the tiles that this view has wanted. False if it has nothing new to show.
    bool finish_view();

    const ResidentTile* want(TileKey key, const VertexSet& parent, float distance) override;

private:
    struct Slot {
        std::optional<TileKey> key;
        ResidentTile tile;
        uint64_t edition = 0;
        uint64_t wanted_at = 0;
    };
    struct Order {
        dio::Job<Tile> job;
        uint64_t edition = 0;
        uint64_t wanted_at = 0;
        float distance = 0;
    };
    struct KeyHash {
        size_t operator()(const TileKey& key) const;
    };

    void order(TileKey key, const VertexSet& parent, float distance);
    Slot* find_room(TileKey key, uint64_t keep_since);
    bool take_in(TileKey key, uint64_t keep_since, float maturity);
    template <class Test>
    void list_orders(Test test);

    const dio_host* host_;
    Upload upload_;
    bool is_exact_;
    std::shared_ptr<const Land> land_;
    uint64_t edition_ = 0;     // Of the land.
    uint64_t clock_ = 1;       // Ticks once a view.
    uint64_t frame_start_ = 1; // On that clock.
    std::vector<Slot> slots_;
    std::unordered_map<TileKey, Slot*, KeyHash> resident_;
    std::unordered_map<TileKey, Order, KeyHash> orders_;
    std::vector<std::pair<float, TileKey>> listed_; // Orders and their distances, nearest first.
};

} // namespace terrain
