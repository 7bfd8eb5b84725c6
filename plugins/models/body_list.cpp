#include "body_list.hpp"

namespace models {

void BodyList::add(const Role& role, uint32_t copy, const Pose& pose) {
    constexpr double upright = 0.7; // The cosine of the greatest tilt.
    if (pose.basis[1].y < upright * glm::length(pose.basis[1])) return;
    const Underside& underside = role.model->underside();
    dio_body& body = bodies_.emplace_back();
    body.id = uint64_t{role.id} << 32U | copy;
    dio::store(pose.middle, body.center);
    for (int axis = 0; axis < 3; ++axis)
        dio::store(glm::vec3(pose.basis[axis]) * underside.half_size[axis], &body.axes[3 * axis]);
    body.shape = underside.digest;
    body.underside = underside.cells.data();
}

dio_array BodyList::as_array() const {
    return {bodies_.data(), static_cast<uint32_t>(bodies_.size()), sizeof(dio_body)};
}

} // namespace models
