#include "model_data.hpp"

#include "limits.hpp"

#include <diorama/error.hpp>

#include <fmt/format.h>

namespace models {
namespace {

/// Empty if there is none.
std::string_view fault_of(const Primitive& primitive, const ModelData& model) {
    const size_t vertices = primitive.positions.size();
    const auto fits = [](const auto& list, size_t size) {
        return list.empty() || list.size() == size;
    };
    const auto all_below = [](const std::vector<uint32_t>& numbers, size_t end) {
        return std::ranges::all_of(numbers, [end](uint32_t number) { return number < end; });
    };
    if (primitive.material >= model.materials.size() || primitive.part > model.parts.size())
        return "has a material or a part that the model lacks";
    if (primitive.indices.empty() || primitive.indices.size() % corner_count(primitive.topology))
        return "is empty or cut short";
    if (!fits(primitive.normals, vertices) || !fits(primitive.uvs, vertices) ||
        !fits(primitive.colors, vertices) || !fits(primitive.extras, vertices) ||
        !fits(primitive.welds, vertices) ||
        !fits(primitive.smoothing, primitive.indices.size() / 3))
        return "has arrays of different lengths";
    if (!all_below(primitive.indices, vertices) || !all_below(primitive.welds, max_vertices))
        return "uses a vertex that it lacks";
    if (!std::ranges::all_of(primitive.positions, is_moderate))
        return "has a vertex that is not a number or is too far from the origin";
    return {};
}

} // namespace

void check_model(const ModelData& model) {
    if (model.primitives.empty()) throw dio::InputError(model.file, "there is nothing to draw");
    size_t number = 0;
    size_t elements = 0;
    size_t vertices = 0;
    for (const Primitive& primitive : model.primitives) {
        elements += primitive.indices.size() / corner_count(primitive.topology);
        vertices += primitive.positions.size();
        if (elements > max_triangles) refuse_excess(model.file, max_triangles, "triangles");
        if (vertices > max_vertices) refuse_excess(model.file, max_vertices, "vertices");
        if (const std::string_view fault = fault_of(primitive, model); !fault.empty())
            throw dio::InputError(
                model.file, fmt::format("primitive {} {}; export the model again", number, fault));
        ++number;
    }
}

} // namespace models
