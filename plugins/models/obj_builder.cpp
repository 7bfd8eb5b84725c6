#include "obj_builder.hpp"

#include "ear_clipping.hpp"
#include "limits.hpp"

#include <diorama/error.hpp>

#include <fmt/format.h>
#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include <algorithm>

namespace models {
namespace {

/// Beyond any array, and yet not `absent`.
constexpr uint32_t stray = absent - 1;

uint32_t from_zero(int written, size_t count_so_far) {
    if (written == 0) return absent;
    const int64_t index = written > 0 ? written - 1 : static_cast<int64_t>(count_so_far) + written;
    return index < 0 ? stray : static_cast<uint32_t>(index);
}

/// False for a NaN too.
bool is_moderate(glm::dvec3 vector) {
    return glm::length(vector) <= max_coordinate;
}

template <class T>
void append_attribute(std::vector<T>& list, T value, const Statements& source) {
    if (list.size() == max_vertices) refuse_excess(source.place(), max_vertices, "vertices");
    list.push_back(value);
}

/// Scanners write colours from 0 to 255, and everything else from 0 to 1.
void normalize_colors(std::vector<glm::vec3>& colors) {
    const bool bytes = std::any_of(colors.begin(), colors.end(), [](glm::vec3 color) {
        return std::max({color.r, color.g, color.b}) >= 2;
    });
    for (glm::vec3& color : colors)
        color = color.r < 0 ? glm::vec3(1) : glm::clamp(bytes ? color / 255.0f : color, 0.0f, 1.0f);
}

constexpr glm::vec3 no_color{-1};

} // namespace

ObjBuilder::ObjBuilder(const Statements& source, std::span<const std::string> parts)
    : source_(source), parts_(parts) {
    obj_.materials.emplace_back();
}

void ObjBuilder::add_position(glm::dvec3 position) {
    if (!is_moderate(position))
        throw dio::InputError(source_.place(),
                              fmt::format("the vertex {} is more than {:g} from the origin; export "
                                          "the model in larger units",
                                          in_quotes(source_.rest()), max_coordinate));
    append_attribute(obj_.positions, position, source_);
}

void ObjBuilder::add_unreadable_position() {
    unreadable_.emplace(obj_.positions.size(), source_.line());
    add_position(glm::dvec3(0));
}

void ObjBuilder::set_color(glm::vec3 color) {
    obj_.colors.resize(obj_.positions.size(), no_color);
    obj_.colors.push_back(glm::max(color, 0.0f));
}

void ObjBuilder::add_uv(glm::dvec2 uv) {
    append_attribute(obj_.uvs, is_moderate({uv, 0}) ? glm::vec2(uv) : glm::vec2(0), source_);
}

void ObjBuilder::add_normal(glm::dvec3 normal) {
    const bool usable = is_moderate(normal) && glm::length(normal) > 1 / max_coordinate;
    append_attribute(obj_.normals, usable ? glm::vec3(glm::normalize(normal)) : glm::vec3(0),
                     source_);
}

void ObjBuilder::add_element(Element element, std::span<const WrittenCorner> written) {
    corners_.clear();
    for (const WrittenCorner corner : written)
        corners_.push_back(resolve(corner));
    Batch& batch = current_batch();
    if (element == Element::points || corners_.size() == 1) {
        count_primitives(corners_.size());
        batch.points.insert(batch.points.end(), corners_.begin(), corners_.end());
    } else if (element == Element::line || corners_.size() == 2) {
        count_primitives(corners_.size() - 1);
        for (size_t end = 1; end < corners_.size(); ++end)
            batch.lines.insert(batch.lines.end(), {corners_[end - 1], corners_[end]});
    } else {
        add_face(batch);
    }
}

void ObjBuilder::add_library(std::string_view name) {
    const auto same = [name](const Mention& library) { return library.name == name; };
    if (name.empty() || std::any_of(obj_.libraries.begin(), obj_.libraries.end(), same)) return;
    if (obj_.libraries.size() == max_materials)
        refuse_excess(source_.place(), max_materials, "material libraries");
    obj_.libraries.push_back({std::string(name), source_.place()});
}

void ObjBuilder::use_material(std::string_view name) {
    const auto [entry, is_new] =
        material_numbers_.emplace(name, static_cast<uint32_t>(obj_.materials.size()));
    material_ = entry->second;
    if (material_ > max_materials) refuse_excess(source_.place(), max_materials, "materials");
    if (is_new) obj_.materials.push_back({std::string(name), source_.place()});
}

void ObjBuilder::start_object(std::string_view name) {
    part_ = object_part_ = part_named(name);
}

void ObjBuilder::start_group(std::string_view names) {
    // The line is one name with spaces to some exporters, and several names to others.
    part_ = part_named(names);
    while (part_ == 0 && !names.empty())
        part_ = part_named(take_word(names));
    if (part_ == 0) part_ = object_part_;
}

Obj ObjBuilder::finish(const std::string& file, Warnings& warnings) {
    if (obj_.positions.empty())
        throw dio::InputError(file, "there are no vertices in this file; export the model as "
                                    "Wavefront OBJ, the only format that is read");
    if (positions_needed_ > obj_.positions.size())
        throw dio::InputError(source_.place(neediest_line_),
                              fmt::format("vertex {} is used, but the file has only {}; it may "
                                          "have been cut short, so export it again",
                                          positions_needed_, obj_.positions.size()));
    if (obj_.batches.empty()) {
        add_point_cloud();
        warnings.push_back(file + ": there are no faces, so the vertices are drawn as points");
    }
    if (!unreadable_.empty()) {
        require_readable_positions();
        warnings.push_back(
            source_.place(unreadable_.begin()->second) +
            ": vertices that are not three numbers are skipped, as no face uses them");
    }
    if (drop_stray_indices())
        warnings.push_back(file + ": some faces use normals or texture coordinates that the file "
                                  "does not have; those are ignored");
    if (!obj_.colors.empty()) obj_.colors.resize(obj_.positions.size(), no_color);
    normalize_colors(obj_.colors);
    triangulate_polygons();
    return std::move(obj_);
}

Corner ObjBuilder::resolve(WrittenCorner written) {
    const uint32_t position = from_zero(written.position, obj_.positions.size());
    if (position >= stray)
        throw dio::InputError(source_.place(),
                              fmt::format("there is no vertex {}; vertices count from 1, or back "
                                          "from -1, and {} have been given so far",
                                          written.position, obj_.positions.size()));
    if (position >= positions_needed_) {
        positions_needed_ = position + 1;
        neediest_line_ = source_.line();
    }
    return {position, from_zero(written.uv, obj_.uvs.size()),
            from_zero(written.normal, obj_.normals.size())};
}

uint32_t ObjBuilder::part_named(std::string_view name) {
    if (!name.empty()) obj_.groups.emplace(name);
    return part_number(parts_, name);
}

Batch& ObjBuilder::current_batch() {
    std::vector<Batch>& batches = obj_.batches;
    if (batches.empty() || batches[batch_].material != material_ || batches[batch_].part != part_) {
        const auto next = static_cast<uint32_t>(batches.size());
        batch_ = batch_numbers_.try_emplace({material_, part_}, next).first->second;
        if (batch_ == next) batches.push_back({material_, part_});
    }
    return batches[batch_];
}

void ObjBuilder::add_face(Batch& batch) {
    if (corners_.size() > max_polygon_corners)
        refuse_excess(source_.place(), max_polygon_corners, "corners in one face");
    count_primitives(corners_.size() - 2);
    if (corners_.size() > 3)
        polygons_.push_back({batch_, static_cast<uint32_t>(batch.triangles.size()),
                             static_cast<uint32_t>(corners_.size())});
    for (size_t last = 2; last < corners_.size(); ++last)
        batch.triangles.push_back({{corners_[0], corners_[last - 1], corners_[last]}, smoothing_});
}

void ObjBuilder::count_primitives(size_t count) {
    primitives_ += count;
    if (primitives_ > max_triangles) refuse_excess(source_.place(), max_triangles, "triangles");
}

void ObjBuilder::add_point_cloud() {
    count_primitives(obj_.positions.size());
    const bool has_normals = obj_.normals.size() == obj_.positions.size();
    std::vector<Corner>& points = current_batch().points;
    for (uint32_t index = 0; index < obj_.positions.size(); ++index)
        if (!unreadable_.contains(index))
            points.push_back({index, absent, has_normals ? index : absent});
}

void ObjBuilder::require_readable_positions() {
    const auto refuse = [this](size_t line) {
        throw dio::InputError(source_.place(line),
                              "a vertex needs three numbers, as in \"v 1 0.5 -2\"");
    };
    if (unreadable_.size() == obj_.positions.size()) refuse(unreadable_.begin()->second);
    for_each_corner(obj_.batches, [&](const Corner& corner) {
        if (unreadable_.contains(corner.position)) refuse(unreadable_[corner.position]);
    });
}

bool ObjBuilder::drop_stray_indices() {
    bool found = false;
    const auto drop = [&found](uint32_t& index, size_t count) {
        if (index == absent || index < count) return;
        index = absent;
        found = true;
    };
    for_each_corner(obj_.batches, [&](Corner& corner) {
        drop(corner.uv, obj_.uvs.size());
        drop(corner.normal, obj_.normals.size());
        if (corner.normal != absent && obj_.normals[corner.normal] == glm::vec3(0))
            corner.normal = absent;
    });
    return found;
}

void ObjBuilder::triangulate_polygons() {
    std::vector<glm::dvec3> outline;
    for (const Polygon& polygon : polygons_) {
        const std::span fan = std::span(obj_.batches[polygon.batch].triangles)
                                  .subspan(polygon.first_triangle, polygon.corners - 2);
        corners_.assign({fan[0].corners[0], fan[0].corners[1]});
        for (const Triangle& triangle : fan)
            corners_.push_back(triangle.corners[2]);
        outline.clear();
        for (const Corner& corner : corners_)
            outline.push_back(obj_.positions[corner.position]);
        if (is_convex(outline)) continue;

        auto triangle = fan.begin();
        for (const auto [a, b, c] : clip_ears(outline))
            (triangle++)->corners = {corners_[a], corners_[b], corners_[c]};
    }
}

} // namespace models
