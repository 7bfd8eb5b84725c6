#include "reloader.hpp"

#include "app/edit/changes.hpp"
#include "core/base/words.hpp"
#include "library/input/entry_check.hpp"

namespace dio {
namespace {

constexpr std::chrono::milliseconds look_interval{150};

void add_paths(std::span<const ParamSpec> specs, const Record& record, std::set<fs::path>& paths) {
    for (size_t index = 0; index < specs.size(); ++index) {
        const Value& value = record.values[index];
        if (specs[index].type == DIO_PATH && !value.text.empty()) paths.insert(value.text);
        for (const Record& item : value.records)
            add_paths(specs[index].fields, item, paths);
    }
}

/// Keeps each value that was changed while running (by flying, a key or the panel), unless the edit
/// changes it too. `as_read` and `live` have the same parameters; `edited` may have others.
void keep_live_values(const Section& as_read, const Section& live, Section& edited) {
    for (size_t old = 0; old < live.specs.size(); ++old) {
        const auto index = find_param(edited.specs, live.specs[old].name);
        if (!index) continue;
        const ParamSpec& spec = edited.specs[*index];
        const bool is_alike = edited.plugin == live.plugin ||
                              (spec.type == live.specs[old].type && spec.type != DIO_LIST);
        Value& value = edited.record.values[*index];
        if (!is_alike || value != as_read.record.values[old]) continue;
        value = live.record.values[old];
        value.numbers = spec.constrain(value.numbers);
    }
}

const Section* find_section(const Scene& scene, const std::string& id) {
    const auto found = std::ranges::find(scene.sections, id, &Section::id);
    return found != scene.sections.end() ? &*found : nullptr;
}

/// Keeps entries that were added while running, and leaves out those that were removed.
void keep_live_entries(const Scene& as_read, const Scene& live, Scene& edited, Catalog& catalog) {
    for (const Section& entry : as_read.entries())
        if (find_section(live, entry.id) == nullptr) remove_entry(edited, entry.id);
    for (const Section& entry : live.entries()) {
        if (find_section(as_read, entry.id) != nullptr || find_section(edited, entry.id) != nullptr)
            continue;
        const auto plugin = catalog.find(entry.plugin->name);
        if (!plugin) throw InputError("the plugin \"" + entry.plugin->name + "\" is gone");
        Section& kept = edited.sections.emplace_back(
            Section{entry.id, plugin->params, default_record(plugin->params), plugin});
        keep_live_values({entry.id, entry.specs, default_record(entry.specs), entry.plugin}, entry,
                         kept);
    }
}

/// Keeps the timeline's tracks, unless the edit changes them.
void keep_live_tracks(const Scene& as_read, const Scene& live, Scene& edited, bool is_edited) {
    if (is_edited || have_same_tracks(as_read, live)) return;
    edited.tracks.clear();
    for (const Track& track : live.tracks)
        edited.tracks.push_back({ValuePath(track.target.text(), edited.sections), track.keys});
}

/// Keeps the panel's order of entries and its switched-off passes, unless the edit changes them.
void keep_live_order(const Scene& as_read, const Scene& live, Scene& edited, bool has_same_ids) {
    if (edited.pass_rules == as_read.pass_rules) edited.pass_rules = live.pass_rules;
    const std::vector<std::string> known = edited.pass_names();
    std::erase_if(edited.pass_rules.disable,
                  [&](const std::string& name) { return std::ranges::count(known, name) == 0; });
    if (!has_same_ids) return;
    std::ranges::stable_sort(edited.entries(), {}, [&](const Section& entry) {
        return std::ranges::find(live.entries(), entry.id, &Section::id) - live.entries().begin();
    });
}

} // namespace

Reloader::Reloader(Renderer& renderer, Catalog& catalog, SceneRequest request, Scene as_read)
    : renderer_(renderer), catalog_(catalog), request_(std::move(request)),
      as_read_(std::move(as_read)) {
    request_.survive_broken_plugins = false; // Better the last good version than none.
    watch_files();
}

void Reloader::poll() {
    const auto now = std::chrono::steady_clock::now();
    if (now < next_look_) return;
    next_look_ = now + look_interval;
    look();
}

bool Reloader::look() {
    watch_files();
    const std::set<fs::path> changes = watcher_.take_changes();
    if (changes.empty() && (!scene_is_unreadable_ || watcher_.is_waiting())) return false;
    edited_.insert(changes.begin(), changes.end());

    Log& log = renderer_.runtime().log;
    try {
        reload();
    } catch (const std::runtime_error& error) {
        if (std::exchange(error_, error.what()) != error.what() || !changes.empty())
            log.write(DIO_LOG_ERROR, error_);
        return false;
    }
    std::set<std::string> names;
    for (const fs::path& file : std::exchange(edited_, {}))
        names.insert(file.filename());
    log.write(DIO_LOG_INFO, "reloaded " + join(std::vector(names.begin(), names.end()), ", "));
    error_.clear();
    return true;
}

std::set<fs::path> Reloader::files_of(const Section& entry) {
    std::set<fs::path> files;
    if (const Instance* instance = renderer_.ensemble().find(entry.id))
        files = instance->watched_files();
    add_paths(entry.specs, entry.record, files);
    return files;
}

void Reloader::watch_files() {
    for (const fs::path& file : renderer_.scene.files)
        watcher_.watch(file);
    for (const fs::path& file : catalog_.wanted_files())
        watcher_.watch(file);
    for (const auto& [file, text] : renderer_.runtime().programs.texts())
        watcher_.watch(file);
    for (const Section& entry : renderer_.scene.entries())
        for (const fs::path& file : files_of(entry))
            watcher_.watch(file);
}

void Reloader::reload() {
    // Reading the scene also loads the plugins whose files have changed.
    scene_is_unreadable_ = true;
    Scene as_read = load_scene(request_, catalog_, renderer_.runtime().log);
    scene_is_unreadable_ = false;

    Scene scene = as_read;
    for (Section& section : scene.sections) {
        const Section* before = find_section(as_read_, section.id);
        const Section* live = find_section(renderer_.scene, section.id);
        if (before != nullptr && live != nullptr && before->plugin == live->plugin)
            keep_live_values(*before, *live, section);
    }
    keep_live_entries(as_read_, renderer_.scene, scene, catalog_);
    keep_live_tracks(as_read_, renderer_.scene, scene, !have_same_tracks(as_read_, as_read));
    keep_live_order(
        as_read_, renderer_.scene, scene,
        std::ranges::equal(as_read.entries(), as_read_.entries(), {}, &Section::id, &Section::id));
    try_out(std::move(scene));
    as_read_ = std::move(as_read);
}

/// Whether a file that it reads was edited. The old contents live on only in the running instance,
/// so this throws, before that is stopped, if the new ones are no good.
bool Reloader::must_restart(const Section& entry) {
    Runtime& runtime = renderer_.runtime();
    bool is_edited = false;
    for (const fs::path& file : files_of(entry)) {
        if (!edited_.contains(file)) continue;
        is_edited = true;
        if (const fs::path image = fs::weakly_canonical(file); runtime.images.holds(image))
            runtime.images.image(image);
    }
    if (!is_edited || !entry.flag("enabled")) return false;
    if (runtime.observer != nullptr) runtime.observer->set_up(entry.id);
    if (const auto fault = check_entry(entry, runtime.frame.quality, catalog_, runtime.log))
        throw std::runtime_error(*fault);
    return true;
}

void Reloader::try_out(Scene scene) {
    Ensemble& ensemble = renderer_.ensemble();
    Programs& programs = renderer_.runtime().programs;
    std::vector<std::string> restarting;
    for (const Section& entry : scene.entries())
        if (must_restart(entry)) restarting.push_back(entry.id);

    std::swap(renderer_.scene, scene);
    ShaderFiles::Texts old_texts = programs.exchange_texts({});
    try {
        for (const std::string& id : restarting)
            ensemble.restart(id);
        renderer_.forget_history();
        renderer_.advance_to(renderer_.time());
        if (Observer* observer = renderer_.runtime().observer) observer->set_up("shaders");
        programs.try_all();
        renderer_.draw();
        renderer_.raise_failures();
        ensemble.restart_failed(); // The edit may be their mend.
    } catch (const std::runtime_error&) {
        std::swap(renderer_.scene, scene);
        old_texts.merge(programs.exchange_texts({})); // Keeps watch on newly included files.
        programs.exchange_texts(std::move(old_texts));
        renderer_.forget_history();
        renderer_.take_failures();
        ensemble.restart_failed();
        renderer_.advance_to(renderer_.time());
        throw;
    }
}

} // namespace dio
