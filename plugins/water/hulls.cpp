#include "hulls.hpp"

#include <diorama/grid.hpp>

namespace water {
namespace {

constexpr glm::ivec2 underside_size(DIO_UNDERSIDE_SIDE);
constexpr float ring_reach = 6; // Metres; a little more than in hulls.glsl.

/// In a body's box.
struct Ellipse {
    glm::vec3 middle;
    glm::vec2 radii;
};

/// The one with the moments of what lies under `level`. Nothing if the body is clear of the water.
std::optional<Ellipse> waterline_of(const dio::Body& body, float level) {
    float area = 0;
    glm::vec2 sum(0);
    glm::vec2 squares(0);
    dio::for_each_cell(underside_size, [&](glm::ivec2 cell) {
        const glm::vec2 place = (glm::vec2(cell) + 0.5f) * (2.0f / DIO_UNDERSIDE_SIDE) - 1.0f;
        const float wet =
            std::clamp((std::min(level, 1.0f) - body.underside_at(cell)) * 100, 0.0f, 1.0f);
        area += wet;
        sum += wet * place;
        squares += wet * place * place;
    });
    if (area < 1 || level > 1) return std::nullopt;
    const glm::vec2 middle = sum / area;
    return Ellipse{{middle.x, level, middle.y},
                   2.0f * glm::sqrt(glm::max(squares / area - middle * middle, 1e-3f))};
}

} // namespace

Hulls::Hulls(dio::Host host)
    : host_(host), undersides_(dio::gl::make_texture({.target = GL_TEXTURE_2D_ARRAY,
                                                      .format = GL_R32F,
                                                      .size = underside_size,
                                                      .layers = most_hulls})) {
    nearest_.reserve(most_hulls + 1);
    hulls_.reserve(most_hulls);
    hull_reaches_.reserve(most_hulls);
    stretches_.reserve(most_stretches);
    stretch_reaches_.reserve(most_stretches);
}

void Hulls::update(const std::function<double(glm::dvec2)>& height_at) {
    constexpr double scattered_within = 200; // Metres.
    const glm::dvec3 origin = host_.frame().origin();
    nearest_.clear();
    dio::for_each_body(
        host_, DIO_BODIES_FLOATING | DIO_BODIES_SCATTERED, scattered_within,
        [&](const dio::Body& body) {
            const double distance = glm::distance(body.center, origin) / body.radius();
            nearest_.emplace(std::ranges::upper_bound(nearest_, distance, {},
                                                      &std::pair<double, dio::Body>::first),
                             distance, body);
            if (nearest_.size() > most_hulls) nearest_.pop_back();
        });

    hulls_.clear();
    hull_reaches_.clear();
    stretches_.clear();
    stretch_reaches_.clear();
    for (const auto& [distance, body] : nearest_)
        if (const double water = height_at(dio::xz(body.center));
            std::abs(water - body.center.y) < body.radius())
            add_hull(body, water);

    const auto upload = [](GLuint buffer, const auto& items) {
        const size_t bytes = std::span(items).size_bytes();
        if (bytes > 0)
            glNamedBufferSubData(buffer, 0, static_cast<GLsizeiptr>(bytes), items.data());
    };
    upload(hull_buffer_, hulls_);
    upload(stretch_buffer_, stretches_);
    host_.set_texture("self_undersides", undersides_);
}

void Hulls::add_hull(const dio::Body& body, double water) {
    const glm::mat3 to_box = glm::inverse(body.axes);
    const std::optional<Ellipse> ellipse =
        waterline_of(body, (to_box * glm::vec3(0, water - body.center.y, 0)).y);
    if (!ellipse) return;

    const size_t layer = hulls_.size();
    if (const uint64_t shape = body.underside != nullptr ? uint64_t{body.shape} + 1 : 0;
        std::exchange(shapes_[layer], shape) != shape) {
        std::array<float, size_t{DIO_UNDERSIDE_SIDE} * DIO_UNDERSIDE_SIDE> cells{};
        dio::for_each_cell(underside_size, [&](glm::ivec2 cell) {
            cells[cell.y * underside_size.x + cell.x] = body.underside_at(cell);
        });
        glTextureSubImage3D(undersides_, 0, 0, 0, static_cast<GLint>(layer), underside_size.x,
                            underside_size.y, 1, GL_RED, GL_FLOAT, cells.data());
    }

    const glm::vec3 center = host_.frame().relative(body.center);
    const glm::vec2 middle = dio::xz(center + body.axes * ellipse->middle);
    const glm::vec2 radii =
        ellipse->radii * glm::vec2(glm::length(body.axes[0]), glm::length(body.axes[2]));
    const Trail* trail = trails_.find(body.id);
    Hull& hull = hulls_.emplace_back(
        Hull{.to_box = {},
             .waterline = {middle, glm::normalize(dio::xz(body.axes[0]) + 1e-9f)},
             .details = {radii, layer, trail != nullptr ? glm::length(trail->now.velocity) : 0}});
    for (int row = 0; row < 3; ++row)
        hull.to_box[row] = {glm::transpose(to_box)[row], -(to_box * center)[row]};
    hull_reaches_.push_back({middle, 1.5f * std::max(radii.x, radii.y) + ring_reach});
    if (trail != nullptr) add_wake(*trail, body, radii);
}

void Hulls::add_wake(const Trail& trail, const dio::Body& body, glm::vec2 radii) {
    constexpr float slowest = 0.3f; // Metres a second.
    const dio::Frame frame = host_.frame();
    const glm::vec2 size(std::max(radii.x, radii.y), std::min(radii.x, radii.y));
    // Waves start from the bow.
    const auto bow = [&](const Trail::Mark& mark) {
        return glm::vec2(mark.place - dio::xz(frame.origin())) +
               mark.velocity * (size.x / std::max(glm::length(mark.velocity), slowest));
    };
    Trail::Mark newer{dio::xz(body.center), trail.now.velocity, frame->time};
    for (int index = 0; index < trail.mark_count && stretches_.size() < most_stretches; ++index) {
        const Trail::Mark& older = trail.marks[index];
        const float speed = std::max(glm::length(newer.velocity), glm::length(older.velocity));
        const glm::vec2 ages(frame->time - newer.time, frame->time - older.time);
        if (speed > slowest && ages.y > ages.x) {
            stretches_.push_back(
                {{bow(newer), bow(older)}, {newer.velocity, older.velocity}, {ages, size}});
            const glm::vec2 half(glm::distance(bow(newer), bow(older)) / 2,
                                 0.45f * speed * ages.y + 2 * size.y + 0.2f * speed * speed);
            stretch_reaches_.push_back(
                {(bow(newer) + bow(older)) / 2.0f, 1.1f * glm::length(half)});
        }
        newer = older;
    }
}

size_t Hulls::sort_out(Grid& grid, double cell_size) const {
    if (hulls_.empty()) return grid.patches.size();
    const auto cell = static_cast<float>(cell_size);
    for (Patch& patch : grid.patches) {
        const glm::vec2 low = grid.anchor + patch.corner * cell;
        const glm::vec2 high = low + patch.step * patch_cells * cell;
        const auto meets = [&](const Circle& circle) {
            return glm::distance(glm::clamp(circle.center, low, high), circle.center) <
                   circle.radius;
        };
        for (uint32_t index = 0; index < hull_reaches_.size(); ++index)
            if (meets(hull_reaches_[index])) patch.stirred_by.x |= 1U << index;
        for (uint32_t index = 0; index < stretch_reaches_.size(); ++index)
            if (meets(stretch_reaches_[index]))
                patch.stirred_by[static_cast<int>(1 + index / 32)] |= 1U << index % 32;
    }
    return std::partition(grid.patches.begin(), grid.patches.end(),
                          [](const Patch& patch) { return patch.stirred_by == glm::uvec3(0); }) -
           grid.patches.begin();
}

void Hulls::bind() const {
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 0, hull_buffer_);
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 1, stretch_buffer_);
}

} // namespace water
