#include "gltf.hpp"

#include "lamps.hpp"
#include "materials.hpp"
#include "placing.hpp"
#include "tangents.hpp"
#include "text_file.hpp"
#include "tree.hpp"

#include <diorama/error.hpp>

#include <fmt/format.h>
#include <glm/gtc/type_ptr.hpp>

namespace models {
namespace gltf {
namespace {

/// Nothing for a matrix that flattens things.
std::optional<glm::dmat4> inverse_of(const glm::dmat4& matrix) {
    const glm::dmat3 axes(matrix);
    const double size =
        std::max({glm::length(axes[0]), glm::length(axes[1]), glm::length(axes[2])});
    const bool has_one =
        std::abs(glm::determinant(axes)) > 1e-9 * size * size * size && size > 1e-9;
    return has_one ? std::optional(glm::inverse(matrix)) : std::nullopt;
}

/// Where EXT_mesh_gpu_instancing puts a node's copies, within the node; or else the one.
std::vector<glm::dmat4> read_instances(Document& document, const Json& node) {
    const Json attributes = node.extension("EXT_mesh_gpu_instancing")["attributes"];
    std::optional<size_t> count;
    const auto read = [&](const char* name, size_t width) {
        if (!attributes[name]) return Numbers{};
        Numbers numbers = read_numbers(
            document, attributes[name].index_in(document.root()["accessors"]), width, width);
        if (count && count != numbers.count()) attributes.refuse("have different lengths");
        count = numbers.count();
        return numbers;
    };
    const Numbers translations = read("TRANSLATION", 3);
    const Numbers rotations = read("ROTATION", 4);
    const Numbers scales = read("SCALE", 3);

    document.spend(count.value_or(1) * sizeof(glm::dmat4) / sizeof(float));
    std::vector<glm::dmat4> instances;
    for (size_t index = 0; index < count.value_or(1); ++index) {
        Transform transform;
        if (translations) transform.translation = translations.at(index);
        if (scales) transform.scale = scales.at(index);
        if (rotations)
            transform.rotation =
                glm::normalize(glm::dquat(rotations.at(index).w, glm::dvec3(rotations.at(index))));
        instances.push_back(transform.matrix());
    }
    return instances;
}

/// Walks the scene, and gathers what each node shows.
class Assembly {
public:
    Assembly(Document& document, const ModelRequest& request)
        : document_(document), source_(document.model), request_(request),
          materials_(document, request.path),
          tree_(read_tree(document, upright_matrix(request.up), request.is_animated)) {
        model_.file = request.path;
        model_.parts = request.parts;
        model_.keeps_guides = true;
        rest_.take(tree_.rig, nullptr, 0);
        choose_variant();
    }

    Gltf take() {
        std::vector<uint32_t> parts(source_.nodes.size());
        for (const size_t number : tree_.shown) {
            const std::string& name = source_.nodes[number].name;
            if (!name.empty()) model_.part_names.insert(name);
            parts[number] = part_number(request_.parts, name);
            if (parts[number] == 0 && tree_.parents[number] >= 0)
                parts[number] = parts[tree_.parents[number]];
            if (source_.nodes[number].mesh >= 0) add_mesh(number, parts[number]);
            add_lamp(number, parts[number]);
            add_camera(number, parts[number]);
        }
        model_.bounds = bounds_;
        model_.rig = std::move(tree_.rig);
        return std::move(model_);
    }

private:
    /// A primitive of a mesh, which any number of nodes may show.
    struct Prototype {
        Shape shape;
        uint32_t material = 0;
        bool is_two_sided = false;
    };

    /// The joints that move a node's mesh, and their matrices at rest if they are a skin's.
    struct Skeleton {
        Binding binding;
        std::vector<glm::dmat4> skin;
    };

    void choose_variant() {
        if (request_.variant.empty()) return;
        std::vector<std::string> names;
        for (const Json& variant :
             document_.root().extension("KHR_materials_variants")["variants"].items()) {
            if (variant["name"].text() == request_.variant) variant_ = names.size();
            names.push_back(variant["name"].text());
        }
        if (!variant_)
            throw dio::InputError(fmt::format("no variant is called {}; the file names {}",
                                              in_quotes(request_.variant), list_of(names)));
    }

    /// A value that is left out, for the default material.
    Json material_of(const Json& primitive) const {
        const Json materials = document_.root()["materials"];
        for (const Json& mapping :
             primitive.extension("KHR_materials_variants")["mappings"].items())
            for (const Json& variant : mapping["variants"].items())
                if (variant.whole() == variant_) return mapping["material"].item_of(materials);
        return primitive["material"] ? primitive["material"].item_of(materials) : Json(nullptr);
    }

    const Prototype& prototype(size_t mesh, size_t index, const Json& place) {
        const auto [entry, is_new] = prototypes_.try_emplace({mesh, index});
        if (!is_new) return entry->second;
        const Json described = material_of(place);
        ReadMaterial read = materials_.read(described);
        Shape shape = read_shape(document_, mesh, index, read.uv_sets);
        // Lines and points without normals cannot be lit.
        if (shape.topology != Topology::triangles && !shape.normals) read.material.is_unlit = true;

        const auto next = static_cast<uint32_t>(model_.materials.size());
        const uint32_t number =
            material_numbers_.try_emplace({described.path(), read.material.is_unlit}, next)
                .first->second;
        if (number == max_materials) refuse_excess(place.path(), max_materials, "materials");
        if (number == next) model_.materials.push_back(std::move(read.material));
        return entry->second = {std::move(shape), number, read.is_two_sided};
    }

    /// Vertices are kept near where they are at rest, so that sizes and errors mean the same.
    Binding add_joints(std::span<const int> nodes, std::span<const glm::dmat4> inverse_binds) {
        std::vector<Joint>& joints = tree_.rig.joints;
        if (joints.size() + nodes.size() > max_joints)
            refuse_excess("the scene", max_joints, "joints and moving nodes");
        const glm::dmat4 at_rest = rest_.nodes()[tree_.in_rig[nodes[0]]] * inverse_binds[0];
        const std::optional<glm::dmat4> back = inverse_of(at_rest);
        const Binding binding{back ? at_rest : glm::dmat4(1), static_cast<uint32_t>(joints.size())};
        for (size_t index = 0; index < nodes.size(); ++index)
            joints.push_back(
                {tree_.in_rig[nodes[index]], inverse_binds[index] * back.value_or(glm::dmat4(1))});
        return binding;
    }

    Binding add_joint(size_t node) {
        return add_joints(std::array{static_cast<int>(node)}, std::array{glm::dmat4(1)});
    }

    const Skeleton& skeleton(size_t index) {
        const auto [entry, is_new] = skeletons_.try_emplace(index);
        if (!is_new) return entry->second;
        const tinygltf::Skin& skin = source_.skins[index];
        std::vector<glm::dmat4> inverse_binds(skin.joints.size(), glm::dmat4(1));
        if (skin.inverseBindMatrices >= 0) {
            const Numbers given = read_numbers(document_, skin.inverseBindMatrices, 16, 16);
            if (given.count() < skin.joints.size())
                document_.root()["skins"].at(index).refuse(
                    "has fewer inverse bind matrices than joints");
            for (size_t joint = 0; joint < inverse_binds.size(); ++joint)
                inverse_binds[joint] = glm::make_mat4(&given.values[16 * joint]);
        }
        for (size_t joint = 0; joint < inverse_binds.size(); ++joint)
            entry->second.skin.push_back(rest_.nodes()[tree_.in_rig[skin.joints[joint]]] *
                                         inverse_binds[joint]);
        if (request_.is_animated) entry->second.binding = add_joints(skin.joints, inverse_binds);
        return entry->second;
    }

    void add_mesh(size_t number, uint32_t part) {
        const tinygltf::Node& node = source_.nodes[number];
        const std::vector<glm::dmat4> instances =
            read_instances(document_, document_.root()["nodes"].at(number));
        const std::optional<Binding> own = tree_.moves[number] || tree_.morphs[number]
                                               ? std::optional(add_joint(number))
                                               : std::nullopt;
        for (size_t index = 0; index < source_.meshes[node.mesh].primitives.size(); ++index) {
            const Json place = document_.root()["meshes"].at(node.mesh)["primitives"].at(index);
            const Prototype& kind = prototype(node.mesh, index, place);
            if (kind.shape.indices.empty()) continue;
            count(kind.shape, instances.size(), place);
            for (const glm::dmat4& instance : instances) {
                Placing placing{rest_.nodes()[tree_.in_rig[number]] * instance,
                                tree_.weights[number]};
                std::optional<Binding> binding = own;
                if (binding) binding->to_mesh *= instance;
                if (node.skin >= 0 && !kind.shape.joints.empty()) {
                    placing.skin = skeleton(node.skin).skin;
                    if (request_.is_animated) binding = skeleton(node.skin).binding;
                }
                if (binding && tree_.morphs[number] && !kind.shape.targets.empty())
                    binding->first_weight =
                        static_cast<uint32_t>(placing.weights.data() - tree_.rig.weights.data());
                add_primitive(kind, placing, binding, place).part = part;
            }
        }
    }

    /// Every copy of a mesh is a copy in memory.
    void count(const Shape& shape, size_t copies, const Json& place) {
        triangles_ += copies * (shape.indices.size() / corner_count(shape.topology));
        if (triangles_ > max_triangles)
            refuse_excess(place.path(), max_triangles, "triangles, with every copy counted");
        constexpr size_t numbers_a_vertex = 16;
        constexpr size_t numbers_a_copy = sizeof(Primitive) / sizeof(float);
        const size_t numbers_of_morphs =
            shape.targets.size() * (request_.is_animated ? sizeof(Morph) / sizeof(float) : 1);
        document_.spend(copies *
                        (numbers_a_copy + shape.indices.size() +
                         shape.positions.count() * (numbers_a_vertex + numbers_of_morphs)));
    }

    Primitive& add_primitive(const Prototype& kind, const Placing& placing,
                             const std::optional<Binding>& binding, const Json& place) {
        Primitive primitive = place_at_rest(kind.shape, placing, place);
        for (const uint32_t index : primitive.indices) {
            if (!is_moderate(primitive.positions[index]))
                place.refuse("is placed too far from the origin, or by what is not a number");
            bounds_.include(primitive.positions[index]);
            if (!binding) tree_.rig.still.include(primitive.positions[index]);
        }
        if (binding) primitive = place_on_rig(kind.shape, placing, *binding, tree_.rig);

        const Material& material = model_.materials[kind.material];
        primitive.material = kind.material;
        Style& style = primitive.style;
        style.sides = kind.is_two_sided ? Sides::two : Sides::one;
        if (primitive.topology == Topology::triangles && primitive.normals.empty()) {
            primitive.smoothing.assign(primitive.indices.size() / 3, 0);
            style.is_faceted = binding.has_value();
        } else if (const Map& normals =
                       material.maps[material.maps[bump_map] ? bump_map : coat_bump_map];
                   normals && !style.has_tangents) {
            generate_tangents(primitive, normals.uv_set);
        }
        // What is seen through is sorted piece by piece, so it is not merged with its neighbours.
        if ((material.alpha == Alpha::blend || material.transmission > 0) &&
            sorted_ < max_sorted_pieces)
            style.group = ++sorted_;
        if (material.thickness > 0)
            style.scale = static_cast<float>(glm::length(placing.matrix[0]));
        return model_.primitives.emplace_back(std::move(primitive));
    }

    /// Where a node is, before the joint that moves it, if any does.
    glm::dmat4 attach(size_t number, std::optional<uint32_t>& joint) {
        if (!tree_.moves[number]) return rest_.nodes()[tree_.in_rig[number]];
        const Binding binding = add_joint(number);
        joint = binding.first_joint;
        return binding.to_mesh;
    }

    void add_camera(size_t number, uint32_t part) {
        std::optional<ModelCamera> camera = read_camera(document_.root(), number);
        if (!camera || model_.cameras.size() == max_lamps) return;
        camera->matrix = attach(number, camera->joint);
        camera->part = part;
        model_.cameras.push_back(*camera);
    }

    void add_lamp(size_t number, uint32_t part) {
        std::optional<ModelLamp> lamp = read_lamp(document_.root(), number);
        if (!lamp) return;
        if (model_.lamps.size() == max_lamps) refuse_excess("the scene", max_lamps, "lights");
        const glm::dmat4 matrix = attach(number, lamp->joint);
        lamp->position = matrix[3];
        lamp->direction = -matrix[2];
        lamp->part = part;
        if (is_moderate(lamp->position) && is_moderate(lamp->direction))
            model_.lamps.push_back(*lamp);
    }

    Document& document_;
    const tinygltf::Model& source_;
    const ModelRequest& request_;
    MaterialReader materials_;
    Tree tree_;
    Posture rest_;
    std::optional<size_t> variant_;
    std::map<std::pair<size_t, size_t>, Prototype> prototypes_;
    std::map<std::pair<std::string, bool>, uint32_t> material_numbers_;
    std::map<size_t, Skeleton> skeletons_;
    size_t triangles_ = 0;
    uint32_t sorted_ = 0;
    Box bounds_;
    Gltf model_;
};

} // namespace
} // namespace gltf

Gltf read_gltf(std::string bytes, const ModelRequest& request, size_t budget) {
    try {
        gltf::Document document(std::move(bytes), request.path, budget);
        Gltf model = gltf::Assembly(document, request).take();
        for (const std::string& warning : document.warnings)
            model.warnings.push_back(request.path + ": " + warning);
        model.files_read = document.files_read;
        return model;
    } catch (const dio::InputError& error) {
        throw dio::InputError(request.path, error.what());
    }
}

} // namespace models
