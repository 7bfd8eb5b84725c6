#include "document.hpp"

#include "core/base/words.hpp"
#include "core/params/toml_reader.hpp"
#include "merge.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

namespace dio {
namespace {

constexpr size_t max_extends_depth = 16;

/// A bare name is a bundled scene unless a file has it. A scene can extend the bundled one that
/// it is named after.
fs::path find_scene(const std::string& name, const fs::path& folder, const Installation& home) {
    fs::path path = home.resolve(replace_all(name, "\\", "/"), folder);
    const std::vector<std::string> bundled = bundled_scene_names(home);
    const bool is_file = path_exists(path) && !fs::is_directory(path);
    if (!is_file && std::ranges::count(bundled, name) > 0)
        return home.data("config") / (name + ".toml");
    if (is_file) return path;
    if (path_exists(path / "scene.toml")) return path / "scene.toml";
    if (path_exists(path.string() + ".toml")) return path.string() + ".toml";
    if (path_exists(path)) return path; // A folder, which may be a viewer's.
    if (name.find_first_of("./\\") != std::string::npos) throw InputError(describe_missing(path));
    throw InputError(
        fmt::format("there is no file or bundled scene \"{}\"{}", name, suggest(name, bundled)));
}

void reject_repeated_ids(const Node& root, Problems& problems) {
    const Node* entries = root.find("plugin");
    if (entries == nullptr || entries->kind != Node::Kind::array) return;
    std::map<std::string, int> lines;
    for (const Node& entry : entries->items) {
        const auto [first, is_new] = lines.emplace(entry_id(entry), entry.place.line);
        if (!is_new && !first->first.empty())
            problems.add(entry.place, fmt::format("the id \"{}\" is taken by the entry on line {}; "
                                                  "give this one its own, such as id = \"{}2\"",
                                                  first->first, first->second, first->first));
    }
}

class DocumentLoader {
public:
    DocumentLoader(const Installation& home, OpenSceneFile open, Problems& problems)
        : home_(home), open_(open), problems_(problems) {}

    Node load(const fs::path& file) {
        files.push_back(file);
        SceneFile opened = open_(file, home_);
        Node root = with_base(std::move(opened.root));
        const Node path{.kind = Node::Kind::string, .place = {file}, .text = file};
        if (!opened.target.empty()) set_value(root, opened.target, path, problems_);
        return root;
    }

    Node with_base(Node root) {
        reject_repeated_ids(root, problems_);
        const Node* extends = root.find("extends");
        if (extends == nullptr) return root;
        Node base = load(find_base(*extends));
        root.erase("extends");
        merge_scene(base, std::move(root));
        return base;
    }

    std::vector<fs::path> files;

private:
    fs::path find_base(const Node& extends) const {
        try {
            if (extends.kind != Node::Kind::string)
                throw InputError("extends must be one name or path, not " + extends.describe());
            fs::path base = find_scene(extends.text, extends.place.folder(), home_);
            std::error_code is_text;
            if (std::ranges::any_of(files, [&](const fs::path& seen) {
                    return fs::equivalent(seen, base, is_text);
                }))
                throw InputError(fmt::format(
                    "scenes extend each other in a loop: {} -> {}; remove one `extends`",
                    join(std::vector<std::string>(files.begin(), files.end()), " -> "),
                    base.string()));
            if (files.size() > max_extends_depth)
                throw InputError(
                    fmt::format("scenes extend each other more than {} deep", max_extends_depth));
            return base;
        } catch (const InputError& error) {
            throw InputError(extends.place.text(), error.what());
        }
    }

    const Installation& home_;
    OpenSceneFile open_;
    Problems& problems_;
};

} // namespace

SceneFile open_toml(const fs::path& file, const Installation& /*home*/) {
    return {parse_toml(read_text(file, max_scene_file), file)};
}

Document load_document(const std::string& scene, const Installation& home, OpenSceneFile open,
                       Problems& problems) {
    DocumentLoader loader(home, open, problems);
    Node root = loader.load(find_scene(scene, {}, home));
    return {std::move(root), std::move(loader.files)};
}

Document parse_document(std::string_view text, const fs::path& name, const Installation& home,
                        OpenSceneFile open, Problems& problems) {
    if (text.size() > max_scene_file)
        throw InputError(name,
                         fmt::format("is over the limit of {} MiB", max_scene_file / mebibyte));
    DocumentLoader loader(home, open, problems);
    loader.files.push_back(name);
    Node root = loader.with_base(parse_toml(to_utf8(std::string(text)), name));
    return {std::move(root), std::move(loader.files)};
}

std::vector<std::string> bundled_scene_names(const Installation& home) {
    std::vector<std::string> names;
    for (const fs::path& file : list_folder(home.data("config")))
        if (file.extension() == ".toml") names.push_back(file.stem());
    return names;
}

} // namespace dio
