#include "poses.hpp"

#include "core/base/words.hpp"

#include <fmt/format.h>
#include <glm/matrix.hpp>
#include <glm/trigonometric.hpp>
#include <nlohmann/json.hpp>

#include <set>

namespace dio {
namespace {

constexpr size_t most_frames = 1'000'000;

nlohmann::json parse_shallow(std::string_view text, const std::string& name) {
    using Event = nlohmann::json::parse_event_t;
    std::vector<std::set<std::string>> keys; // Of each object that is open.
    const auto check = [&](int depth, Event event, const nlohmann::json& item) {
        constexpr int deepest = 8;
        if (depth > deepest) throw InputError(name, "is nested too deeply to be a camera file");
        if (event == Event::object_start) keys.emplace_back();
        if (event == Event::object_end) keys.pop_back();
        if (event == Event::key && !keys.back().insert(item).second)
            throw InputError(name, fmt::format("gives {} twice in one place", item.dump()));
        return true;
    };
    if (text.find('\0') != text.npos) throw InputError(name, "is not JSON: it holds a zero byte");
    try {
        return nlohmann::json::parse(text, check);
    } catch (const nlohmann::json::exception& error) {
        const std::string_view cause = error.what();
        throw InputError(name, fmt::format("is not JSON:{}", cause.substr(cause.find(']') + 1)));
    }
}

struct Fields {
    const nlohmann::json& object;
    std::string place;

    [[noreturn]] void refuse(const std::string& cause) const { throw InputError(place, cause); }

    void refuse_unknown(std::string_view keys) const {
        if (!object.is_object()) refuse("must be an object, in { }");
        const std::vector<std::string> known = split(keys);
        for (const auto& member : object.items())
            if (std::ranges::count(known, member.key()) == 0)
                refuse(
                    fmt::format("has no key \"{}\"{}", member.key(), suggest(member.key(), known)));
    }

    double number(const char* key, double low, double high,
                  std::optional<double> usual = {}) const {
        if (!object.contains(key) && usual) return *usual;
        const double value =
            object.contains(key) && object[key].is_number() ? object[key].get<double>() : NAN;
        if (!(value >= low && value <= high))
            refuse(fmt::format("`{}` must be a number from {} to {}", key, low, high));
        return value;
    }
};

/// Columns: right, down, forward and the position.
glm::dmat4 matrix_of(const Fields& fields) {
    const nlohmann::json rows = fields.object.value("camera_to_world", nlohmann::json());
    glm::dmat4 matrix(1);
    bool fits = rows.is_array() && (rows.size() == 3 || rows.size() == 4);
    for (int row = 0; fits && row < std::ssize(rows); ++row) {
        fits = rows[row].is_array() && rows[row].size() == 4;
        for (int column = 0; fits && column < 4; ++column) {
            fits =
                rows[row][column].is_number() && std::abs(rows[row][column].get<double>()) <= 1e9;
            if (fits) matrix[column][row] = rows[row][column];
        }
    }
    if (!fits) fields.refuse("`camera_to_world` must be four rows of four numbers");

    return matrix;
}

Camera camera_of(const Fields& fields, Camera camera) {
    const nlohmann::json& object = fields.object;
    place_by_matrix(camera, matrix_of(fields), fields.place);
    if (object.contains("projection")) {
        const auto& names = projection_names();
        const auto found = std::ranges::find_if(
            names, [&](const std::string& name) { return object["projection"] == name; });
        if (found == names.end()) fields.refuse("`projection` is one of: " + join(names, ", "));
        camera.kind = static_cast<dio_projection>(found - names.begin());
    }
    if (object.contains("fov") && camera.kind == DIO_PERSPECTIVE) {
        camera.fov = fields.number("fov", 0.01, 179);
        camera.fov_spans_shorter_side = false;
        camera.focal.reset();
    }
    if (object.contains("fx") || object.contains("fy"))
        camera.focal = {fields.number("fx", 1e-4, 1e7), fields.number("fy", 1e-4, 1e7)};
    if (object.contains("cx") || object.contains("cy"))
        camera.principal = {fields.number("cx", -1e6, 1e6), fields.number("cy", -1e6, 1e6)};
    camera.focus = fields.number("focus", 0, 1e10, camera.focus);
    camera.near = fields.number("near", 1e-6, 1e6, camera.near);
    camera.far =
        fields.number("far", camera.near * 1.0001, 1e9, std::max(camera.far, 1.001 * camera.near));
    return camera;
}

} // namespace

const std::vector<std::string>& projection_names() {
    const std::vector<ParamSpec>& specs = host_tables()[1].specs;
    return specs[find_param(specs, "projection").value()].choices;
}

void place_by_matrix(Camera& camera, const glm::dmat4& matrix, const std::string& place) {
    const glm::dmat3 turn(matrix);
    const glm::dmat3 error = glm::transpose(turn) * turn - glm::dmat3(1);
    constexpr double rounding = 0.01;
    const bool is_rigid =
        glm::length(error[0]) + glm::length(error[1]) + glm::length(error[2]) <= rounding &&
        glm::determinant(turn) > 0 && glm::transpose(matrix)[3] == glm::dvec4(0, 0, 0, 1) &&
        glm::length(matrix[3]) <= 2e9;
    if (!is_rigid)
        throw InputError(
            place,
            "`camera_to_world` must only turn and move, with the position in its last column");
    camera.position = matrix[3];
    camera.forward = glm::normalize(turn[2]);
    camera.roll = 0;
    const glm::dvec3 up = -turn[1] * camera.axes();
    camera.roll = glm::degrees(std::atan2(up.x, up.y));
}

Poses::Poses(std::string_view text, const std::string& name, const Camera& usual) {
    const nlohmann::json root = parse_shallow(text, name);
    const Fields top{root, name};
    top.refuse_unknown("width height camera_axes frames");
    if (root.contains("camera_axes") && root["camera_axes"] != "x right, y down, z forward")
        top.refuse(R"(camera_axes must be "x right, y down, z forward"; convert the matrices)");
    if (root.contains("width") || root.contains("height"))
        size = glm::ivec2(top.number("width", 1, 1e6), top.number("height", 1, 1e6));
    if (!root.contains("frames") || !root["frames"].is_array() || root["frames"].empty() ||
        root["frames"].size() > most_frames)
        top.refuse("needs a list of `frames`, from one to a million of them, as --camera writes");

    for (const nlohmann::json& item : root["frames"]) {
        const Fields fields{item, fmt::format("{}: frames[{}]", name, frames.size())};
        fields.refuse_unknown(
            "frame time projection fx fy cx cy fov near far focus camera_to_world");
        const double next = frames.empty() ? 0 : static_cast<double>(frames.back().frame + 1);
        const double number = fields.number("frame", 0, INT32_MAX, next);
        if (number < next || number != std::floor(number))
            fields.refuse("`frame` must be a whole number that is greater than the one before; or "
                          "leave it out");
        frames.push_back({static_cast<int64_t>(number), fields.number("time", 0, 1e9, -1),
                          camera_of(fields, usual)});
    }
}

Poses Poses::read(const fs::path& file, const Camera& usual) {
    return {read_text(file, 256 * mebibyte), file, usual};
}

void Poses::fit(glm::ivec2 pictures) {
    const glm::dvec2 scale = glm::dvec2(pictures) / glm::dvec2(size.value_or(pictures));
    for (FrameCamera& frame : frames)
        for (std::optional<glm::dvec2>* pixels : {&frame.camera.focal, &frame.camera.principal})
            if (*pixels) **pixels *= scale;
    size = pictures;
}

} // namespace dio
