#include "viewers.hpp"

#include "app/system/platform.hpp"
#include "core/base/words.hpp"
#include "core/params/toml_reader.hpp"
#include "core/runtime/catalog.hpp"
#include "core/runtime/file_kinds.hpp"

#include <diorama/error.hpp>
#include <diorama/image.hpp>
#include <diorama/text.hpp>

#include <fmt/format.h>

#include <algorithm>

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
    return {home, plugin_folders({})};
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

/// Heights come as shades of grey.
bool is_colour_panorama(const fs::path& file, const Installation& home) {
    const Catalog catalog = usual_catalog(home);
    const Decoded shape = catalog.readers().read("image", file, true);
    if (shape.channels < 3 || std::abs(shape.width - 2 * shape.height) > shape.height / 50)
        return false;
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

std::optional<SceneFile> find_viewer(const fs::path& file, const Installation& home) {
    const std::string extension = lower_case(file.extension().string());
    if (extension == ".toml") return std::nullopt;
    for (Node& root : read_viewers(home)) {
        if (std::ranges::count(extensions_of(root, home), extension) == 0) continue;
        if (root.find("viewer")->string_at("only") == "panorama" && !is_colour_panorama(file, home))
            continue;
        std::string target = root.find("viewer")->string_at("target");
        root.erase("viewer");
        return SceneFile{std::move(root), std::move(target)};
    }
    return std::nullopt;
}

Node read_scene_file(const fs::path& file, const Installation& home) {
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
