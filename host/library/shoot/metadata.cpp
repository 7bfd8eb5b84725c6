#include "metadata.hpp"

#include "poses.hpp"

#include <glm/trigonometric.hpp>
#include <nlohmann/json.hpp>

namespace dio {
namespace {

using Json = nlohmann::ordered_json;

/// Rows of a 4x4 matrix, for the camera of computer vision: x right, y down, z forward.
Json camera_to_world(const Camera& camera) {
    const glm::dmat3 axes = camera.axes();
    Json rows;
    for (int row = 0; row < 3; ++row)
        rows.push_back({axes[0][row], -axes[1][row], -axes[2][row], camera.position[row]});
    rows.push_back({0.0, 0.0, 0.0, 1.0});
    return rows;
}

/// The records of all of an entry's lists, each with the files that it names.
Json list_records(const Section& entry) {
    Json records = Json::array();
    for (const ParamSpec& list : entry.specs) {
        for (const Record& record : entry[list.name].records) {
            Json described{{"index", records.size()}, {"list", list.name}, {"place", record.place}};
            for (size_t field = 0; field < list.fields.size(); ++field)
                if (list.fields[field].type == DIO_PATH)
                    described["files"][list.fields[field].name] = record.values[field].text;
            records.push_back(described);
        }
    }
    return records;
}

std::string as_file(const Json& json) {
    return json.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

} // namespace

std::string describe_cameras(std::span<const FrameCamera> frames, glm::ivec2 size) {
    Json list = Json::array();
    for (const auto& [frame, time, camera] : frames) {
        const glm::dvec4 lens = camera.intrinsics(size);
        list.push_back({{"frame", frame},
                        {"time", time},
                        {"projection", projection_names()[camera.kind]},
                        {"fx", lens.x},
                        {"fy", lens.y},
                        {"cx", lens.z},
                        {"cy", lens.w},
                        {"fov", camera.kind == DIO_PANORAMA       ? 180
                                : camera.kind == DIO_ORTHOGRAPHIC ? 0
                                                                  : camera.vertical_fov(size)},
                        {"near", camera.near},
                        {"far", camera.far},
                        {"camera_to_world", camera_to_world(camera)}});
        if (camera.kind == DIO_ORTHOGRAPHIC) list.back()["focus"] = camera.focus;
    }
    return as_file({{"width", size.x},
                    {"height", size.y},
                    {"camera_axes", "x right, y down, z forward"},
                    {"frames", list}});
}

std::string describe_ids(const Scene& scene) {
    Json list = Json::array();
    for (const Section& entry : scene.entries())
        list.push_back({{"instance", list.size() + 1},
                        {"id", entry.id},
                        {"plugin", entry.plugin->name},
                        {"records", list_records(entry)}});
    return as_file({{"instances", list}, {"classes", Classes(scene).names()}});
}

std::string describe_sightings(std::span<const FrameSightings> frames, glm::ivec2 size,
                               const Scene& scene) {
    Json images = Json::array();
    Json annotations = Json::array();
    for (const auto& [frame, file, sightings] : frames) {
        images.push_back(
            {{"id", frame}, {"file_name", file}, {"width", size.x}, {"height", size.y}});
        for (const Sighting& it : sightings) {
            const glm::ivec2 extent = it.high - it.low + 1;
            constexpr uint8_t last_stuff = 3; // Ground, water and grass are no single things.
            const bool is_many = it.identity.copy != 0 && it.id == it.identity.object;
            annotations.push_back({{"id", annotations.size() + 1},
                                   {"image_id", frame},
                                   {"category_id", it.category},
                                   {"bbox", {it.low.x, it.low.y, extent.x, extent.y}},
                                   {"area", it.pixels},
                                   {"iscrowd", it.category <= last_stuff || is_many ? 1 : 0},
                                   {"instance", it.identity.instance},
                                   {"object", it.id},
                                   {"record", it.identity.object}});
        }
    }
    Json categories = Json::array();
    const Classes classes(scene);
    for (size_t id = 1; id < classes.names().size(); ++id)
        categories.push_back({{"id", id}, {"name", classes.names()[id]}});
    return as_file({{"images", images}, {"annotations", annotations}, {"categories", categories}});
}

} // namespace dio
