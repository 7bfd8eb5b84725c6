#include "scene_options.hpp"

#include "app/system/platform.hpp"
#include "core/base/words.hpp"
#include "glsl/loader.hpp"
#include "library/context/opengl.hpp"
#include "library/input/key_reader.hpp"
#include "library/input/plugin_path.hpp"
#include "library/input/viewers.hpp"

#include <fmt/format.h>

#include <fstream>

namespace dio {
namespace {

/// One or two whole numbers with a separator between them; one number serves as both.
std::optional<std::pair<size_t, size_t>> parse_pair(std::string_view text, char separator) {
    const size_t middle = text.find(separator);
    const auto first = parse_index(text.substr(0, middle));
    const auto second =
        middle == std::string_view::npos ? first : parse_index(text.substr(middle + 1));
    if (!first || !second || std::max(*first, *second) > INT32_MAX) return std::nullopt;
    return std::pair(*first, *second);
}

void dump(const fs::path& folder, const StageSource& stage) {
    const fs::path& file = stage.shader.files.front();
    fs::create_directories(folder);
    std::ofstream(folder / fmt::format("{}.{}.{:016x}{}", file.parent_path().filename().string(),
                                       file.stem().string(),
                                       std::hash<std::string>()(stage.shader.text),
                                       file.extension().string()))
        << stage.shader.text;
}

} // namespace

SceneRequest SceneOptions::request() const {
    SceneRequest request{.scene = scene,
                         .overrides = overrides,
                         .open = open_as_scene,
                         .read_key = read_key,
                         .additions = additions};
    if (!quality.empty()) request.overrides.push_back("quality=" + quality);
    return request;
}

RendererOptions SceneOptions::renderer_options() const {
    RendererOptions options = renderer_options_for(threads);
    if (!shader_dump.empty()) options.on_compile = std::bind_front(dump, shader_dump);
    return options;
}

Catalog open_catalog(const std::vector<std::string>& plugin_path, const OpenLibrary& open) {
    for (const std::string& folder : plugin_path)
        if (!path_exists(folder)) throw InputError("--plugin-path", describe_missing(folder));
    return {installation(), plugin_folders(installation(), plugin_path), open, shader_loader};
}

std::vector<std::shared_ptr<const PluginType>> load_all(Catalog& catalog, Log& log) {
    std::vector<std::shared_ptr<const PluginType>> plugins;
    for (const std::string& name : catalog.names()) {
        try {
            plugins.push_back(catalog.find(name));
        } catch (const std::runtime_error& error) {
            log.write(DIO_LOG_WARNING, error.what());
        }
    }
    return plugins;
}

glm::ivec2 parse_size(const std::string& text, const Scene& scene) {
    if (text.empty()) return {scene["window"].vector("size")};
    const std::string lower = lower_case(text);
    const auto pair = parse_pair(lower, 'x');
    if (!pair || lower.find('x') == std::string::npos || pair->first == 0 || pair->second == 0)
        throw InputError("--size " + text, "write WIDTHxHEIGHT, such as 1280x720");
    return {pair->first, pair->second};
}

FrameRange parse_frames(const std::string& text) {
    const auto pair = parse_pair(text, ':');
    if (!pair || pair->first > pair->second)
        throw InputError("--frames " + text, "write FIRST:LAST, such as 0:239");
    return {static_cast<int64_t>(pair->first), static_cast<int64_t>(pair->second)};
}

} // namespace dio
