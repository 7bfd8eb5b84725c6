// Gathers what tinyobjloader reads. Its callbacks check neither indices nor sizes.
#include "obj.hpp"

#include "limits.hpp"
#include "obj_faces.hpp"
#include "obj_geometry.hpp"
#include "obj_stream.hpp"

#include <diorama/error.hpp>
#include <diorama/text.hpp>

#include <fmt/format.h>

#include <charconv>
#include <map>
#include <utility>

namespace models {
namespace {

/// Statements of the format that say nothing about how polygons look.
constexpr std::string_view irrelevant_keywords[] = {
    "vp",    "vc",  "vw",       "mg",       "lod",        "usemap",   "maplib",
    "bevel", "end", "c_interp", "d_interp", "shadow_obj", "trace_obj"};

/// Beyond any array, and yet not `absent`.
constexpr uint32_t stray = absent - 1;

uint32_t from_zero(int written, size_t count_so_far) {
    if (written == 0) return absent;
    const int64_t index = written > 0 ? written - 1 : static_cast<int64_t>(count_so_far) + written;
    return index < 0 ? stray : static_cast<uint32_t>(index);
}

bool spells_no_number(std::string_view words) {
    const std::string lower = dio::lower_case(words);
    return lower.find("nan") != std::string::npos || lower.find("inf") != std::string::npos ||
           lower.find("#ind") != std::string::npos;
}

class ObjReader {
public:
    ObjReader(std::string text, Obj& obj, Warnings& warnings)
        : source_(std::move(text), obj.file), obj_(obj), warnings_(warnings) {}

    ObjGeometry read() {
        stream_obj(source_, {.numbers = [this](glm::dvec3 numbers) { add_numbers(numbers); },
                             .color = [this](glm::dvec3 color) { add_color(color); },
                             .corners = [this](auto corners) { add_element(corners); },
                             .unparsed = [this] { add_statement(); }});
        require_positions();
        if (geometry_.batches.empty()) add_point_cloud();
        drop_unmeasured();
        check_corners();
        return std::move(geometry_);
    }

private:
    template <class T>
    void append(std::vector<T>& list, const T& value, size_t limit = max_vertices,
                std::string_view things = "vertices") {
        if (list.size() == limit) refuse_excess(source_.place(), limit, things);
        list.push_back(value);
    }

    void add_numbers(glm::dvec3 numbers) {
        if (source_.keyword() == "v") {
            if (!is_moderate(numbers))
                throw dio::InputError(source_.place(),
                                      fmt::format("the vertex {} is more than {:g} from the "
                                                  "origin; export the model in larger units",
                                                  in_quotes(source_.rest()), max_coordinate));
            append(geometry_.positions, numbers);
        } else if (source_.keyword() == "vt") {
            numbers.z = 0;
            append(geometry_.uvs, is_moderate(numbers) ? glm::vec2(numbers) : glm::vec2(0));
        } else if (source_.keyword() == "vn") {
            const bool usable = is_moderate(numbers) && glm::length(numbers) > 1 / max_coordinate;
            append(geometry_.normals, usable ? glm::vec3(glm::normalize(numbers)) : glm::vec3(0));
        } else {
            smoothing_ = static_cast<uint32_t>(std::clamp(numbers.x, 0.0, absent - 1.0));
        }
    }

    void add_color(glm::dvec3 color) {
        geometry_.colors.resize(geometry_.positions.size(), glm::vec3(-1));
        geometry_.colors.back() = glm::clamp(color, 0.0, 255.0);
    }

    void add_element(std::span<const tinyobj::index_t> written) {
        const size_t count = written.size();
        const bool is_face = source_.keyword().starts_with('f');
        if (is_face && count < 3 && !std::exchange(has_short_face_, true))
            warnings_.push_back(source_.place() + ": faces of fewer than three corners have no "
                                                  "surface; the file may have been cut short");
        const Topology topology = source_.keyword() == "p" || count == 1 ? Topology::points
                                  : is_face && count > 2                 ? Topology::triangles
                                                                         : Topology::lines;
        if (is_face && count > max_polygon_corners)
            refuse_excess(source_.place(), max_polygon_corners, "corners in one face");
        count_elements(count + 1 - corner_count(topology));

        Batch& batch = current_batch();
        if (topology == Topology::triangles)
            batch.faces.push_back({static_cast<uint32_t>(count), smoothing_});
        std::vector<Corner>& corners = batch.corners[static_cast<size_t>(topology)];
        for (size_t at = 0; at < count; ++at) {
            if (topology == Topology::lines && at > 1) corners.push_back(corners.back());
            corners.push_back(resolve(written[at]));
        }
    }

    /// Names need no parsing, and the library would split those of `mtllib` and `g` at spaces.
    void add_statement() {
        const std::string_view keyword = source_.keyword();
        std::string_view name = source_.name();
        if (keyword == "v") {
            // Scanners write NaN where they saw nothing. Anything else is an error if it is used.
            unreadable_.emplace(geometry_.positions.size(), source_.line());
            if (spells_no_number(source_.rest())) unmeasured_.insert(geometry_.positions.size());
            append(geometry_.positions, glm::dvec3(0));
        } else if (keyword == "mrgb") {
            add_painted(source_.rest());
        } else if (keyword == "o") {
            part_ = object_part_ = part_named(name);
        } else if (keyword == "g") {
            // The line is one name with spaces to some exporters, and several names to others.
            for (part_ = part_named(name); part_ == 0 && !name.empty();)
                part_ = part_named(take_word(name));
            if (part_ == 0) part_ = object_part_;
        } else if (keyword == "usemtl") {
            const auto next = static_cast<uint32_t>(obj_.material_names.size());
            material_ = material_numbers_.try_emplace(std::string(name), next).first->second;
            if (material_ > max_materials)
                refuse_excess(source_.place(), max_materials, "materials");
            if (material_ == next)
                obj_.material_names.push_back({std::string(name), source_.place()});
        } else if (keyword == "mtllib") {
            if (!name.empty() && std::ranges::count(obj_.libraries, name, &Mention::name) == 0)
                append(obj_.libraries, {std::string(name), source_.place()}, max_materials,
                       "material libraries");
        } else if (std::ranges::count(irrelevant_keywords, keyword) == 0 &&
                   !std::exchange(has_unknown_statement_, true)) {
            warnings_.push_back(fmt::format("{}: {} and any other unknown statements are skipped; "
                                            "export curves and surfaces as polygons",
                                            source_.place(), in_quotes(keyword)));
        }
    }

    /// ZBrush's polypaint: eight hexadecimal digits for each vertex in turn, the first two a mask.
    void add_painted(std::string_view digits) {
        constexpr size_t width = 8;
        for (; digits.size() >= width && painted_ < geometry_.positions.size();
             digits.remove_prefix(width)) {
            uint32_t bits = 0;
            if (std::from_chars(digits.data(), digits.data() + width, bits, 16).ptr !=
                digits.data() + width)
                break;
            geometry_.colors.resize(std::max(geometry_.colors.size(), painted_ + 1), glm::vec3(-1));
            geometry_.colors[painted_++] =
                glm::vec3(bits >> 16U & 0xFFU, bits >> 8U & 0xFFU, bits & 0xFFU) / 255.0f;
        }
        if (!digits.empty() && !std::exchange(has_bad_paint_, true))
            warnings_.push_back(source_.place() + ": #MRGB needs eight hexadecimal digits for each "
                                                  "vertex before it; the rest are skipped");
    }

    uint32_t part_named(std::string_view name) {
        if (!name.empty()) obj_.part_names.emplace(name);
        return part_number(obj_.parts, name);
    }

    Batch& current_batch() {
        std::vector<Batch>& batches = geometry_.batches;
        const size_t number =
            batch_numbers_.try_emplace({material_, part_}, batches.size()).first->second;
        if (number == batches.size()) batches.push_back({material_, part_});
        return batches[number];
    }

    void count_elements(size_t count) {
        elements_ += count;
        if (elements_ > max_triangles) refuse_excess(source_.place(), max_triangles, "triangles");
    }

    Corner resolve(tinyobj::index_t written) {
        const uint32_t position = from_zero(written.vertex_index, geometry_.positions.size());
        if (position >= stray)
            throw dio::InputError(source_.place(),
                                  fmt::format("there is no vertex {}; vertices count from 1, or "
                                              "back from -1, and {} have been given so far",
                                              written.vertex_index, geometry_.positions.size()));
        if (position >= positions_needed_) {
            positions_needed_ = position + 1;
            neediest_line_ = source_.line();
        }
        return {position, from_zero(written.texcoord_index, geometry_.uvs.size()),
                from_zero(written.normal_index, geometry_.normals.size())};
    }

    void require_positions() const {
        const size_t count = geometry_.positions.size();
        if (count == 0)
            throw dio::InputError(obj_.file, "there are no vertices in this file; if it is not "
                                             "Wavefront OBJ, give it the extension of its format");
        if (positions_needed_ > count)
            throw dio::InputError(source_.place(neediest_line_),
                                  fmt::format("vertex {} is used, but the file has only {}; it may "
                                              "have been cut short, so export it again",
                                              positions_needed_, count));
        if (unreadable_.size() == count) refuse_unreadable(0);
    }

    [[noreturn]] void refuse_unreadable(size_t position) const {
        throw dio::InputError(source_.place(unreadable_.at(position)),
                              "a vertex needs three numbers, as in \"v 1 0.5 -2\"");
    }

    void add_point_cloud() {
        count_elements(geometry_.positions.size());
        const bool has_normals = geometry_.normals.size() == geometry_.positions.size();
        auto& points = current_batch().corners[static_cast<size_t>(Topology::points)];
        for (uint32_t index = 0; index < geometry_.positions.size(); ++index)
            if (!unreadable_.contains(index))
                points.push_back({index, absent, has_normals ? index : absent});
        warnings_.push_back(obj_.file +
                            ": there are no faces, so the vertices are drawn as points");
    }

    void drop_unmeasured() {
        if (unmeasured_.empty()) return;
        const size_t dropped = drop_elements(
            geometry_, [this](uint32_t position) { return unmeasured_.contains(position); });
        if (dropped == 0) return;
        warnings_.push_back(fmt::format(
            "{}: a vertex is not a number, so {} {} left out",
            source_.place(unreadable_.at(*unmeasured_.begin())), dropped,
            dropped == 1 ? "face that uses such a vertex is" : "faces that use such vertices are"));
        for (const size_t position : unmeasured_)
            unreadable_.erase(position);
    }

    void check_corners() {
        bool has_strays = false;
        const auto drop_stray = [&has_strays](uint32_t& index, size_t count) {
            if (index != absent && index >= count) has_strays = true;
            if (index >= count) index = absent;
        };
        for (Batch& batch : geometry_.batches)
            for (std::vector<Corner>& corners : batch.corners)
                for (auto& [position, uv, normal] : corners) {
                    if (unreadable_.contains(position)) refuse_unreadable(position);
                    drop_stray(uv, geometry_.uvs.size());
                    drop_stray(normal, geometry_.normals.size());
                    if (normal != absent && geometry_.normals[normal] == glm::vec3(0))
                        normal = absent;
                }
        if (!unreadable_.empty())
            warnings_.push_back(
                source_.place(unreadable_.begin()->second) +
                ": vertices that are not three numbers are skipped, as no face uses them");
        if (has_strays)
            warnings_.push_back(obj_.file + ": some faces use normals or texture coordinates that "
                                            "the file does not have; those are ignored");
    }

    Statements source_;
    Obj& obj_;
    Warnings& warnings_;
    ObjGeometry geometry_;

    std::map<std::string, uint32_t> material_numbers_;
    std::map<std::pair<uint32_t, uint32_t>, size_t> batch_numbers_;
    uint32_t material_ = 0;
    uint32_t object_part_ = 0;
    uint32_t part_ = 0;
    uint32_t smoothing_ = absent;

    std::map<size_t, size_t> unreadable_; // The lines of such positions.
    std::set<size_t> unmeasured_;         // Those of them that are NaN or infinite.
    size_t painted_ = 0;
    size_t elements_ = 0;
    size_t positions_needed_ = 0;
    size_t neediest_line_ = 0;
    bool has_unknown_statement_ = false;
    bool has_short_face_ = false;
    bool has_bad_paint_ = false;
};

} // namespace

Obj parse_obj(std::string text, const std::string& file, std::span<const std::string> parts,
              Warnings& warnings) {
    Obj obj{{.file = file, .parts = {parts.begin(), parts.end()}}, {Mention{}}};
    // The reader frees the text before the primitives take their memory.
    ObjGeometry geometry = ObjReader(std::move(text), obj, warnings).read();
    separate_twins(geometry);
    obj.primitives = to_primitives(std::move(geometry));
    obj.materials.resize(obj.material_names.size());
    return obj;
}

} // namespace models
