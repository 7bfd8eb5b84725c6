#include "viewers.hpp"

#include "core/base/words.hpp"
#include "core/params/toml_reader.hpp"
#include "core/runtime/catalog.hpp"
#include "core/runtime/file_kinds.hpp"
#include "plugin_path.hpp"

#include <diorama/error.hpp>
#include <diorama/image.hpp>
#include <diorama/text.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <regex>

namespace dio {
namespace {

std::vector<Node> read_viewers(const Installation& home) {
    std::vector<Node> viewers;
    for (const fs::path& file : list_folder(home.data("config") / "viewers"))
        if (Node root = parse_toml(read_text(file, max_scene_file), file); root.find("viewer"))
            viewers.push_back(std::move(root));
    return viewers;
}

/// A scene is opened before the command has a catalog of its own.
Catalog usual_catalog(const Installation& home) {
    return {home, plugin_folders(home)};
}

std::vector<std::string> extensions_of(const Node& viewer, const Installation& home) {
    const Node& table = *viewer.find("viewer");
    std::vector<std::string> extensions;
    if (const Node* listed = table.find("extensions"))
        extensions = collect(listed->items, &Node::text);
    if (table.find("readers") == nullptr) return extensions;
    for (const auto& reader : usual_catalog(home).readers().all())
        for (const std::string& extension : reader->extensions())
            if (reader->gives() == table.string_at("readers") &&
                std::ranges::count(extensions, extension) == 0)
                extensions.push_back(extension);
    return extensions;
}

bool has_panoramas_shape(const fs::path& file, const Readers& readers) try {
    // Only a survey is so large a TIFF, and it is not to be read whole.
    if (lower_case(file.extension().string()).starts_with(".tif") &&
        fs::file_size(file) > 256 * mebibyte)
        return false;
    const Decoded shape = readers.read("image", file, true);
    return shape.channels >= 3 && std::abs(shape.width - 2 * shape.height) <= shape.height / 50;
} catch (const std::runtime_error&) {
    return false; // A later viewer reads it, or says what is wrong.
}

/// Heights come as shades of grey.
bool is_colour_panorama(const fs::path& file, const Installation& home) {
    const Catalog catalog = usual_catalog(home);
    if (!has_panoramas_shape(file, catalog.readers())) return false;
    const Decoded image = catalog.readers().read("image", file);
    constexpr int samples = 32;
    constexpr float tinge = 0.04f;
    int coloured = 0;
    for (int index = 0; index < samples * samples; ++index) {
        const glm::ivec2 cell(index % samples, index / samples);
        const glm::vec3 color =
            texel(image, cell * glm::ivec2(image.width, image.height) / samples);
        const auto [least, most] = std::minmax({color.r, color.g, color.b});
        coloured += most - least > tinge * most + 0.01f ? 1 : 0;
    }
    return coloured > samples;
}

std::string describe_unopened(const std::optional<FileKind>& kind, const Installation& home) {
    std::string text = "is not a scene, nor a kind of file that Diorama opens by itself";
    if (kind) text = fmt::format("is {}, which Diorama does not open", kind->what);
    if (kind && !kind->reader.empty())
        text += " by itself; a scene can name it, as a sky or a texture";
    if (kind && !kind->mend.empty()) text += "; " + kind->mend;
    text += ". These open:\n  a scene: .toml";
    for (const Node& viewer : read_viewers(home))
        text += fmt::format("\n  {}: {}", viewer.find("viewer")->string_at("what"),
                            join(extensions_of(viewer, home), " "));
    return text;
}

/// A viewer that knows files by their `names` also takes a folder of what it opens.
bool is_for(const Node& viewer, const fs::path& file, const Installation& home) {
    const std::string names = viewer.find("viewer")->string_at("names");
    const std::vector<std::string> extensions = extensions_of(viewer, home);
    const std::regex pattern(names, std::regex::icase);
    const auto fits = [&](const fs::path& path) {
        return std::ranges::count(extensions, lower_case(path.extension().string())) > 0 ||
               (!names.empty() && std::regex_search(fs::absolute(path).string(), pattern));
    };
    if (!fs::is_directory(file)) return fits(file);
    constexpr int most_tried = 1000;
    int tried = 0;
    for (const fs::path& inner :
         fs::recursive_directory_iterator(file, fs::directory_options::skip_permission_denied)) {
        if (names.empty() || ++tried > most_tried) break;
        if (fits(inner)) return true;
    }
    return false;
}

std::optional<SceneFile> find_viewer(const fs::path& file, const Installation& home) {
    const std::string extension = lower_case(file.extension().string());
    if (extension == ".toml") return std::nullopt;
    for (Node& root : read_viewers(home)) {
        if (!is_for(root, file, home)) continue;
        if (root.find("viewer")->string_at("only") == "panorama" && !is_colour_panorama(file, home))
            continue;
        std::string target = root.find("viewer")->string_at("target");
        root.erase("viewer");
        return SceneFile{std::move(root), std::move(target)};
    }
    return std::nullopt;
}

Node read_scene_file(const fs::path& file, const Installation& home) {
    if (fs::is_directory(file))
        throw InputError(file, "is a folder with no scene.toml, and no tiles of a land");
    // A scene may have any name, so only its content can show that a file is none.
    bool is_meant = lower_case(file.extension().string()) == ".toml";
    const std::optional<FileKind> kind = is_meant ? std::nullopt : identify(file, home);
    try {
        const std::string text = read_text(file, max_scene_file);
        const auto holds = [&](std::string_view part) { return text.find(part) != text.npos; };
        const bool is_text = !holds({"\0", 1});
        is_meant = is_text && (is_meant || holds("[plugin") || holds("[camera") ||
                               text.starts_with("extends"));
        if (is_text)
            if (Node root = parse_toml(text, file); !kind || !root.items.empty()) return root;
    } catch (const InputError&) {
        if (is_meant || !fs::is_regular_file(file)) throw;
    }
    throw InputError(file, describe_unopened(kind ? kind : identify(file, home), home));
}

} // namespace

SceneFile open_as_scene(const fs::path& file, const Installation& home) {
    if (std::optional<SceneFile> viewer = find_viewer(file, home)) return *std::move(viewer);
    return {read_scene_file(file, home)};
}

} // namespace dio
