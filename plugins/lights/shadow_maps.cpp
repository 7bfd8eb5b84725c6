#include "shadow_maps.hpp"

#include <diorama/digest.hpp>

#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

namespace lights {
namespace {

/// Each face sees a little past its edges, for the filter. The same as in shadow.glsl.
constexpr float overlap = 0.96f;

/// Faces look along +x, -x, +y, -y, +z and -z of the lamp's axes.
bool shines_on(const Lamp& lamp, int face) {
    if (lamp.zoom != 1) return face == 4;
    constexpr float to_a_corner = 0.57f; // The cosine.
    return face != 5 || lamp.beam_offset > to_a_corner * glm::length(lamp.beam_axis);
}

} // namespace

void ShadowMaps::plan(std::span<Lamp> lamps, size_t slots) {
    const int side = host_.frame().by_quality(128, 256, 512, 768);
    if (slots > 0 && (std::exchange(side_, side) != side || slots > slots_.size())) {
        slots_.assign(slots, {});
        texture_ = dio::gl::make_texture({.target = GL_TEXTURE_2D_ARRAY,
                                          .format = GL_DEPTH_COMPONENT32F,
                                          .size = glm::ivec2(side),
                                          .layers = static_cast<int>(6 * slots)});
        glClearTexImage(texture_, 0, GL_DEPTH_COMPONENT, GL_FLOAT, nullptr);
        glTextureParameteri(texture_, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
        glTextureParameteri(texture_, GL_TEXTURE_COMPARE_FUNC, GL_GEQUAL);
        host_.set_texture("self_shadow_maps", texture_);
    }
    host_.define("self_SHADOW_SIZE", slots > 0 ? side : 0);
    budget_.share(lamps, slots);
}

void ShadowMaps::draw(std::span<const Lamp> lamps) {
    for (size_t index = 0; index < budget_.holders().size(); ++index) {
        if (budget_.holders()[index] == ShadowBudget::nobody) continue;
        const Lamp& lamp = lamps[budget_.holders()[index]];
        constexpr double steps_a_metre = 512;
        const glm::dvec3 place = host_.frame().origin() + glm::dvec3(lamp.position);
        dio::Digest stamp;
        stamp.add(glm::i64vec3(glm::round(place * steps_a_metre)), lamp.beam_axis, lamp.range,
                  lamp.clearance, lamp.zoom);
        if (host_.frame()->must_be_complete) stamp.add(lamp.position);
        Slot& slot = slots_[index];
        if (slot.lamp_stamp != stamp.value()) slot = {stamp.value()};
        for (int face = 0; face < 6; ++face)
            if (shines_on(lamp, face)) draw_face(lamp, face, slot.stamps.at(face));
    }
}

void ShadowMaps::draw_face(const Lamp& lamp, int face, uint64_t& stamp) const {
    const glm::mat3 axes = lamp.axes();
    const int axis = face / 2;
    const glm::vec3 forward = face % 2 == 0 ? axes[axis] : -axes[axis];
    const glm::mat3 turn(axes[(axis + 1) % 3], axes[(axis + 2) % 3], -forward);
    const float half_width = lamp.clearance / (lamp.zoom * overlap);
    glm::mat4 projection = glm::frustumRH_ZO(-half_width, half_width, -half_width, half_width,
                                             lamp.clearance, lamp.range);
    projection[2][2] = -1 - projection[2][2];
    projection[3][2] = -projection[3][2];
    host_.draw_depth({.view = glm::translate(glm::mat4(glm::transpose(turn)), -lamp.position),
                      .projection = projection,
                      .size = glm::ivec2(side_),
                      .texture = texture_,
                      .layer = static_cast<int>(lamp.shadow_layer) + face,
                      .lod_scale = host_.frame().by_quality(1.0f, 0.7f, 0.5f, 0.5f),
                      .omits = DIO_OMIT_UNDERGROWTH,
                      .clip_plane = {forward, -glm::dot(forward, lamp.position) - lamp.clearance},
                      .stamp = &stamp});
}

} // namespace lights
