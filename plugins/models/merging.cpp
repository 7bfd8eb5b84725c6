#include "merging.hpp"

#include <map>
#include <numeric>
#include <tuple>

namespace models {
namespace {

/// Of arrays that may be empty, where `blank` means the same as having none.
template <class T>
void append_optional(std::vector<T>& list, size_t size, const std::vector<T>& more,
                     size_t more_size, T blank) {
    if (list.empty() && more.empty()) return;
    list.resize(size, blank);
    list.insert(list.end(), more.begin(), more.end());
    list.resize(size + more_size, blank);
}

void append_primitive(Primitive& whole, const Primitive& more) {
    const size_t first = whole.positions.size();
    const size_t count = more.positions.size();
    append_optional(whole.normals, first, more.normals, count, glm::vec3(0));
    append_optional(whole.uvs, first, more.uvs, count, glm::vec2(0));
    append_optional(whole.colors, first, more.colors, count, glm::vec4(1));
    append_optional(whole.extras, first, more.extras, count, Extra{});
    append_optional(whole.smoothing, whole.indices.size() / 3, more.smoothing,
                    more.indices.size() / 3, absent);
    whole.positions.insert(whole.positions.end(), more.positions.begin(), more.positions.end());
    whole.welds.insert(whole.welds.end(), more.welds.begin(), more.welds.end());
    for (const uint32_t index : more.indices)
        whole.indices.push_back(static_cast<uint32_t>(first + index));
}

} // namespace

std::vector<Primitive> merge_alike(std::vector<Primitive> primitives) {
    uint32_t next_weld = weld_count(primitives);
    std::vector<Primitive> merged;
    std::map<std::tuple<uint32_t, uint32_t, Topology, Style>, size_t> numbers;
    for (Primitive& primitive : primitives) {
        if (primitive.welds.empty()) {
            primitive.welds.resize(primitive.positions.size());
            std::iota(primitive.welds.begin(), primitive.welds.end(), next_weld);
            next_weld += static_cast<uint32_t>(primitive.welds.size());
        }
        const auto [entry, is_new] = numbers.try_emplace(
            {primitive.material, primitive.part, primitive.topology, primitive.style},
            merged.size());
        if (is_new)
            merged.push_back(std::move(primitive));
        else
            append_primitive(merged[entry->second], primitive);
    }
    return merged;
}

uint32_t weld_count(std::span<const Primitive> primitives) {
    uint32_t count = 0;
    for (const Primitive& primitive : primitives)
        for (const uint32_t weld : primitive.welds)
            count = std::max(count, weld + 1);
    return count;
}

} // namespace models
