#include "scene_reader.hpp"

#include "core/base/words.hpp"
#include "core/params/binding.hpp"
#include "merge.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

namespace dio {
namespace {

constexpr size_t max_entries = 255; // The id layer of a PNG has a byte for them.

class SceneReader {
public:
    SceneReader(const SceneRequest& request, Catalog& catalog, Log& log, Problems& problems)
        : request_(request), catalog_(catalog), log_(log), problems_(problems) {}

    Scene read(Document document) {
        const Node& root = document.root;
        scene_.files = std::move(document.files);
        reject_unknown(root, top_level_keys(), "a scene", "key", problems_);
        for (const HostTable& table : host_tables())
            read_host_table(root, table);
        check_camera();
        const std::span<const Node> entries = list(root, "plugin");
        read_entries(entries);
        if (entries.empty() && problems_.count() == 0)
            log_.write(DIO_LOG_WARNING, scene_.files.front().string() +
                                            ": the scene has no [[plugin]] entries, so there is "
                                            "nothing to see; `diorama plugins` lists them");
        if (const Node* order = root.find("order")) reorder_entries(*order);
        for (const Node& track : list(root, "track"))
            read_one_track(track);
        const ReadTarget target_of = [this](const Node& node) { return read_target(node); };
        if (const Node* keys = table(root, "keys"); keys != nullptr && request_.read_key != nullptr)
            for (const Node& key : keys->items)
                request_.read_key(key, target_of, scene_, problems_);
        if (const Node* passes = table(root, "passes")) read_pass_rules(*passes);

        check_reads(scene_.passes(), problems_);
        std::erase_if(scene_.sections,
                      [&](const Section& entry) { return faulty_.contains(entry.id); });
        return std::move(scene_);
    }

private:
    std::span<const Node> list(const Node& root, const char* key) {
        const Node* node = root.find(key);
        return node != nullptr ? tables_of(*node, key, problems_) : std::span<const Node>();
    }

    const Node* table(const Node& root, const char* key) {
        const Node* node = root.find(key);
        return node != nullptr && is_table(*node, key, problems_) ? node : nullptr;
    }

    void read_host_table(const Node& root, const HostTable& declared) {
        Node written{.place = root.place};
        if (declared.id == std::string_view("scene")) {
            for (const Node& member : root.items)
                if (find_param(declared.specs, member.key)) written.put(member);
        } else if (const Node* found = table(root, declared.id)) {
            written = *found;
        }
        scene_.sections.push_back({declared.id, declared.specs,
                                   bind_record(written, declared.specs, declared.id, problems_)});
    }

    void check_camera() {
        const Section& camera = scene_["camera"];
        if (camera.vector("position") == camera.vector("look_at"))
            problems_.add(camera.record.place +
                          ": camera.look_at is the camera's own position; move one");
        if (camera.number("near") >= camera.number("far"))
            problems_.add(camera.record.place + ": camera.near must be less than camera.far");
    }

    void read_entries(std::span<const Node> entries) {
        if (entries.size() > max_entries)
            return problems_.add(entries[max_entries].place,
                                 fmt::format("a scene has at most {} plugin entries", max_entries));
        for (const Node& entry : entries) {
            const std::string id = entry_id(entry);
            const size_t problems_before = problems_.count();
            const auto plugin = find_plugin(entry);
            if (plugin && id_is_usable(entry)) {
                Node values = entry;
                values.erase("name");
                values.erase("id");
                scene_.sections.push_back(
                    {id, plugin->params,
                     bind_record(values, plugin->params, id, problems_, catalog_.home()), plugin});
                if (problems_.count() != problems_before) faulty_.insert(id);
            } else {
                left_out_.insert(id);
            }
        }
    }

    /// Entries that are listed go first, so that a scene can reorder those of the one it extends.
    void reorder_entries(const Node& order) {
        const auto ids = read_names(&order, collect(scene_.entries(), &Section::id), "entry");
        std::ranges::stable_sort(scene_.entries(), {}, [&](const Section& entry) {
            return std::ranges::find(ids, entry.id) - ids.begin();
        });
    }

    bool id_is_usable(const Node& entry) {
        const std::string id = entry_id(entry);
        const Place& place = entry.find("id") != nullptr ? entry.find("id")->place : entry.place;
        const bool is_reserved =
            id == "scene" || id == "diorama" || std::ranges::count(top_level_keys(), id) > 0;
        const bool is_plain = !id.empty() && id.find_first_of(".[]= ") == std::string::npos;
        if (is_reserved)
            problems_.add(place, fmt::format("the id \"{}\" is the host's; choose another", id));
        if (!is_plain)
            problems_.add(place, "an id is a string without spaces, dots, brackets or =");
        return is_plain && !is_reserved;
    }

    std::shared_ptr<const PluginType> find_plugin(const Node& entry) {
        const Node* name = entry.find("name");
        if (name == nullptr || name->kind != Node::Kind::string) {
            problems_.add(entry.place,
                          "a plugin entry needs name = \"...\", or the id of an entry in "
                          "the scene that this one extends");
            return nullptr;
        }
        try {
            auto plugin = catalog_.find(name->text);
            if (!plugin)
                problems_.add(
                    name->place,
                    fmt::format(
                        "there is no plugin \"{}\"{} (--plugin-path adds a folder of plugins)",
                        name->text, suggest(name->text, catalog_.names())));
            return plugin;
        } catch (const std::runtime_error& error) {
            const Node* enabled = entry.find("enabled");
            if (enabled != nullptr && enabled->number == 0)
                log_.write(DIO_LOG_WARNING, error.what());
            else if (request_.survive_broken_plugins)
                log_.write(DIO_LOG_ERROR, error.what());
            else
                problems_.add(name->place, error.what());
            return nullptr;
        }
    }

    /// What refers to an entry that is left out is left out too, without a second message.
    bool is_left_out(const std::string& name) const {
        return left_out_.contains(name.substr(0, name.find('.')));
    }

    std::optional<ValuePath> read_target(const Node& node) {
        try {
            if (node.kind != Node::Kind::string)
                throw InputError(node.key + " must be a string such as \"camera.fov\"");
            if (!is_left_out(node.text)) return ValuePath(node.text, scene_.sections);
        } catch (const InputError& error) {
            problems_.add(node.place, error.what());
        }
        return std::nullopt;
    }

    void read_one_track(const Node& table) {
        reject_unknown(table, split("target keys"), "a track", "key", problems_);
        const Node* name = table.find("target");
        if (name == nullptr) return problems_.add(table.place, "a track needs target = \"ID.KEY\"");
        if (auto target = read_target(*name))
            if (auto track = read_track(table, *std::move(target), problems_))
                scene_.tracks.push_back(*std::move(track));
    }

    void read_pass_rules(const Node& table) {
        reject_unknown(table, split("order disable"), "passes", "key", problems_);
        const std::vector<std::string> known = scene_.pass_names();
        scene_.pass_rules = {read_names(table.find("order"), known, "pass"),
                             read_names(table.find("disable"), known, "pass")};
    }

    std::vector<std::string> read_names(const Node* array, const std::vector<std::string>& known,
                                        const char* what) {
        if (array == nullptr) return {};
        std::vector<std::string> names;
        for (const Node& item : array->one_or_many()) {
            if (item.kind != Node::Kind::string)
                problems_.add(item.place, fmt::format("{} lists names in quotes, not {}",
                                                      array->key, item.describe()));
            else if (std::ranges::count(known, item.text) > 0)
                names.push_back(item.text);
            else if (!is_left_out(item.text))
                problems_.add(item.place, fmt::format("the scene has no {} \"{}\"{}", what,
                                                      item.text, suggest(item.text, known)));
        }
        return names;
    }

    const SceneRequest& request_;
    Catalog& catalog_;
    Log& log_;
    Problems& problems_;
    Scene scene_;
    std::set<std::string> left_out_; ///< Entries without a usable plugin or id.
    std::set<std::string> faulty_;   ///< Entries with a wrong value.
};

} // namespace

Document read_document(const SceneRequest& request, Catalog& catalog, Problems& problems) {
    Document document =
        request.text
            ? parse_document(*request.text, request.scene, catalog.home(), request.open, problems)
            : load_document(request.scene, catalog.home(), request.open, problems);
    for (const std::string& plugin : request.additions) {
        const bool is_file = plugin.find_first_of("./") != std::string::npos;
        if (is_file && !path_exists(plugin)) throw InputError("--with", describe_missing(plugin));
        if (is_file) catalog.add(fs::absolute(plugin));
        add_entry(document.root, is_file ? fs::path(plugin).stem().string() : plugin);
    }
    for (const std::string& assignment : request.overrides)
        apply_override(document.root, assignment, problems);
    catalog.scan(document.files);
    return document;
}

Scene read_scene(Document document, const SceneRequest& request, Catalog& catalog, Log& log,
                 Problems& problems) {
    return SceneReader(request, catalog, log, problems).read(std::move(document));
}

Scene load_scene(const SceneRequest& request, Catalog& catalog, Log& log) {
    Problems problems;
    Scene scene =
        read_scene(read_document(request, catalog, problems), request, catalog, log, problems);
    problems.raise();
    return scene;
}

} // namespace dio
