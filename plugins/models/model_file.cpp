#include "model_file.hpp"

#include "limits.hpp"
#include "material_library.hpp"
#include "obj.hpp"
#include "text_file.hpp"
#include "triangle_count.hpp"

#include <diorama/error.hpp>

#include <fmt/format.h>

#include <algorithm>

namespace models {
namespace {

/// Adds to the warnings and libraries of `model`.
ModelData read_obj(const ModelRequest& request, ModelFile& model) {
    const size_t size = checked_size(request.path, max_obj_bytes);
    constexpr size_t fewest_bytes_a_triangle = 2;
    if (size > fewest_bytes_a_triangle * max_triangles &&
        has_more_triangles(request.path, max_triangles))
        refuse_excess(request.path, max_triangles, "triangles");
    Obj obj = parse_obj(read_text(request.path, size), request.path, request.parts, model.warnings);
    MaterialChoice choice = choose_materials(obj);
    obj.materials = std::move(choice.materials);
    model.libraries = std::move(choice.libraries);
    model.warnings.insert(model.warnings.end(), choice.warnings.begin(), choice.warnings.end());
    return std::move(static_cast<ModelData&>(obj));
}

void require_parts(const Mesh& mesh, const std::set<std::string>& part_names,
                   const ModelRequest& request) {
    for (uint32_t part = 1; part <= request.parts.size(); ++part) {
        const auto is_in_part = [part](const Piece& piece) { return piece.part == part; };
        if (std::ranges::any_of(mesh.pieces, is_in_part)) continue;
        constexpr size_t longest_list = 300;
        std::string names;
        for (const std::string& name : part_names)
            if (names.size() < longest_list) names += (names.empty() ? "" : ", ") + in_quotes(name);
        throw dio::InputError(
            request.path,
            fmt::format("no object or group called {} has faces; the file names {}",
                        in_quotes(request.parts[part - 1]), names.empty() ? "none" : names));
    }
}

} // namespace

ModelFile read_model(const ModelRequest& request) {
    ModelFile model;
    ModelData data = read_obj(request, model);
    model.materials = data.materials;
    const std::set<std::string> part_names = std::move(data.part_names);
    model.mesh = build_mesh(std::move(data), request.up);
    require_parts(model.mesh, part_names, request);
    return model;
}

} // namespace models
