// What moves in a model, and where it is at any time. Skins and rigid parts alike move by joints.
#pragma once

#include "box.hpp"

#include <glm/gtc/quaternion.hpp>
#include <glm/mat4x4.hpp>

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace models {

/// Scales, then turns, then moves.
struct Transform {
    glm::dvec3 translation{0};
    glm::dquat rotation{1, 0, 0, 0};
    glm::dvec3 scale{1};

    glm::dmat4 matrix() const;
};

struct Node {
    std::optional<uint32_t> parent; ///< An earlier node.
    Transform rest;
    std::optional<glm::dmat4> matrix; ///< In place of a transform, for a node that holds still.
};

struct Channel {
    enum class Path { translation, rotation, scale, weights };
    enum class Curve { step, linear, cubic };

    Path path = Path::translation;
    Curve curve = Curve::linear;
    uint32_t target = 0; ///< A node, or the first of the weights.
    size_t width = 3;
    std::vector<float> times; ///< Rising, and at least one.
    /// `width` for each time; for a cubic, three times that: the slope in, the value, the slope
    /// out.
    std::vector<float> values;
};

struct Clip {
    std::string name;
    double duration = 0;
    std::vector<Channel> channels;
};

struct Joint {
    uint32_t node = 0;
    glm::dmat4 from_mesh{1}; ///< To the node's coordinates.
    Box reach;               ///< Of the vertices that it moves, however they morph.
};

/// What one morph target adds to one vertex, as shaders/models/deforming.glsl reads it.
struct Morph {
    glm::vec3 position{0};
    float weight = 0; ///< The number of the weight.
    glm::vec3 normal{0};
    float is_last = 0; ///< Of its vertex.
    glm::vec4 tangent{0};
};

struct Rig {
    std::vector<Node> nodes;
    std::vector<Joint> joints;
    std::vector<float> weights; ///< Of morph targets, at rest.
    std::vector<Morph> morphs = {
        Morph{.is_last = 1}}; ///< The first is for vertices that have none.
    std::vector<Clip> clips;
    Box still; ///< Of the vertices that no joint moves.
};

/// A rig at one moment. It keeps its storage from one to the next.
class Posture {
public:
    /// At rest without a clip. A channel holds its first and last values beyond its keys.
    void take(const Rig& rig, const Clip* clip, double time);

    std::span<const glm::dmat4> nodes() const { return nodes_; }
    std::span<const float> weights() const { return weights_; }
    glm::dmat4 matrix_of(const Joint& joint) const { return nodes_[joint.node] * joint.from_mesh; }

private:
    std::vector<Transform> locals_;
    std::vector<glm::dmat4> nodes_;
    std::vector<float> weights_;
};

/// The time within a clip that plays over and over, forwards or backwards.
double looped(const Clip& clip, double time);

/// About all that the model touches in the course of the clip.
Box sweep(const Rig& rig, const Clip* clip);

} // namespace models
