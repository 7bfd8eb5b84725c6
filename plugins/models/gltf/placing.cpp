#include "placing.hpp"

#include <fmt/format.h>
#include <glm/matrix.hpp>

#include <algorithm>

namespace models::gltf {
namespace {

/// A vertex in its mesh's coordinates.
struct Local {
    glm::vec3 position{0};
    glm::vec3 normal{0};
    glm::vec4 tangent{0};
};

/// A matrix, with what normals and tangents need of it.
struct Frame {
    explicit Frame(const glm::dmat4& matrix) : points(matrix), directions(matrix) {
        const glm::dmat3& axes = directions;
        handedness = glm::determinant(axes) < 0 ? -1 : 1;
        // Cofactors, which unlike the inverse serve a flattened node too.
        normals = glm::dmat3(glm::cross(axes[1], axes[2]), glm::cross(axes[2], axes[0]),
                             glm::cross(axes[0], axes[1])) *
                  handedness;
    }

    glm::dmat4 points;
    glm::dmat3 directions;
    glm::dmat3 normals{1};
    double handedness = 1;
};

/// What makes a vector a unit long; 0 if nothing does.
double unit_factor(glm::dvec3 vector) {
    const double length = glm::length(vector);
    return length > 1e-150 && length < 1e150 ? 1 / length : 0;
}

glm::vec3 unit(glm::dvec3 vector) {
    return unit_factor(vector) > 0 ? vector * unit_factor(vector) : glm::dvec3(0);
}

Local local_of(const Numbers& positions, const Numbers& normals, const Numbers& tangents,
               size_t vertex) {
    const auto item = [vertex](const Numbers& numbers) {
        return numbers ? numbers.at(vertex) : glm::vec4(0);
    };
    return {item(positions), item(normals), item(tangents)};
}

Local morphed(const Shape& shape, size_t vertex, std::span<const float> weights) {
    Local local = local_of(shape.positions, shape.normals, shape.tangents, vertex);
    for (size_t number = 0; number < std::min(weights.size(), shape.targets.size()); ++number) {
        if (weights[number] == 0) continue;
        const MorphTarget& target = shape.targets[number];
        const Local delta = local_of(target.positions, target.normals, target.tangents, vertex);
        local.position += weights[number] * delta.position;
        local.normal += weights[number] * delta.normal;
        local.tangent += weights[number] * delta.tangent;
    }
    return local;
}

/// Weights, which sum to 1, and their joints.
using Influences = std::array<std::pair<float, uint32_t>, 4>;

Influences strongest_joints(const Shape& shape, size_t vertex) {
    Influences strongest{};
    for (size_t set = 0; set < shape.joints.size(); ++set)
        for (size_t at = 4 * vertex; at < 4 * vertex + 4; ++at) {
            auto& weakest = *std::ranges::min_element(strongest);
            const float weight = shape.weights[set].values[at];
            if (weight > weakest.first)
                weakest = {weight, static_cast<uint32_t>(
                                       std::clamp(shape.joints[set].values[at], 0.0f, 1e9f))};
        }
    float sum = 0;
    for (const auto& influence : strongest)
        sum += influence.first;
    if (sum == 0) return {{{1, 0}}};
    for (auto& influence : strongest)
        influence.first /= sum;
    return strongest;
}

/// With all that no node changes, and room for the rest.
Primitive begin_primitive(const Shape& shape) {
    const size_t count = shape.positions.count();
    Primitive primitive{.topology = shape.topology, .indices = shape.indices};
    primitive.positions.resize(count);
    if (shape.normals) primitive.normals.resize(count);
    if (shape.tangents || shape.uvs[1]) primitive.extras.resize(count);
    primitive.style.has_tangents = static_cast<bool>(shape.tangents);
    const auto upwards = [](glm::vec2 uv) { return glm::vec2(uv.x, 1 - uv.y); };
    for (size_t vertex = 0; vertex < count; ++vertex) {
        if (shape.uvs[0]) primitive.uvs.push_back(upwards(shape.uvs[0].at(vertex)));
        if (shape.uvs[1]) primitive.extras[vertex].uv = upwards(shape.uvs[1].at(vertex));
        if (shape.colors) primitive.colors.push_back(shape.colors.at(vertex, glm::vec4(1)));
    }
    return primitive;
}

void put_vertex(const Local& local, const Frame& frame, size_t vertex, Primitive& primitive) {
    primitive.positions[vertex] = frame.points * glm::dvec4(local.position, 1);
    if (!primitive.normals.empty())
        primitive.normals[vertex] = unit(frame.normals * glm::dvec3(local.normal));
    if (primitive.style.has_tangents)
        primitive.extras[vertex].tangent =
            pack_tangent(unit(frame.directions * glm::dvec3(local.tangent)),
                         local.tangent.w * frame.handedness < 0);
}

/// A mirror image's triangles run the other way round.
void turn_over(Primitive& primitive) {
    if (primitive.topology != Topology::triangles) return;
    for (size_t first = 0; first < primitive.indices.size(); first += 3)
        std::swap(primitive.indices[first + 1], primitive.indices[first + 2]);
}

/// Returns the number of the first, and widens `reach` by them.
uint32_t add_morphs(const Shape& shape, size_t vertex, const Frame& frame, uint32_t first_weight,
                    Rig& rig, Box& reach) {
    const Local base = morphed(shape, vertex, {});
    const glm::dmat3 normals = frame.normals * unit_factor(frame.normals * glm::dvec3(base.normal));
    const glm::dmat3 tangents =
        frame.directions * unit_factor(frame.directions * glm::dvec3(base.tangent));
    const size_t first = rig.morphs.size();
    for (size_t number = 0; number < shape.targets.size(); ++number) {
        const MorphTarget& target = shape.targets[number];
        const Local delta = local_of(target.positions, target.normals, target.tangents, vertex);
        if (delta.position == glm::vec3(0) && delta.normal == glm::vec3(0) &&
            delta.tangent == glm::vec4(0))
            continue;
        const glm::dvec3 shift = frame.directions * glm::dvec3(delta.position);
        rig.morphs.push_back({shift,
                              static_cast<float>(first_weight + number),
                              normals * glm::dvec3(delta.normal),
                              0,
                              {tangents * glm::dvec3(delta.tangent), 0}});
        reach.low += glm::min(shift, 0.0);
        reach.high += glm::max(shift, 0.0);
    }
    if (rig.morphs.size() == first) return 0;
    rig.morphs.back().is_last = 1;
    return static_cast<uint32_t>(first);
}

} // namespace

Primitive place_at_rest(const Shape& shape, const Placing& placing, const Json& place) {
    Primitive primitive = begin_primitive(shape);
    const Frame rigid(placing.matrix);
    double handedness = 0;
    for (size_t vertex = 0; vertex < primitive.positions.size(); ++vertex) {
        glm::dmat4 blend(0);
        if (!placing.skin.empty())
            for (const auto& [weight, joint] : strongest_joints(shape, vertex)) {
                if (joint >= placing.skin.size())
                    place.refuse(fmt::format("uses joint {}, but its skin has only {}", joint,
                                             placing.skin.size()));
                blend += placing.skin[joint] * double{weight};
            }
        const Frame frame = placing.skin.empty() ? rigid : Frame(blend);
        put_vertex(morphed(shape, vertex, placing.weights), frame, vertex, primitive);
        handedness += frame.handedness;
    }
    if (handedness < 0) turn_over(primitive);
    return primitive;
}

Primitive place_on_rig(const Shape& shape, const Placing& placing, const Binding& binding,
                       Rig& rig) {
    Primitive primitive = begin_primitive(shape);
    primitive.extras.resize(primitive.positions.size());
    primitive.style.is_jointed = true;
    primitive.style.is_morphed = binding.first_weight.has_value();
    const Frame frame(binding.to_mesh);
    for (size_t vertex = 0; vertex < primitive.positions.size(); ++vertex) {
        const Local local = morphed(
            shape, vertex, binding.first_weight ? std::span<const float>() : placing.weights);
        put_vertex(local, frame, vertex, primitive);
        Extra& extra = primitive.extras[vertex];
        Box reach{primitive.positions[vertex], primitive.positions[vertex]};
        if (binding.first_weight)
            extra.morph = add_morphs(shape, vertex, frame, *binding.first_weight, rig, reach);

        const Influences influences =
            placing.skin.empty() ? Influences{{{1, 0}}} : strongest_joints(shape, vertex);
        for (int slot = 0; slot < 4; ++slot) {
            const auto [weight, number] = influences[slot];
            const uint32_t joint = binding.first_joint + number;
            extra.influences[slot] = pack_influence(joint, weight);
            if (weight == 0) continue;
            rig.joints[joint].reach.include(reach.low);
            rig.joints[joint].reach.include(reach.high);
        }
    }
    if (frame.handedness < 0) turn_over(primitive);
    return primitive;
}

} // namespace models::gltf
