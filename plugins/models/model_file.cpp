#include "model_file.hpp"

#include "gltf/gltf.hpp"
#include "limits.hpp"
#include "obj/material_library.hpp"
#include "obj/obj.hpp"
#include "obj/triangle_count.hpp"
#include "overrides.hpp"
#include "text_file.hpp"

#include <diorama/error.hpp>
#include <diorama/text.hpp>

#include <fmt/format.h>

#include <algorithm>

namespace models {
namespace {

/// Adds to the warnings and companions of `model`.
ModelData read_obj(const ModelRequest& request, ModelFile& model) {
    const size_t size = checked_size(request.path, max_model_bytes);
    constexpr size_t fewest_bytes_a_triangle = 2;
    if (size > fewest_bytes_a_triangle * max_triangles &&
        has_more_triangles(request.path, max_triangles))
        refuse_excess(request.path, max_triangles, "triangles");
    Obj obj = parse_obj(read_text(request.path, size), request.path, request.parts, model.warnings);
    MaterialChoice choice = choose_materials(obj);
    obj.materials = std::move(choice.materials);
    model.companions = std::move(choice.libraries);
    model.warnings.insert(model.warnings.end(), choice.warnings.begin(), choice.warnings.end());
    return std::move(static_cast<ModelData&>(obj));
}

ModelData read_as_gltf([[maybe_unused]] std::string bytes, const ModelRequest& request,
                       [[maybe_unused]] ModelFile& model) {
#ifdef DIORAMA_HAS_GLTF
    Gltf gltf = read_gltf(std::move(bytes), request);
    model.companions = std::move(gltf.files_read);
    model.warnings = std::move(gltf.warnings);
    return std::move(static_cast<ModelData&>(gltf));
#else
    throw dio::InputError(
        request.path, "this build reads only OBJ; install tinygltf and Draco, and build it again");
#endif
}

enum class Format { obj, gltf, other };

/// By its content if that tells, and otherwise by its name.
Format format_of(const std::filesystem::path& file) {
    constexpr size_t glance = 1 << 16;
    const std::string start =
        '\n' + read_text(file, std::min(checked_size(file, max_model_bytes), glance));
    const std::string extension = dio::lower_case(file.extension().string());
    if (start.starts_with("\nversion https://git-lfs"))
        return Format::other; // The host says what that is.
    if (start.starts_with("\nglTF") || extension == ".gltf" || extension == ".glb")
        return Format::gltf;
    const bool has_vertex =
        start.find('\0') == std::string::npos && start.find("\nv ") != std::string::npos;
    return extension == ".obj" || has_vertex ? Format::obj : Format::other;
}

void require_parts(const Mesh& mesh, const std::set<std::string>& part_names,
                   const ModelRequest& request) {
    for (uint32_t part = 1; part <= request.parts.size(); ++part) {
        const auto is_in_part = [part](const Piece& piece) { return piece.part == part; };
        if (std::ranges::any_of(mesh.pieces, is_in_part)) continue;
        throw dio::InputError(
            request.path,
            fmt::format("no object, group or node called {} has faces; the file names {}",
                        in_quotes(request.parts[part - 1]),
                        list_of({part_names.begin(), part_names.end()})));
    }
}

} // namespace

ModelFile read_model(const ModelRequest& request, const Convert& convert) {
    ModelFile model;
    const std::string& path = request.path;
    const Format format = format_of(path);
    ModelData data =
        format == Format::obj ? read_obj(request, model)
        : format == Format::gltf
            ? read_as_gltf(read_bytes(path, checked_size(path, max_model_bytes)), request, model)
            : read_as_gltf(convert(path), request, model);
    // Without normals, glTF means facets, but a scan in another format does not.
    if (format == Format::other)
        for (Primitive& primitive : data.primitives)
            primitive.smoothing.clear();
    model.materials = data.materials;
    for (Material& material : model.materials)
        apply_overrides(request.overrides, material);
    const std::set<std::string> part_names = std::move(data.part_names);
    model.mesh = build_mesh(std::move(data), format == Format::obj ? request.up : Up::y);
    require_parts(model.mesh, part_names, request);
    return model;
}

} // namespace models
