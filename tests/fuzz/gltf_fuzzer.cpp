// Any bytes, read as glTF, give a sound mesh or an InputError.
#include "gltf/gltf.hpp"
#include "mesh.hpp"

#include <diorama/error.hpp>

#include <cmath>
#include <cstdlib>

namespace {

void check(const models::Mesh& mesh) {
    bool is_sound = !mesh.pieces.empty() && std::isfinite(mesh.radius);
    for (const models::Piece& piece : mesh.pieces) {
        for (const uint32_t index : mesh.geometry.indices_of(piece.range))
            is_sound = is_sound && index < piece.range.vertex_count;
        for (const models::Vertex& vertex : mesh.geometry.vertices_of(piece.range)) {
            const models::Extra& extra = mesh.extras.at(vertex.extra);
            is_sound = is_sound && extra.morph < mesh.rig.morphs.size();
            for (int slot = 0; slot < 4 && piece.style.is_jointed; ++slot)
                is_sound = is_sound && extra.influences[slot] >> 16U < mesh.rig.joints.size();
        }
    }
    if (!is_sound) std::abort();
    for (const models::Clip& clip : mesh.rig.clips)
        models::Posture().take(mesh.rig, &clip, models::looped(clip, 0.7));
}

} // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer chooses the name.
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    constexpr size_t quick_budget = 1 << 20;
    try {
        const models::ModelRequest request{
            .path = "nowhere/fuzz.gltf", .parts = {"lid"}, .is_animated = size % 2 == 0};
        check(build_mesh(models::read_gltf({data, data + size}, request, quick_budget),
                         models::Up::y));
    } catch (const dio::InputError&) {
        return 0; // A refusal is a right answer.
    }
    return 0;
}
