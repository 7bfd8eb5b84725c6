#include "shape.hpp"

#include "compression.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace models::gltf {
namespace {

/// Strips, fans and loops as plain lists.
std::vector<uint32_t> as_list(std::vector<uint32_t> run, int mode) {
    if (mode == TINYGLTF_MODE_LINE) run.resize(run.size() / 2 * 2);
    if (mode == TINYGLTF_MODE_TRIANGLES) run.resize(run.size() / 3 * 3);
    if (mode == TINYGLTF_MODE_POINTS || mode == TINYGLTF_MODE_LINE ||
        mode == TINYGLTF_MODE_TRIANGLES)
        return run;

    if (mode == TINYGLTF_MODE_LINE_LOOP && run.size() > 1) run.push_back(run.front());
    std::vector<uint32_t> list;
    for (size_t last = mode < TINYGLTF_MODE_TRIANGLES ? 1 : 2; last < run.size(); ++last) {
        if (mode == TINYGLTF_MODE_TRIANGLE_FAN)
            list.insert(list.end(), {run[0], run[last - 1], run[last]});
        else if (mode == TINYGLTF_MODE_TRIANGLE_STRIP)
            list.insert(list.end(),
                        {run[last - 2 + last % 2], run[last - 1 - last % 2], run[last]});
        else
            list.insert(list.end(), {run[last - 1], run[last]});
    }
    return list;
}

/// From accessors, or from Draco where that has them.
class Attributes {
public:
    Attributes(Document& document, const tinygltf::Primitive& source, Json place)
        : document_(document), source_(source), place_(std::move(place)),
          count_(document.model.accessors[source.attributes.at("POSITION")].count) {
        const Json draco = place_.extension("KHR_draco_mesh_compression");
        if (!draco) return;
        draco_.emplace(document.view(draco["bufferView"].index_in(document.root()["bufferViews"])),
                       draco);
        count_ = draco_->vertex_count();
    }

    Numbers read(const std::string& name, size_t least, size_t most) {
        const auto found = source_.attributes.find(name);
        if (found == source_.attributes.end()) return {};
        if (!draco_ || !draco_->has(name))
            return checked(read_numbers(document_, found->second, least, most), name);
        const size_t width = width_of(document_, found->second, least, most);
        document_.spend(count_ * width);
        return checked(
            {draco_->values(name, width, document_.model.accessors[found->second].normalized),
             width},
            name);
    }

    Numbers read_delta(const std::map<std::string, int>& target, const std::string& name) {
        const auto found = target.find(name);
        return found == target.end() ? Numbers{}
                                     : checked(read_numbers(document_, found->second, 3, 3), name);
    }

    std::vector<uint32_t> read_list() {
        std::vector<uint32_t> run;
        if (draco_) {
            run = draco_->indices();
        } else if (source_.indices >= 0) {
            run = read_indices(document_, source_.indices);
        } else {
            run.resize(count_);
            std::iota(run.begin(), run.end(), 0);
        }
        for (const uint32_t index : run)
            if (index >= count_)
                place_.refuse(fmt::format("uses vertex {}, but has only {}", index, count_));
        const bool is_list = draco_ && source_.mode >= TINYGLTF_MODE_TRIANGLES;
        return as_list(std::move(run), is_list ? TINYGLTF_MODE_TRIANGLES : source_.mode);
    }

private:
    /// Exporters give degenerate faces NaNs for normals and tangents, which stand for 0.
    Numbers checked(Numbers numbers, const std::string& name) const {
        if (numbers.count() != count_)
            place_.refuse(
                fmt::format("has {} vertices, but {} of {}", count_, numbers.count(), name));
        for (float& number : numbers.values) {
            if (std::abs(number) <= max_coordinate) continue;
            if (name == "POSITION")
                place_.refuse("has a position that is not a number or is too far from the origin");
            number = 0;
        }
        return numbers;
    }

    Document& document_;
    const tinygltf::Primitive& source_;
    Json place_;
    size_t count_;
    std::optional<DracoMesh> draco_;
};

} // namespace

Shape read_shape(Document& document, size_t mesh, size_t primitive, std::array<size_t, 2> uv_sets) {
    const tinygltf::Primitive& source = document.model.meshes[mesh].primitives[primitive];
    const Json place = document.root()["meshes"].at(mesh)["primitives"].at(primitive);
    Shape shape;
    if (!source.attributes.contains("POSITION")) return shape;

    Attributes attributes(document, source, place);
    shape.positions = attributes.read("POSITION", 3, 3);
    shape.normals = attributes.read("NORMAL", 3, 3);
    if (shape.normals) shape.tangents = attributes.read("TANGENT", 4, 4);
    shape.colors = attributes.read("COLOR_0", 3, 4);
    shape.uvs[0] = attributes.read(fmt::format("TEXCOORD_{}", uv_sets[0]), 2, 2);
    if (uv_sets[1] != uv_sets[0])
        shape.uvs[1] = attributes.read(fmt::format("TEXCOORD_{}", uv_sets[1]), 2, 2);
    for (size_t set = 0; source.attributes.contains(fmt::format("JOINTS_{}", set)); ++set) {
        place["attributes"][fmt::format("WEIGHTS_{}", set)].required();
        shape.joints.push_back(attributes.read(fmt::format("JOINTS_{}", set), 4, 4));
        shape.weights.push_back(attributes.read(fmt::format("WEIGHTS_{}", set), 4, 4));
    }
    for (const std::map<std::string, int>& target : source.targets)
        shape.targets.push_back({attributes.read_delta(target, "POSITION"),
                                 attributes.read_delta(target, "NORMAL"),
                                 attributes.read_delta(target, "TANGENT")});

    shape.topology = source.mode >= TINYGLTF_MODE_TRIANGLES ? Topology::triangles
                     : source.mode == TINYGLTF_MODE_POINTS  ? Topology::points
                                                            : Topology::lines;
    shape.indices = attributes.read_list();
    return shape;
}

} // namespace models::gltf
