#include "tree.hpp"

#include "accessors.hpp"

#include <fmt/format.h>
#include <glm/gtc/type_ptr.hpp>

#include <algorithm>

namespace models::gltf {
namespace {

std::vector<int> find_parents(const Document& document) {
    const std::vector<tinygltf::Node>& nodes = document.model.nodes;
    std::vector<int> parents(nodes.size(), -1);
    for (size_t parent = 0; parent < nodes.size(); ++parent)
        for (const int child : nodes[parent].children)
            if (const int other = std::exchange(parents[child], static_cast<int>(parent));
                other >= 0)
                document.root()["nodes"].at(child).refuse(
                    fmt::format("is a child of both node {} and node {}, so the nodes have a cycle "
                                "or are no tree",
                                other, parent));
    return parents;
}

std::vector<size_t> parents_first(const Document& document, const std::vector<int>& parents) {
    std::vector<size_t> order;
    std::vector<bool> is_reached(parents.size());
    for (size_t number = 0; number < parents.size(); ++number)
        if (parents[number] < 0) order.push_back(number);
    for (size_t next = 0; next < order.size(); ++next) {
        is_reached[order[next]] = true;
        const std::vector<int>& children = document.model.nodes[order[next]].children;
        order.insert(order.end(), children.begin(), children.end());
    }
    if (order.size() < parents.size())
        document.root()["nodes"]
            .at(std::find(is_reached.begin(), is_reached.end(), false) - is_reached.begin())
            .refuse("is in a cycle of nodes, or hangs from one");
    return order;
}

Node node_of(const tinygltf::Node& source, uint32_t parent) {
    Node node{parent};
    if (!source.matrix.empty()) node.matrix = glm::make_mat4(source.matrix.data());
    if (!source.translation.empty())
        node.rest.translation = glm::make_vec3(source.translation.data());
    if (!source.scale.empty()) node.rest.scale = glm::make_vec3(source.scale.data());
    if (const std::vector<double>& turn = source.rotation; !turn.empty())
        node.rest.rotation = glm::normalize(glm::dquat(turn[3], turn[0], turn[1], turn[2]));
    return node;
}

void read_weights(Document& document, Tree& tree) {
    std::vector<float>& weights = tree.rig.weights;
    std::vector<size_t> starts{0};
    for (const tinygltf::Node& node : document.model.nodes) {
        if (node.mesh >= 0) {
            const tinygltf::Mesh& mesh = document.model.meshes[node.mesh];
            size_t targets = 0;
            for (const tinygltf::Primitive& primitive : mesh.primitives)
                targets = std::max(targets, primitive.targets.size());
            document.spend(targets + mesh.primitives.size());
            const std::vector<double>& given = node.weights.empty() ? mesh.weights : node.weights;
            for (size_t target = 0; target < targets; ++target)
                weights.push_back(target < given.size() ? static_cast<float>(given[target]) : 0);
        }
        starts.push_back(weights.size());
    }
    for (size_t node = 0; node + 1 < starts.size(); ++node)
        tree.weights.push_back(
            std::span(weights).subspan(starts[node], starts[node + 1] - starts[node]));
}

void read_keys(Document& document, const tinygltf::AnimationSampler& sampler, const Json& place,
               Channel& channel) {
    using enum Channel::Curve;
    channel.curve = sampler.interpolation == "STEP"          ? step
                    : sampler.interpolation == "CUBICSPLINE" ? cubic
                                                             : linear;
    const size_t width = channel.path == Channel::Path::weights ? 1 : channel.width;
    channel.times = read_numbers(document, sampler.input, 1, 1).values;
    channel.values = read_numbers(document, sampler.output, width, width).values;

    const auto are_numbers = [](const std::vector<float>& numbers) {
        return std::ranges::all_of(numbers,
                                   [](float number) { return std::abs(number) <= max_coordinate; });
    };
    if (!are_numbers(channel.times) || !are_numbers(channel.values))
        place.refuse("has a key that is not a number");
    if (channel.times.empty() || !std::ranges::is_sorted(channel.times))
        place.refuse("needs times that rise");
    const size_t needed = channel.times.size() * channel.width * (channel.curve == cubic ? 3 : 1);
    if (channel.values.size() != needed)
        place.refuse(
            fmt::format("has {} numbers, where its times need {}", channel.values.size(), needed));
}

void read_channels(Document& document, size_t index, Tree& tree, Clip& clip) {
    constexpr std::string_view paths[] = {"translation", "rotation", "scale", "weights"};
    const tinygltf::Animation& animation = document.model.animations[index];
    const Json samplers = document.root()["animations"].at(index)["samplers"];
    for (const tinygltf::AnimationChannel& source : animation.channels) {
        const int node = source.target_node;
        const auto* path = std::ranges::find(paths, source.target_path);
        if (node < 0 || path == std::end(paths)) continue; // An extension's.

        Channel channel{.path = static_cast<Channel::Path>(path - paths),
                        .target = tree.in_rig[node]};
        if (channel.path == Channel::Path::rotation) channel.width = 4;
        if (channel.path == Channel::Path::weights) {
            if (tree.weights[node].empty()) continue;
            channel.target =
                static_cast<uint32_t>(tree.weights[node].data() - tree.rig.weights.data());
            channel.width = tree.weights[node].size();
            tree.morphs[node] = true;
        } else if (tree.rig.nodes[channel.target].matrix) {
            document.root()["nodes"].at(node).refuse("has a matrix, and so cannot be animated");
        } else {
            tree.moves[node] = true;
        }
        read_keys(document, animation.samplers[source.sampler], samplers.at(source.sampler),
                  channel);
        clip.duration = std::max<double>(clip.duration, channel.times.back());
        clip.channels.push_back(std::move(channel));
    }
}

} // namespace

Tree read_tree(Document& document, const glm::dmat4& to_model, bool is_animated) {
    const tinygltf::Model& model = document.model;
    const size_t count = model.nodes.size();
    std::vector<int> parents = find_parents(document); // GCC 12 mishandles a throw in the braces.
    Tree tree{.in_rig = std::vector<uint32_t>(count),
              .parents = std::move(parents),
              .moves = std::vector<bool>(count),
              .morphs = std::vector<bool>(count)};
    const std::vector<size_t> order = parents_first(document, tree.parents);

    tree.rig.nodes.push_back({.matrix = to_model});
    for (const size_t number : order) {
        tree.in_rig[number] = static_cast<uint32_t>(tree.rig.nodes.size());
        const int parent = tree.parents[number];
        tree.rig.nodes.push_back(
            node_of(model.nodes[number], parent < 0 ? 0 : tree.in_rig[parent]));
    }
    read_weights(document, tree);
    for (size_t index = 0; index < model.animations.size(); ++index) {
        const std::string& name = model.animations[index].name;
        Clip& clip = tree.rig.clips.emplace_back(Clip{name.empty() ? std::to_string(index) : name});
        if (is_animated) read_channels(document, index, tree, clip);
    }

    // A file without scenes is a library of things, all of which are shown.
    std::vector<bool> is_shown(count, model.scenes.empty());
    if (!model.scenes.empty())
        for (const int root : model.scenes[std::max(model.defaultScene, 0)].nodes)
            is_shown[root] = true;
    for (const size_t number : order) {
        if (const int parent = tree.parents[number]; parent >= 0) {
            if (is_shown[parent]) is_shown[number] = true;
            if (tree.moves[parent]) tree.moves[number] = true;
        }
        if (is_shown[number]) tree.shown.push_back(number);
    }
    return tree;
}

} // namespace models::gltf
