#include "placing.hpp"

#include "core/frame/surroundings.hpp"

#include <diorama/geometry.hpp>

#include <algorithm>

namespace dio {
namespace {

bool is_place(const ParamSpec& spec) {
    const std::string& name = spec.name;
    return spec.unit == "m" && (spec.type == DIO_VEC3 || spec.type == DIO_VEC2) &&
           (name == "position" || name == "center" || name == "from" || name == "to");
}

std::string support_of(const Fields& fields) {
    const Value* on = fields.find("on", DIO_ENUM);
    return on != nullptr ? fields.specs[on - fields.record->values.data()].choices.at(
                               static_cast<size_t>(on->numbers[0]))
                         : "";
}

const ParamSpec* first_of(const Fields& fields, std::initializer_list<const char*> names,
                          std::initializer_list<dio_type> types) {
    for (const char* name : names)
        if (const auto index = find_param(fields.specs, name);
            index && std::ranges::count(types, fields.specs[*index].type) > 0)
            return &fields.specs[*index];
    return nullptr;
}

const ParamSpec* size_of(const Fields& fields) {
    return first_of(fields, {"scale", "size", "radius", "range"}, {DIO_FLOAT, DIO_VEC2, DIO_VEC3});
}

/// To a thousandth, so that the file stays readable.
double tidy(double number) {
    return std::round(number * 1000) / 1000;
}

} // namespace

Anchor::Anchor(Fields fields, const ParamSpec& spec, Renderer& renderer)
    : fields_(std::move(fields)), spec_(&spec), renderer_(&renderer) {}

std::vector<Anchor> Anchor::all_of(const Fields& fields, Renderer& renderer) {
    std::vector<Anchor> anchors;
    for (size_t index = 0; index < fields.specs.size(); ++index) {
        const ParamSpec& spec = fields.specs[index];
        // A map's place counts once it is given, as an endless thing may have one that it ignores.
        if (is_place(spec) &&
            (fields.record->values[index].is_set || (spec.type == DIO_VEC3 && !spec.optional)))
            anchors.push_back({fields, spec, renderer});
    }
    return anchors;
}

glm::dvec3 Anchor::point() const {
    const glm::dvec2 place(numbers()[0], numbers()[has_height() ? 2 : 1]);
    return {place.x, height_at(place), place.y};
}

double Anchor::height_at(glm::dvec2 xz) const {
    return floor_at(xz) + (has_height() ? numbers()[1] : 0);
}

double Anchor::floor_at(glm::dvec2 xz) const {
    const std::string support = has_height() ? support_of(fields_) : DIO_ON_WATER;
    const ServiceRegistry& services = renderer_->runtime().services;
    double floor =
        support == DIO_ON_LAND || support == DIO_ON_WATER ? ground_height(services, xz.x, xz.y) : 0;
    if (support == DIO_ON_WATER) floor = std::max(floor, water_level(services, xz, true));
    return std::isfinite(floor) ? floor : 0;
}

void Anchor::slide_to(glm::dvec2 xz) const {
    fields_.set(spec_->name, has_height() ? Numbers{tidy(xz.x), numbers()[1], tidy(xz.y)}
                                          : Numbers{tidy(xz.x), tidy(xz.y)});
}

void Anchor::raise_to(double height) const {
    if (has_height())
        fields_.set(spec_->name,
                    {numbers()[0], tidy(height - floor_at(xz(point()))), numbers()[2]});
}

void put_down(const Fields& fields, Renderer& renderer, glm::dvec3 point) {
    const auto place = std::ranges::find_if(fields.specs, is_place);
    if (place == fields.specs.end()) return;
    if (place->type == DIO_VEC2) return fields.set(place->name, {tidy(point.x), tidy(point.z)});

    const ServiceRegistry& services = renderer.runtime().services;
    const double land = ground_height(services, point.x, point.z);
    const double water = water_height(services, xz(point), renderer.time());
    constexpr double near_enough = 0.5; // Metres.
    bool is_supported = false;
    if (fields.find("on", DIO_ENUM) != nullptr &&
        std::abs(point.y - std::max(land, water)) < near_enough) {
        const std::vector<std::string>& choices =
            fields.specs[find_param(fields.specs, "on").value_or(0)].choices;
        const auto choice = std::ranges::find(choices, water > land ? DIO_ON_WATER : DIO_ON_LAND);
        is_supported = choice != choices.end();
        if (is_supported) fields.set("on", {static_cast<double>(choice - choices.begin())});
    }
    // Its default height, such as a lamp's, is kept above the surface.
    fields.set(place->name, {tidy(point.x), place->value[1] + (is_supported ? 0 : tidy(point.y)),
                             tidy(point.z)});
}

bool can_turn(const Fields& fields) {
    return first_of(fields, {"rotation", "normal", "direction"}, {DIO_VEC3}) != nullptr;
}

void turn(const Fields& fields, double degrees) {
    const ParamSpec* spec = first_of(fields, {"rotation", "normal", "direction"}, {DIO_VEC3});
    if (spec == nullptr) return;
    const auto [x, y, z, unused] = fields.find(spec->name, DIO_VEC3)->numbers;
    if (spec->unit == "degrees")
        return fields.set(spec->name, {x, tidy(std::remainder(y + degrees, 360)), z});
    const double sine = std::sin(glm::radians(degrees));
    const double cosine = std::cos(glm::radians(degrees));
    fields.set(spec->name, {tidy(x * cosine + z * sine), y, tidy(z * cosine - x * sine)});
}

bool can_scale(const Fields& fields) {
    return size_of(fields) != nullptr;
}

void scale(const Fields& fields, double factor) {
    const ParamSpec* spec = size_of(fields);
    if (spec == nullptr) return;
    Numbers numbers = fields.find(spec->name, spec->type)->numbers;
    for (double& number : std::span(numbers).first(spec->components()))
        number = (number != 0 ? number : 1) * factor;
    fields.set(spec->name, numbers);
}

std::optional<Fields> find_sun(Scene& scene) {
    std::optional<Fields> last;
    for (Section& entry : scene.entries()) {
        const Fields fields{&entry, entry.specs, &entry.record, {entry.id}};
        if (entry.flag("enabled") && fields.find("sun", DIO_VEC2) != nullptr) last = fields;
    }
    return last;
}

} // namespace dio
