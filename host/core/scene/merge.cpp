#include "merge.hpp"

#include "core/base/words.hpp"
#include "core/params/toml_reader.hpp"
#include "host_tables.hpp"
#include "value_path.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace dio {
namespace {

constexpr const char* assignment_rule = "write ID.KEY=VALUE, such as camera.fov=70";

bool is_array(const Node* node) {
    return node != nullptr && node->kind == Node::Kind::array;
}

/// The item that "1" or "y" names, of `count`.
std::optional<size_t> parse_item(const std::string& part, size_t count) {
    const auto index = parse_index(part);
    return index ? index : parse_axis(part, count);
}

bool is_same_part(const std::string& a, const std::string& b) {
    const auto item = parse_item(a, 3);
    return a == b || (item && item == parse_item(b, 3));
}

/// Removes the tracks on a target or on any part of it, and with `and_whole` those on what the
/// target is a part of.
void end_tracks(Node& scene, const std::string& target, bool and_whole = false) {
    Node* tracks = scene.find("track");
    if (!is_array(tracks)) return;
    const std::vector<std::string> ended = split_target(target);
    std::erase_if(tracks->items, [&](const Node& track) {
        const std::vector<std::string> parts = split_target(track.string_at("target"));
        const auto [in_target, in_track] = std::ranges::mismatch(ended, parts, is_same_part);
        return in_target == ended.end() || (and_whole && !parts.empty() && in_track == parts.end());
    });
}

void merge_table(Node& scene, Node& base, Node overlay, const std::string& id) {
    for (Node& member : overlay.items) {
        end_tracks(scene, id + "." + member.key);
        base.put(std::move(member));
    }
}

Node* find_entry(Node& scene, const std::string& id) {
    Node* entries = scene.find("plugin");
    if (!is_array(entries)) return nullptr;
    const auto found = std::ranges::find(entries->items, id, entry_id);
    return found == entries->items.end() ? nullptr : &*found;
}

void merge_entries(Node& base, Node entries) {
    for (Node& entry : entries.items) {
        const std::string id = entry_id(entry);
        Node* old = id.empty() ? nullptr : find_entry(base, id);
        const std::string name = entry.string_at("name");
        if (old == nullptr)
            base.find("plugin")->items.push_back(std::move(entry));
        else if (!name.empty() && name != old->string_at("name"))
            *old = std::move(entry);
        else
            merge_table(base, *old, std::move(entry), id);
    }
}

/// The table or entry that the first part of a target names.
Node& section_for(Node& scene, const std::string& id, const Place& place) {
    if (Node* entry = find_entry(scene, id)) return *entry;
    std::vector<std::string> ids = table_names();
    if (std::ranges::count(ids, id) > 0)
        return scene.find(id) != nullptr ? *scene.find(id) : scene.put({.key = id, .place = place});
    if (const Node* entries = scene.find("plugin"))
        for (const Node& entry : entries->items)
            ids.push_back(entry_id(entry));
    throw InputError(place.text(), fmt::format("the scene has no \"{}\"{}", id, suggest(id, ids)));
}

Node& descend(Node& node, const std::string& part, const Place& place) {
    if (node.kind == Node::Kind::table)
        return node.find(part) != nullptr ? *node.find(part)
                                          : node.put({.key = part, .place = place});
    const auto index = parse_item(part, node.items.size());
    if (!index || node.kind != Node::Kind::array || *index >= node.items.size())
        throw InputError(place.text(), fmt::format("\"{}\" is {}, which has no [{}]; counting "
                                                   "starts at 0",
                                                   node.key, node.describe(), part));
    return node.items[*index];
}

} // namespace

std::string entry_id(const Node& entry) {
    if (entry.find("id") != nullptr) return entry.string_at("id");
    const std::vector<std::string> words = split(entry.string_at("name"), " .");
    return words.size() > 1 ? lower_case(join(words, "_")) : entry.string_at("name");
}

void add_entry(Node& scene, const std::string& name) {
    const Place place{"--with"};
    const Node entry{.place = place,
                     .items = {{Node::Kind::string, "name", place, 0, name},
                               {Node::Kind::boolean, "enabled", place, 1}}};
    merge_scene(scene, {.items = {{.kind = Node::Kind::array, .key = "plugin", .items = {entry}}}});
}

void merge_scene(Node& base, Node overlay) {
    // Tracks last: the overlay's own values do not end them.
    std::stable_partition(overlay.items.begin(), overlay.items.end(),
                          [](const Node& node) { return node.key != "track"; });
    for (Node& member : overlay.items) {
        const std::string key = member.key;
        if (base.find(key) == nullptr && member.kind == Node::Kind::table)
            base.put({.key = key, .place = member.place});
        Node* old = base.find(key);
        const bool both_arrays = is_array(old) && is_array(&member);

        if (both_arrays && key == "plugin") {
            merge_entries(base, std::move(member));
        } else if (both_arrays && key == "track" && !member.items.empty()) {
            for (const Node& track : member.items)
                end_tracks(base, track.string_at("target"));
            std::ranges::move(member.items, std::back_inserter(old->items));
        } else if (old != nullptr && old->kind == Node::Kind::table && member.kind == old->kind) {
            merge_table(base, *old, std::move(member), key);
        } else {
            base.put(std::move(member));
        }
    }
}

void set_value(Node& scene, const std::string& target, Node value, Problems& problems) {
    const Place place = value.place;
    const std::vector<std::string> parts = split_target(target);
    constexpr size_t most_parts = 5;
    try {
        if (parts.empty() || parts.size() > most_parts)
            throw InputError(place.text(), assignment_rule);
        Node* node = parts.size() == 1 ? &descend(scene, parts[0], place)
                                       : &section_for(scene, parts[0], place);
        for (const std::string& part : std::span(parts).subspan(1))
            node = &descend(*node, part, place);
        value.key = node->key;
        *node = std::move(value);
        end_tracks(scene, target, true);
    } catch (const InputError& error) {
        problems.add(error.what());
    }
}

void apply_override(Node& scene, const std::string& assignment, Problems& problems) {
    const Place place{"--set " + assignment};
    const size_t equals = assignment.find('=');
    if (equals == std::string::npos) return problems.add(place, assignment_rule);
    try {
        set_value(scene, std::string(trim(assignment.substr(0, equals))),
                  parse_loose_value(std::string(trim(assignment.substr(equals + 1))), place),
                  problems);
    } catch (const InputError& error) {
        problems.add(error.what());
    }
}

} // namespace dio
