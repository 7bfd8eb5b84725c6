#include "scene_schema.hpp"

#include "app/save/toml_writer.hpp"
#include "app/system/console.hpp"
#include "app/system/platform.hpp"
#include "core/scene/document.hpp"
#include "core/scene/host_tables.hpp"
#include "scene_options.hpp"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace dio {
namespace {

using Schema = nlohmann::json;

/// The parts of a scene that no parameter declares.
constexpr const char* fixed_schema = R"({
  "$schema": "http://json-schema.org/draft-07/schema#",
  "title": "Diorama scene",
  "type": "object",
  "additionalProperties": false,
  "definitions": {
    "passes": { "type": ["array", "string"], "items": { "type": "string" } },
    "action": {
      "type": "object",
      "additionalProperties": false,
      "properties": {
        "toggle": { "type": "string", "description": "ID.KEY to switch back and forth" },
        "set": { "type": "string", "description": "ID.KEY to set to `value`" },
        "change": { "type": "string", "description": "ID.KEY to change while the key is held" },
        "value": {},
        "per_second": { "type": ["number", "array"] },
        "help": { "type": "string" }
      }
    }
  },
  "properties": {
    "extends": { "type": "string", "description": "A scene file or bundled scene to start from" },
    "order": {
      "type": "array",
      "description": "The ids of the entries that go first, in this order",
      "items": { "type": "string" }
    },
    "plugin": {
      "type": "array",
      "description": "The plugins, in the order that their passes run within a stage",
      "items": { "type": "object", "properties": {
        "name": { "type": "string", "description": "The plugin" },
        "id": { "type": "string", "description": "Tells instances apart; by default the name" }
      } }
    },
    "passes": {
      "type": "object",
      "additionalProperties": false,
      "properties": {
        "order": { "$ref": "#/definitions/passes" },
        "disable": { "$ref": "#/definitions/passes" }
      }
    },
    "keys": {
      "type": "object",
      "additionalProperties": { "anyOf": [
        { "$ref": "#/definitions/action" },
        { "type": "array", "items": { "$ref": "#/definitions/action" } }
      ] }
    },
    "track": { "type": "array", "items": {
      "type": "object",
      "additionalProperties": false,
      "required": ["target", "keys"],
      "properties": {
        "target": { "type": "string", "description": "ID.KEY to animate" },
        "keys": { "type": "array", "minItems": 1, "items": {
          "type": "object",
          "additionalProperties": false,
          "required": ["at", "value"],
          "properties": { "at": { "type": "number", "minimum": 0 }, "value": {} }
        } }
      }
    } }
  }
})";

Schema table_schema(std::span<const ParamSpec> specs, bool is_record = false);

Schema value_schema(const ParamSpec& spec) {
    Schema number{{"type", spec.type == DIO_INT ? "integer" : "number"}};
    if (spec.has_range()) number.update({{"minimum", spec.min}, {"maximum", spec.max}});
    Schema array{{"type", "array"},
                 {"items", number},
                 {"minItems", spec.components()},
                 {"maxItems", spec.components()}};
    switch (spec.type) {
    case DIO_BOOL: return {{"type", "boolean"}};
    case DIO_ENUM: return {{"enum", spec.choices}};
    case DIO_STRING:
    case DIO_PATH: return {{"type", "string"}};
    case DIO_VEC2:
    case DIO_VEC3:
    case DIO_VEC4: return array;
    case DIO_COLOR:
    case DIO_RGBA:
        array.update({{"type", Schema::array({"array", "string"})},
                      {"pattern",
                       spec.type == DIO_COLOR ? "^#[0-9a-fA-F]{6}$" : "^#([0-9a-fA-F]{2}){3,4}$"}});
        return array;
    case DIO_LIST:
        array.update({{"items", table_schema(spec.fields, true)},
                      {"minItems", static_cast<int>(spec.min)},
                      {"maxItems", static_cast<int>(spec.max)}});
        if (!spec.has_range()) array.erase("maxItems");
        return array;
    default: return number;
    }
}

/// Only a record of a list must be complete: any other table may add to one that it extends.
Schema table_schema(std::span<const ParamSpec> specs, bool is_record) {
    Schema table{{"type", "object"}, {"additionalProperties", false}};
    for (const ParamSpec& spec : specs) {
        Schema& property = table["properties"][spec.name] = value_schema(spec);
        property["description"] =
            spec.unit.empty() ? spec.help : spec.help + " (" + spec.unit + ")";
        if (spec.required && is_record) table["required"].push_back(spec.name);
        if (spec.required || spec.optional || spec.type == DIO_LIST) continue;
        // These values are spelt the same in TOML and JSON.
        property["default"] = Schema::parse(to_toml(spec, default_record({&spec, 1}).values[0]));
    }
    return table;
}

Schema entry_rule(const PluginType& plugin) {
    Schema rule{{"then", table_schema(plugin.params)}};
    rule["if"]["properties"]["name"]["const"] = plugin.name;
    rule["if"]["required"].push_back("name");
    rule["then"]["properties"]["name"]["description"] = plugin.help;
    rule["then"]["properties"]["id"] = true;
    return rule;
}

} // namespace

std::string scene_schema(Catalog& catalog) {
    Schema schema = Schema::parse(fixed_schema);
    Schema& keys = schema["properties"];
    keys["extends"]["examples"] = bundled_scene_names(installation());
    for (const HostTable& table : host_tables()) {
        Schema declared = table_schema(table.specs);
        declared["description"] = table.help;
        if (table.id == std::string_view("scene"))
            keys.update(declared["properties"]);
        else
            keys[table.id] = declared;
    }

    // Names are examples and not an enum, since a scene may have shader plugins beside it.
    Schema& entry = keys["plugin"]["items"];
    entry["properties"]["name"]["examples"] = catalog.names();
    Console log;
    for (const auto& plugin : load_all(catalog, log))
        entry["allOf"].push_back(entry_rule(*plugin));
    return schema.dump(2, ' ', false, Schema::error_handler_t::replace) + '\n';
}

} // namespace dio
