#include "streaming.hpp"

#include <diorama/random.hpp>

#include <algorithm>

namespace terrain {

size_t Streaming::KeyHash::operator()(const TileKey& key) const {
    return dio::hash(key.level, key.index.x, key.index.y);
}

Streaming::Streaming(const dio_host* host, int capacity, Upload upload, bool is_exact)
    : host_(host), upload_(std::move(upload)), is_exact_(is_exact), slots_(capacity) {
    for (int index = 0; index < capacity; ++index)
        slots_[index].tile.slot = index;
}

void Streaming::set_land(std::shared_ptr<const Land> land) {
    land_ = std::move(land);
    ++edition_;
}

template <class Test>
void Streaming::list_orders(Test test) {
    listed_.clear();
    for (const auto& [key, order] : orders_)
        if (test(order)) listed_.emplace_back(order.distance, key);
    std::ranges::sort(listed_, {}, [](const auto& entry) { return entry.first; });
}

void Streaming::begin_frame(int budget) {
    constexpr float frames_to_mature = 8;
    const uint64_t last_frame = std::exchange(frame_start_, ++clock_);
    std::erase_if(orders_, [&](const auto& entry) { return entry.second.wanted_at < last_frame; });
    for (Slot& slot : slots_)
        slot.tile.maturity = std::min(slot.tile.maturity + 1 / frames_to_mature, 1.0f);

    list_orders([](const Order& order) { return order.job.is_done(); });
    for (const auto& [distance, key] : listed_)
        if (budget-- <= 0 || !take_in(key, last_frame, 1 / frames_to_mature)) break;
}

bool Streaming::finish_view() {
    list_orders([this](const Order& order) { return order.wanted_at == clock_; });
    bool progress = false;
    for (const auto& [distance, key] : listed_)
        progress |= take_in(key, clock_, 1);
    return progress;
}

const ResidentTile* Streaming::want(TileKey key, const VertexSet& parent, float distance) {
    const auto found = resident_.find(key);
    Slot* slot = found != resident_.end() ? found->second : nullptr;
    const bool is_current = slot != nullptr && slot->edition == edition_;
    if (!is_current) order(key, parent, distance);
    if (slot == nullptr) return nullptr;

    slot->wanted_at = clock_;
    if (!host_->frame->must_be_complete) return &slot->tile;
    slot->tile.maturity = 1;
    return is_current ? &slot->tile : nullptr;
}

void Streaming::order(TileKey key, const VertexSet& parent, float distance) {
    Order& order = orders_[key];
    if (!order.job) {
        order.job = {host_, distance, [land = land_, key, parent, is_exact = is_exact_] {
                         return build_tile(*land, key, parent, is_exact);
                     }};
        order.edition = edition_;
    } else if (order.wanted_at < frame_start_) {
        order.job.set_priority(distance);
    }
    order.wanted_at = clock_;
    order.distance = distance;
}

/// The tile's own slot, or else the one longest unused. Null if all are in use.
Streaming::Slot* Streaming::find_room(TileKey key, uint64_t keep_since) {
    if (const auto found = resident_.find(key); found != resident_.end()) return found->second;
    Slot& oldest = *std::ranges::min_element(slots_, {}, &Slot::wanted_at);
    return oldest.wanted_at < keep_since ? &oldest : nullptr;
}

bool Streaming::take_in(TileKey key, uint64_t keep_since, float maturity) {
    Slot* slot = find_room(key, keep_since);
    if (slot == nullptr) return false;

    Order order = std::move(orders_.extract(key).mapped());
    const Tile tile = order.job.take();
    upload_(slot->tile.slot, tile);
    if (slot->key != key) {
        if (slot->key) resident_.erase(*slot->key);
        resident_[key] = slot;
        slot->key = key;
        slot->tile.maturity = maturity;
    }
    slot->tile.shape = tile.shape;
    slot->edition = order.edition;
    slot->wanted_at = clock_;
    return true;
}

} // namespace terrain
