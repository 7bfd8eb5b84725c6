#include "obj_faces.hpp"

#include <bit>
#include <unordered_set>
#include <utility>

namespace models {
namespace {

using Outline = std::span<const Corner>;

constexpr auto of_faces = static_cast<size_t>(Topology::triangles);

template <class Visit>
void for_each_face(const ObjGeometry& geometry, Visit visit) {
    for (const Batch& batch : geometry.batches)
        for (const Corner* next = batch.corners[of_faces].data(); const Face& face : batch.faces)
            visit(Outline(std::exchange(next, next + face.corners), face.corners));
}

/// Moves the faces that pass the test to a batch of their own.
template <class Test>
Batch take_faces(Batch& batch, Test test) {
    Batch taken{batch.material, batch.part};
    const std::vector<Corner> corners = std::exchange(batch.corners[of_faces], {});
    for (const Corner* next = corners.data(); const Face& face : std::exchange(batch.faces, {})) {
        const Outline outline(std::exchange(next, next + face.corners), face.corners);
        Batch& home = test(outline) ? taken : batch;
        home.faces.push_back(face);
        home.corners[of_faces].insert(home.corners[of_faces].end(), outline.begin(), outline.end());
    }
    return taken;
}

/// The last step of SplitMix64.
uint64_t stirred(uint64_t bits) {
    bits = (bits ^ bits >> 30U) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ bits >> 27U) * 0x94D049BB133111EBU;
    return bits ^ bits >> 31U;
}

/// Of the outline, and of the same run backwards, wherever each starts. They go by place, since a
/// twin may have vertices of its own.
std::pair<uint64_t, uint64_t> fingerprints(Outline corners, const ObjGeometry& geometry) {
    const auto code_of = [&](Corner corner) {
        const glm::dvec3 place = geometry.positions[corner.position] + 0.0; // Never -0.
        return stirred(stirred(stirred(std::bit_cast<uint64_t>(place.x) + 1) +
                               std::bit_cast<uint64_t>(place.y)) +
                       std::bit_cast<uint64_t>(place.z));
    };
    std::pair<uint64_t, uint64_t> sums;
    for (uint64_t from = code_of(corners.back()); const Corner corner : corners) {
        const uint64_t to = code_of(corner);
        sums.first += stirred(3 * from + to);
        sums.second += stirred(3 * to + from);
        from = to;
    }
    return sums;
}

} // namespace

size_t drop_elements(ObjGeometry& geometry, const std::function<bool(uint32_t)>& is_bad) {
    const auto is_spoilt = [&](Outline corners) {
        return std::ranges::any_of(corners, is_bad, &Corner::position);
    };
    size_t dropped = 0;
    for (Batch& batch : geometry.batches) {
        dropped += take_faces(batch, is_spoilt).faces.size();
        for (const Topology topology : {Topology::lines, Topology::points}) {
            std::vector<Corner>& kept = batch.corners[static_cast<size_t>(topology)];
            const std::vector<Corner> all = std::exchange(kept, {});
            for (size_t first = 0; first < all.size(); first += corner_count(topology)) {
                const Outline element(&all[first], corner_count(topology));
                if (is_spoilt(element))
                    ++dropped;
                else
                    kept.insert(kept.end(), element.begin(), element.end());
            }
        }
    }
    return dropped;
}

void separate_twins(ObjGeometry& geometry) {
    // Most files have none, so a table of bits first rules out most faces cheaply.
    size_t count = 0;
    for (const Batch& batch : geometry.batches)
        count += batch.faces.size();
    std::vector<bool> is_seen(std::bit_ceil(32 * count));
    const size_t mask = is_seen.size() - 1;
    std::unordered_set<uint64_t> wanted;
    for_each_face(geometry, [&](Outline corners) {
        const auto [forwards, backwards] = fingerprints(corners, geometry);
        if (is_seen[backwards & mask]) wanted.insert(backwards);
        is_seen[forwards & mask] = true;
    });
    if (wanted.empty()) return;

    std::unordered_set<uint64_t> twins;
    for_each_face(geometry, [&](Outline corners) {
        const auto [forwards, backwards] = fingerprints(corners, geometry);
        if (forwards != backwards && wanted.contains(forwards)) twins.insert({forwards, backwards});
    });
    for (size_t number = 0, before = geometry.batches.size(); number < before && !twins.empty();
         ++number) {
        Batch taken = take_faces(geometry.batches[number], [&](Outline corners) {
            return twins.contains(fingerprints(corners, geometry).first);
        });
        taken.sides = Sides::one;
        geometry.batches.push_back(std::move(taken));
    }
}

} // namespace models
