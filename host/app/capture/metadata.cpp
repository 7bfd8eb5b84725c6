#include "metadata.hpp"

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
        const double fov = camera.vertical_fov(static_cast<double>(size.x) / size.y);
        const double focal_length = size.y / 2.0 / glm::tan(glm::radians(fov) / 2);
        list.push_back({{"frame", frame},
                        {"time", time},
                        {"fx", focal_length},
                        {"fy", focal_length},
                        {"cx", size.x / 2.0},
                        {"cy", size.y / 2.0},
                        {"fov", fov},
                        {"near", camera.near},
                        {"far", camera.far},
                        {"camera_to_world", camera_to_world(camera)}});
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
    return as_file({{"instances", list}});
}

} // namespace dio
