#include "vertex_array.hpp"

#include "instance.hpp"

namespace models {
namespace {

constexpr GLuint vertex_binding = 0;
constexpr GLuint instance_binding = 1;
constexpr GLuint extra_binding = 2;
constexpr GLuint first_instance_location = 4;
constexpr GLuint first_extra_location = 13;
constexpr GLuint last_instance_location = 15;

/// Four words, as they are.
void set_words(GLuint array, GLuint location, size_t offset, GLuint binding) {
    glEnableVertexArrayAttrib(array, location);
    glVertexArrayAttribIFormat(array, location, 4, GL_UNSIGNED_INT, static_cast<GLuint>(offset));
    glVertexArrayAttribBinding(array, location, binding);
}

} // namespace

VertexArray::VertexArray(const Geometry* geometry, std::span<const Extra> extras) {
    for (GLuint slot = 0; slot < offsetof(Instance, posture) / sizeof(glm::vec4); ++slot)
        dio::gl::set_attribute(array_, first_instance_location + slot, 4, GL_FLOAT,
                               slot * sizeof(glm::vec4), instance_binding);
    set_words(array_, last_instance_location, offsetof(Instance, posture), instance_binding);
    glVertexArrayBindingDivisor(array_, instance_binding, 1);
    if (geometry == nullptr) return;

    vertices_ = dio::gl::make_buffer_of(geometry->vertices);
    indices_ = dio::gl::make_buffer_of(geometry->indices);
    glVertexArrayVertexBuffer(array_, vertex_binding, vertices_, 0, sizeof(Vertex));
    glVertexArrayElementBuffer(array_, indices_);
    dio::gl::set_attribute(array_, 0, 3, GL_FLOAT, offsetof(Vertex, position));
    dio::gl::set_attribute(array_, 1, 3, GL_FLOAT, offsetof(Vertex, normal));
    dio::gl::set_attribute(array_, 2, 2, GL_FLOAT, offsetof(Vertex, uv));
    dio::gl::set_attribute(array_, 3, 4, GL_UNSIGNED_BYTE, offsetof(Vertex, color));
    if (extras.size() <= 1) return;

    std::vector<Extra> in_order;
    in_order.reserve(geometry->vertices.size());
    for (const Vertex& vertex : geometry->vertices)
        in_order.push_back(extras[vertex.extra]);
    extras_ = dio::gl::make_buffer_of(in_order);
    glVertexArrayVertexBuffer(array_, extra_binding, extras_, 0, sizeof(Extra));
    set_words(array_, first_extra_location, 0, extra_binding);
    set_words(array_, first_extra_location + 1, offsetof(Extra, influences), extra_binding);
}

void VertexArray::bind(GLuint instances) const {
    glVertexArrayVertexBuffer(array_, instance_binding, instances, 0, sizeof(Instance));
    glBindVertexArray(array_);
}

} // namespace models
