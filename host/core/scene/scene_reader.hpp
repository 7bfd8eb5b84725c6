// From a scene's name and the command line to a Scene.
#pragma once

#include "core/base/log.hpp"
#include "core/runtime/catalog.hpp"
#include "document.hpp"
#include "scene.hpp"

namespace dio {

/// Nothing, having said why, if the string names no value of the scene.
using ReadTarget = std::function<std::optional<ValuePath>(const Node&)>;

struct SceneRequest {
    std::string scene;
    std::vector<std::string> overrides = {}; ///< As for --set.
    /// Leave out, with a message, a plugin that cannot be loaded.
    bool survive_broken_plugins = false;

    /// The scene itself, in place of a file; `scene` is then only what it is called.
    std::optional<std::string> text = {};
    OpenSceneFile open = open_toml;
    /// Without it, [keys] is ignored.
    void (*read_key)(const Node&, const ReadTarget&, Scene&, Problems&) = nullptr;
    std::vector<std::string> additions = {}; ///< As for --with: plugins, by name or by file.
};

/// Each adds all that is wrong to `problems`, and returns what is right: an entry with a wrong
/// value is left out. The first throws an InputError if there is no document to read.
Document read_document(const SceneRequest& request, Catalog& catalog, Problems& problems);
Scene read_scene(Document document, const SceneRequest& request, Catalog& catalog, Log& log,
                 Problems& problems);

/// Both in one. It throws an InputError that lists all the problems.
Scene load_scene(const SceneRequest& request, Catalog& catalog, Log& log);

} // namespace dio
