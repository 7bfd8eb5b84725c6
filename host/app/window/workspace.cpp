#include "workspace.hpp"

#include "app/edit/changes.hpp"
#include "app/edit/placing.hpp"
#include "app/save/scene_writer.hpp"
#include "app/system/platform.hpp"
#include "app/system/whole_file.hpp"
#include "core/base/words.hpp"
#include "library/input/plugin_path.hpp"
#include "library/input/viewers.hpp"

namespace dio {
namespace {

std::shared_ptr<const PluginType> plugin_named(Catalog& catalog, const std::string& name) {
    auto plugin = catalog.find(name);
    if (!plugin) throw InputError("there is no plugin \"" + name + "\"");
    return plugin;
}

/// Puts a file where the scene that views its kind would have it: "ID.KEY" or "ID.LIST[0].KEY".
Thing add_file(Scene& scene, Catalog& catalog, const fs::path& file) {
    const std::vector<std::string> target =
        split_target(open_as_scene(file, installation()).target);
    if (target.size() < 2) throw InputError(file, "is a scene, which can be opened but not added");
    const auto plugin = plugin_named(catalog, target.front());
    const auto entry = std::ranges::find(scene.entries(), plugin, &Section::plugin);
    Thing thing = entry != scene.entries().end() ? Thing{entry->id} : add_entry(scene, plugin);
    if (const auto list = find_param(plugin->params, target[1]); list && target.size() > 2)
        thing = add_record(scene, {thing.id, list}, default_record(plugin->params[*list].fields));

    const std::optional<Fields> fields = Fields::of(scene, thing);
    Value* path = fields ? fields->find(target.back(), DIO_PATH) : nullptr;
    if (path == nullptr)
        throw InputError(file, "has no place in the plugin \"" + plugin->name + "\"");
    path->text = fs::absolute(file);
    path->is_set = true;
    scene[thing.id].touch();
    return thing;
}

} // namespace

Workspace::Workspace(Renderer& renderer, Catalog& catalog, SceneRequest request)
    : renderer_(renderer), catalog_(catalog), request_(std::move(request)),
      history_(renderer.scene) {
    start();
}

void Workspace::start() {
    reloader_.emplace(renderer_, catalog_, request_, renderer_.scene);
    history_ = History(renderer_.scene);
    saved_as_ = renderer_.scene.files.front();
    saved_revision_ = history_.revision();
    is_edited_ = false;
    renderer_.tracks_start.reset();
    ++opening_;
}

void Workspace::note_changes(bool is_deliberate) {
    if (renderer_.tracks_start) history_.play(renderer_.time() - *renderer_.tracks_start);
    if (history_.commit(renderer_.scene) && is_deliberate) is_edited_ = true;
}

void Workspace::undo() {
    note_changes(true);
    renderer_.tracks_start.reset();
    history_.undo(renderer_.scene);
}

void Workspace::redo() {
    note_changes(true);
    renderer_.tracks_start.reset();
    history_.redo(renderer_.scene);
}

void Workspace::open(const std::string& scene) {
    SceneRequest request = request_;
    request.scene = scene;
    request.additions.clear();
    // The quality that was asked for is about the machine, and not about the scene.
    std::erase_if(request.overrides,
                  [](const std::string& text) { return !text.starts_with("quality="); });
    renderer_.scene = load_scene(request, catalog_, renderer_.runtime().log);
    request_ = std::move(request);
    for (const Section& entry : renderer_.scene.entries())
        renderer_.ensemble().restart(entry.id);
    renderer_.rewind();
    start();
}

bool Workspace::can_join(const fs::path& file) {
    return lower_case(file.extension().string()) != ".toml" && !path_exists(file / "scene.toml");
}

bool Workspace::must_join(const fs::path& file) const {
    const std::string extension = lower_case(file.extension().string());
    return extension == ".glsl" ||
           std::ranges::any_of(catalog_.readers().all(), [&](const auto& reader) {
               return reader->gives() == "shader" &&
                      std::ranges::count(reader->extensions(), extension) > 0;
           });
}

Thing Workspace::join(const fs::path& file, glm::dvec3 point) {
    Scene scene = renderer_.scene;
    Thing thing;
    if (must_join(file)) {
        catalog_.load(file);
        catalog_.add(fs::absolute(file));
        catalog_.scan(scene.files);
        thing = add_entry(scene, plugin_named(catalog_, file.stem()));
    } else {
        thing = add_file(scene, catalog_, file);
        const std::optional<Fields> fields = Fields::of(scene, thing);
        if (fields && thing.list) put_down(*fields, renderer_, point);
    }
    renderer_.scene = std::move(scene);
    note_changes(true);
    return thing;
}

fs::path Workspace::file_to_save() const {
    return may_replace(saved_as_) ? saved_as_ : unused_file_for(renderer_.scene, ".toml");
}

/// Only this scene's own file, as the window wrote it, and if no entry of it has been left out.
bool Workspace::may_replace(const fs::path& file) const {
    if (!is_as_saved(file) || fs::weakly_canonical(file) != fs::weakly_canonical(saved_as_))
        return false;
    try {
        read({.scene = file});
        return true;
    } catch (const InputError&) {
        return false;
    }
}

/// Loads a scene without a word, and leaves the catalog as it was.
Scene Workspace::read(SceneRequest request) const {
    request.open = request_.open;
    request.read_key = request_.read_key;
    Log unheard([](dio_log_level, const std::string&) {});
    try {
        Scene scene = load_scene(request, catalog_, unheard);
        catalog_.scan(renderer_.scene.files);
        return scene;
    } catch (const InputError&) {
        catalog_.scan(renderer_.scene.files);
        throw;
    }
}

void Workspace::save(const fs::path& given) {
    const fs::path file = fs::absolute(given);
    if (path_exists(file) && !may_replace(file))
        throw InputError(file,
                         "holds another scene, was written or edited by hand, or has a broken "
                         "plugin, and is left alone; choose another name");
    Scene scene = renderer_.scene;
    if (renderer_.time() != scene["window"].number("time"))
        scene.set("window.time", {renderer_.time()});
    const std::optional<Scene> base = base_for(file);
    const std::string text = write_scene(base ? &*base : nullptr, scene, file.parent_path());
    bring_shaders(scene, file.parent_path());

    // What would not open again must not take the place of what does.
    try {
        read({.scene = file, .survive_broken_plugins = true, .text = text});
    } catch (const InputError& error) {
        throw InputError("not saved, as it would not open:\n" + std::string(error.what()));
    }
    write_whole(file, text);
    note_changes(false);
    saved_as_ = file;
    saved_revision_ = history_.revision();
    renderer_.runtime().log.write(DIO_LOG_INFO, "saved " + file.string());
}

/// The first file under the scene that the window did not write, without what --set has changed.
std::optional<Scene> Workspace::base_for(const fs::path& file) const {
    for (const fs::path& candidate : renderer_.scene.files) {
        if (is_as_saved(candidate) || fs::weakly_canonical(candidate) == fs::weakly_canonical(file))
            continue;
        try {
            return read({.scene = candidate, .survive_broken_plugins = true});
        } catch (const InputError&) {
            break; // It is being edited, or is gone.
        }
    }
    return std::nullopt;
}

/// Copies a shader plugin to beside the scene, if the scene would not find it otherwise.
void Workspace::bring_shaders(const Scene& scene, const fs::path& folder) {
    const std::vector<fs::path> searched = plugin_folders(installation());
    for (const Section& entry : scene.entries()) {
        const fs::path& source = entry.plugin->file;
        const fs::path copy = folder / source.filename();
        if (!must_join(source) || std::ranges::count(searched, source.parent_path()) > 0) continue;
        const std::string text = read_text(source, max_scene_file);
        if (path_exists(copy)) {
            const std::string there = read_text(copy, max_scene_file);
            if (there == text) continue;
            if (there != copies_[copy])
                throw InputError(copy, "would take the place of " + source.string() +
                                           ", which differs; save in another folder");
        }
        write_whole(copy, text);
        copies_[copy] = text;
        renderer_.runtime().log.write(
            DIO_LOG_INFO, "copied " + source.string() +
                              " to beside the scene; any files that it reads must follow");
    }
}

void Workspace::go_to(double time) {
    constexpr uint64_t most_steps = 4;
    note_changes(false);
    renderer_.tracks_start.reset();
    renderer_.scene.play(time);
    history_.play(time);
    renderer_.advance_to(time, most_steps);
}

std::string Workspace::title() const {
    return "Diorama - " + saved_as_.stem().string() + (has_unsaved_changes() ? " *" : "");
}

} // namespace dio
