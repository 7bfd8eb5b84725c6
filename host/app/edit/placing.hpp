// Where a thing is, and how it is moved, turned and scaled. All of it goes by the names, types and
// units of the parameters, as docs/abi.md lists them.
#pragma once

#include "core/frame/renderer.hpp"
#include "thing.hpp"

namespace dio {

/// A place that a parameter holds.
class Anchor {
public:
    /// Of those that have a value.
    static std::vector<Anchor> all_of(const Fields& fields, Renderer& renderer);

    glm::dvec3 point() const;
    /// The height that it would have somewhere else: so it stays on its land or water.
    double height_at(glm::dvec2 xz) const;
    bool has_height() const { return spec_->type == DIO_VEC3; }

    void slide_to(glm::dvec2 xz) const;
    void raise_to(double height) const;

private:
    Anchor(Fields fields, const ParamSpec& spec, Renderer& renderer);

    const Numbers& numbers() const { return fields_.find(spec_->name, spec_->type)->numbers; }
    /// What its height is measured from.
    double floor_at(glm::dvec2 xz) const;

    Fields fields_;
    const ParamSpec* spec_;
    Renderer* renderer_;
};

/// Puts a new thing at a point of a surface, standing or floating if it can.
void put_down(const Fields& fields, Renderer& renderer, glm::dvec3 point);

bool can_turn(const Fields& fields);
/// Anticlockwise, as seen from above.
void turn(const Fields& fields, double degrees);

bool can_scale(const Fields& fields);
void scale(const Fields& fields, double factor);

/// The entry whose `sun` parameter places the sun, if there is one.
std::optional<Fields> find_sun(Scene& scene);

} // namespace dio
