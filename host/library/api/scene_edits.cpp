#include "scene_edits.hpp"

#include "core/base/words.hpp"
#include "core/params/toml_reader.hpp"
#include "core/scene/merge.hpp"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace dio {
namespace {

using Json = nlohmann::ordered_json;

constexpr const char* unset_mark = "\n";

void erase_marked(Node& node) {
    std::erase_if(node.items, [](const Node& item) { return item.place.file == unset_mark; });
    for (Node& item : node.items)
        erase_marked(item);
}

Json to_json(std::span<const ParamSpec> specs, const Record& record);

Json to_json(const ParamSpec& spec, const Value& value) {
    if ((spec.optional && !value.is_set) || (spec.type == DIO_PATH && value.text.empty()))
        return nullptr;
    Json items = Json::array();
    switch (spec.type) {
    case DIO_BOOL: return value.numbers[0] != 0;
    case DIO_INT: return static_cast<int64_t>(value.numbers[0]);
    case DIO_ENUM: return spec.choices.at(static_cast<size_t>(value.numbers[0]));
    case DIO_STRING:
    case DIO_PATH: return value.text;
    case DIO_LIST:
        for (const Record& record : value.records)
            items.push_back(to_json(spec.fields, record));
        return items;
    default:
        for (const double number : std::span(value.numbers).first(spec.components()))
            items.push_back(number);
        return items.size() == 1 ? Json(value.numbers[0]) : items;
    }
}

Json to_json(std::span<const ParamSpec> specs, const Record& record) {
    Json table = Json::object();
    for (size_t index = 0; index < specs.size(); ++index)
        table[specs[index].name] = to_json(specs[index], record.values[index]);
    return table;
}

} // namespace

void set_key(Node& scene, const std::string& target, const std::optional<std::string>& value) {
    const Place place{value ? target + " = " + *value : target};
    Problems problems;
    set_value(scene, target, value ? parse_loose_value(*value, place) : Node{.place = {unset_mark}},
              problems);
    problems.raise();
    if (!value) erase_marked(scene);
}

void add_new_entry(Node& scene, const std::string& keys) {
    Node entry = parse_toml(keys, "the new entry");
    if (scene.find("plugin") == nullptr) scene.put({.kind = Node::Kind::array, .key = "plugin"});
    std::vector<Node>& entries = scene.find("plugin")->items;
    const std::string id = entry_id(entry);
    if (std::ranges::count(entries, id, entry_id) > 0)
        throw InputError(fmt::format(
            "the id \"{0}\" is taken; give the new entry its own, such as id = \"{0}2\"", id));
    entries.push_back(std::move(entry));
}

void remove_entry(Node& scene, const std::string& id) {
    Node* entries = scene.find("plugin");
    std::vector<std::string> ids;
    if (entries != nullptr)
        std::ranges::transform(entries->items, std::back_inserter(ids), entry_id);
    if (entries == nullptr || std::erase_if(entries->items, [&](const Node& entry) {
                                  return entry_id(entry) == id;
                              }) == 0)
        throw InputError(fmt::format("the scene has no entry \"{}\"{}", id, suggest(id, ids)));

    const auto is_its = [&](const Node& node) {
        const std::string name =
            node.kind == Node::Kind::table ? node.string_at("target") : node.text;
        return name == id || name.starts_with(id + ".");
    };
    for (const char* list : {"track", "order"})
        if (Node* found = scene.find(list)) std::erase_if(found->items, is_its);
    if (Node* rules = scene.find("passes"))
        for (Node& names : rules->items)
            std::erase_if(names.items, is_its);
}

ReadValue read_value(const Scene& scene, const std::string& target) {
    std::vector<std::string> parts = split_target(target);
    const std::vector<std::string> ids = collect(scene.sections, &Section::id);
    const std::string first = parts.empty() ? "" : parts[0];
    if (parts.size() == 1 && find_param(scene["scene"].specs, first))
        parts.insert(parts.begin(), "scene");
    else if (std::ranges::count(ids, first) == 0)
        throw InputError(fmt::format("the scene has no \"{}\"{}", first, suggest(first, ids)));

    Json json = to_json(scene[parts[0]].specs, scene[parts[0]].record);
    for (const std::string& part : std::span(parts).subspan(1)) {
        const auto index = parse_index(part) ? parse_index(part) : parse_axis(part, json.size());
        if (json.is_array() && index && *index < json.size()) {
            json = Json(json[*index]);
        } else if (json.contains(part)) {
            json = Json(json[part]);
        } else {
            std::vector<std::string> keys;
            for (const auto& member : json.items())
                if (json.is_object()) keys.push_back(member.key());
            throw InputError(target,
                             fmt::format("there is no \"{}\"{}", part, suggest(part, keys)));
        }
    }

    ReadValue value{.json = json.dump(-1, ' ', false, Json::error_handler_t::replace)};
    const Json items = json.is_array() ? json : Json::array({json});
    for (size_t index = 0; index < std::min(items.size(), value.numbers.size()); ++index)
        value.numbers[index] = items[index].is_number() ? items[index].get<double>()
                               : items[index] == true   ? 1
                                                        : 0;
    return value;
}

} // namespace dio
