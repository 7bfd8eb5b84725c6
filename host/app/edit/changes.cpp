#include "changes.hpp"

#include "core/base/problems.hpp"
#include "core/base/words.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace dio {
namespace {

constexpr double least_gap = 0.02; // Seconds between two keys.

} // namespace

Thing add_entry(Scene& scene, const std::shared_ptr<const PluginType>& plugin) {
    constexpr size_t most_entries = 255;
    if (scene.entries().size() == most_entries)
        throw InputError("a scene has at most 255 plugin entries");
    std::string stem = plugin->name;
    std::ranges::replace_if(
        stem, [](char letter) { return !is_word_character(letter) && letter != '-'; }, '_');
    const std::vector<std::string> reserved = top_level_keys();
    std::string id = stem;
    for (int number = 2;
         Fields::of(scene, {id}) || std::ranges::count(reserved, id) > 0 || id == "diorama";
         ++number)
        id = stem + std::to_string(number);
    scene.sections.push_back({id, plugin->params, default_record(plugin->params), plugin});
    return {id};
}

void remove_entry(Scene& scene, const std::string& id) {
    const auto is_its = [&](const std::string& name) {
        return name == id || name.starts_with(id + ".");
    };
    std::erase_if(scene.tracks, [&](const Track& track) { return is_its(track.target.text()); });
    std::erase_if(scene.keys, [&](const KeyBinding& key) { return is_its(key.target.text()); });
    std::erase_if(scene.pass_rules.order, is_its);
    std::erase_if(scene.pass_rules.disable, is_its);
    std::erase_if(scene.sections,
                  [&](const Section& entry) { return entry.plugin && entry.id == id; });
}

Thing add_record(Scene& scene, const Thing& list, const Record& record) {
    Section& section = scene[list.id];
    const size_t index = list.list.value_or(0);
    const ParamSpec& spec = section.specs[index];
    Value& value = section.record.values[index];
    if (spec.has_range() && static_cast<double>(value.records.size()) >= spec.max)
        throw InputError(fmt::format("{}.{} holds at most {}", list.id, spec.name, spec.max));
    value.records.push_back(record);
    value.is_set = true;
    section.touch();
    return {list.id, index, value.records.size() - 1};
}

void remove_thing(Scene& scene, const Thing& thing) {
    if (!thing.list) return remove_entry(scene, thing.id);
    Section& section = scene[thing.id];
    const ParamSpec& spec = section.specs[*thing.list];
    std::vector<Record>& records = section.record.values[*thing.list].records;
    if (static_cast<double>(records.size()) <= spec.min)
        throw InputError(fmt::format("{}.{} holds at least {}", thing.id, spec.name, spec.min));

    // What names a later record follows it up the list.
    const auto follow = [&](auto& items) {
        const auto number_of = [&](const std::vector<std::string>& parts) {
            return parts.size() > 3 && parts[0] == thing.id && parts[1] == spec.name
                       ? parse_index(parts[2])
                       : std::nullopt;
        };
        std::erase_if(items, [&](const auto& item) {
            return number_of(split_target(item.target.text())) == thing.record;
        });
        for (auto& item : items) {
            const std::vector<std::string> parts = split_target(item.target.text());
            if (const auto number = number_of(parts); number && *number > thing.record)
                item.target = ValuePath(fmt::format("{}.{}[{}].{}", parts[0], parts[1], *number - 1,
                                                    join(std::span(parts).subspan(3), ".")),
                                        scene.sections);
        }
    };
    follow(scene.tracks);
    follow(scene.keys);
    records.erase(records.begin() + static_cast<std::ptrdiff_t>(thing.record));
    section.touch();
}

void set_key(Scene& scene, const std::string& target, double at) {
    const ValuePath path(target, scene.sections);
    auto track = std::ranges::find(scene.tracks, split_target(target),
                                   [](const Track& it) { return split_target(it.target.text()); });
    if (track == scene.tracks.end()) track = scene.tracks.insert(track, {path, {}});
    std::erase_if(track->keys,
                  [at](const TrackKey& key) { return std::abs(key.at - at) < least_gap; });
    track->keys.insert(std::ranges::upper_bound(track->keys, at, {}, &TrackKey::at),
                       {at, path.get(scene.sections)});
}

void remove_key(Scene& scene, size_t track, size_t key) {
    std::vector<TrackKey>& keys = scene.tracks.at(track).keys;
    keys.erase(keys.begin() + static_cast<std::ptrdiff_t>(key));
    std::erase_if(scene.tracks, [](const Track& it) { return it.keys.empty(); });
}

void move_key(Track& track, size_t key, double at) {
    const double earliest = key > 0 ? track.keys[key - 1].at + least_gap : 0;
    const double latest = key + 1 < track.keys.size() ? track.keys[key + 1].at - least_gap : 1e9;
    if (earliest <= latest) track.keys[key].at = std::clamp(at, earliest, latest);
}

bool have_same_tracks(const Scene& a, const Scene& b) {
    return std::ranges::equal(a.tracks, b.tracks, [](const Track& one, const Track& other) {
        return one.target.text() == other.target.text() &&
               std::ranges::equal(one.keys, other.keys, [](const TrackKey& x, const TrackKey& y) {
                   return x.at == y.at && x.value == y.value;
               });
    });
}

} // namespace dio
