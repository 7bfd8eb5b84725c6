#include "plinth.hpp"

namespace terrain {

float plinth_base(const Land& land) {
    const auto thickness = static_cast<float>(0.035 * std::max(land.reach().x, land.reach().y));
    return land.heights().x - (land.has_plinth() ? thickness : 0);
}

Plinth::Plinth(dio::Host host, const Land& land)
    : host_(host), program_(host.program("plinth.vert plinth.frag")),
      heights_(plinth_base(land), land.heights().y) {
    constexpr int steps = 2048;
    constexpr glm::dvec2 corners[] = {{-1, 1}, {1, 1}, {1, -1}, {-1, -1}, {-1, 1}};
    // One strip. Each vertex also has the height of the land above it.
    std::vector<glm::vec4> vertices;
    for (int side = 0; side < 4; ++side) {
        for (int step = 0; step <= steps; ++step) {
            const glm::dvec2 xz =
                land.reach() * glm::mix(corners[side], corners[side + 1], 1.0 * step / steps);
            const float top = land.spot(xz).height;
            vertices.emplace_back(xz.x, top, xz.y, top);
            vertices.emplace_back(xz.x, heights_.x, xz.y, top);
        }
    }
    for (const int corner : {0, 1, 3, 2})
        vertices.emplace_back(land.reach().x * corners[corner].x, heights_.x,
                              land.reach().y * corners[corner].y, heights_.y);

    count_ = static_cast<GLsizei>(vertices.size());
    buffer_ = dio::gl::make_buffer_of(vertices);
    dio::gl::set_attribute(vertex_array_, 0, 4, GL_FLOAT, 0);
    glVertexArrayVertexBuffer(vertex_array_, 0, buffer_, 0, sizeof(glm::vec4));
}

// From both sides, so that no sky shows where a coarse mesh rises above a wall.
void Plinth::draw() const {
    host_.set("self_plinth_height", heights_.y - heights_.x);
    program_.use();
    glBindVertexArray(vertex_array_);
    glDisable(GL_CULL_FACE);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, count_);
    glEnable(GL_CULL_FACE);
}

} // namespace terrain
