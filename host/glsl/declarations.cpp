#include "declarations.hpp"

#include "core/base/words.hpp"
#include "core/params/declaration.hpp"

#include <diorama/resources.h>

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace dio {
namespace {

dio_type implied_type(const Node& table) {
    if (table.find("choices") != nullptr) return DIO_ENUM;
    if (table.find("fields") != nullptr) return DIO_LIST;
    if (table.find("texture") != nullptr) return DIO_PATH;
    const Node* value = table.find("default");
    switch (value != nullptr ? value->kind : Node::Kind::number) {
    case Node::Kind::boolean: return DIO_BOOL;
    case Node::Kind::array:
        return value->items.size() == 2 ? DIO_VEC2 : value->items.size() == 4 ? DIO_VEC4 : DIO_VEC3;
    case Node::Kind::string:
        return !value->text.starts_with('#') ? DIO_STRING
               : value->text.size() == 9     ? DIO_RGBA
                                             : DIO_COLOR;
    default: return DIO_FLOAT;
    }
}

/// All but the default, the choices and the fields, whose types depend on these.
ParamSpec read_attributes(const Node& table, Problems& problems) {
    std::vector<std::string> types;
    for (dio_type type = 0; type <= DIO_RGBA; ++type)
        types.emplace_back(type_name(type));
    const std::vector<ParamSpec> keys{
        {"help", "", DIO_STRING},   {"type", "", DIO_ENUM, {}, 0, 0, "", types},
        {"range", "", DIO_VEC2},    {"unit", "", DIO_STRING},
        {"required", "", DIO_BOOL}, {"optional", "", DIO_BOOL},
        {"cyclic", "", DIO_BOOL}};
    const Record record = bind_keys(table, keys, "default choices codes fields texture flip clamp",
                                    table.key, problems);
    const auto key = [&](const char* name) { return record.values[*find_param(keys, name)]; };
    return {.name = table.key,
            .help = key("help").text,
            .type = key("type").is_set ? static_cast<dio_type>(key("type").numbers[0])
                                       : implied_type(table),
            .min = key("range").numbers[0],
            .max = key("range").numbers[1],
            .unit = key("unit").text,
            .required = key("required").numbers[0] != 0,
            .optional = key("optional").numbers[0] != 0,
            .cyclic = key("cyclic").numbers[0] != 0};
}

/// As fault_of, with what a parameter needs in order to become uniforms.
std::string fault_in_shader(const ParamSpec& spec, bool in_list) {
    if (std::string fault = fault_of(spec, in_list); !fault.empty()) return fault;
    if (in_list && spec.components() == 0) return "is in a list, whose fields are made of numbers";
    if (!std::ranges::all_of(spec.choices, fits_in_glsl_name))
        return R"(needs choices of one word each, such as ["soft", "hard"])";
    if (!spec.codes.empty() && spec.codes.size() != spec.choices.size())
        return "needs a code for each choice";
    if (spec.type == DIO_LIST &&
        (spec.fields.empty() || spec.max < 1 || spec.max > longest_shader_array))
        return fmt::format("needs fields, and a range of lengths within [0, {}]",
                           longest_shader_array);
    return "";
}

std::vector<ParamSpec> read_params(const Node* params, bool in_list, Problems& problems,
                                   const Installation& home) {
    std::vector<ParamSpec> specs;
    if (params == nullptr) return specs;
    if (params->kind != Node::Kind::table)
        throw InputError(params->place.text(), params->key + " must be a table of parameters");
    for (const Node& written : params->items) {
        Node table = written;
        if (written.kind != Node::Kind::table) { // `strength = 0.5` gives only the default.
            table = {.key = written.key, .place = written.place, .items = {written}};
            table.items.front().key = "default";
        }
        ParamSpec spec = read_attributes(table, problems);
        if (const Node* choices = table.find("choices"))
            spec.choices = collect(choices->items, &Node::text);
        if (const Node* codes = table.find("codes"))
            for (const Node& code : codes->items)
                spec.codes.push_back(code.number);
        spec.fields = read_params(table.find("fields"), true, problems, home);
        if (const std::string fault = fault_in_shader(spec, in_list); !fault.empty()) {
            problems.add(table.place, fmt::format("\"{}\" {}", spec.name, fault));
            continue;
        }
        spec.value = spec.constrain({});
        if (const Node* given = table.find("default")) {
            const Value value =
                bind_value(*given, spec, "the default of " + spec.name, problems, home);
            spec.value = value.numbers;
            spec.text = value.text;
            if (spec.type == DIO_LIST) problems.add(given->place, "a list has no default");
        }
        specs.push_back(std::move(spec));
    }
    return specs;
}

/// `owner` is "self_", or what the fields of a list start with.
std::string uniforms_of(const Declarations& declared, std::span<const ParamSpec> specs,
                        const std::string& owner, const std::string& brackets = "") {
    constexpr std::array types{"float", "int", "bool",      "vec2", "vec3", "vec3",
                               "int",   "int", "sampler2D", "",     "vec4", "vec4"};
    std::string glsl;
    for (const ParamSpec& spec : specs) {
        const std::string name = owner + spec.name;
        if (spec.type == DIO_LIST)
            glsl += uniforms_of(declared, spec.fields, name + "_",
                                fmt::format("[{}]", static_cast<int>(spec.max)));
        else if (spec.type == DIO_STRING)
            glsl += fmt::format("uniform int {}[{}];\n", name, longest_shader_array);
        else if (spec.type == DIO_PATH &&
                 (declared.texture_flags.at(spec.name) & DIO_TEXTURE_VOLUME) != 0)
            glsl += fmt::format("uniform sampler3D {};\n", name);
        else
            glsl += fmt::format("uniform {} {}{};\n", types.at(spec.type), name, brackets);
        if (spec.type == DIO_LIST || spec.type == DIO_STRING)
            glsl += fmt::format("uniform int {}_count;\n", name);
        if (spec.optional || spec.type == DIO_PATH)
            glsl += fmt::format("uniform bool {}_is_set{};\n", name, brackets);
        for (size_t index = 0; index < spec.choices.size(); ++index)
            glsl += fmt::format("const int {}_{} = {};\n", name, spec.choices[index], index);
    }
    return glsl;
}

} // namespace

Record bind_keys(Node table, std::span<const ParamSpec> specs, std::string_view other_keys,
                 const std::string& owner, Problems& problems) {
    const std::string known = join(collect(specs, &ParamSpec::name), " ").append(" ") += other_keys;
    reject_unknown(table, split(known), owner, "key", problems);
    std::erase_if(table.items, [&](const Node& member) { return !find_param(specs, member.key); });
    return bind_record(table, specs, owner, problems);
}

bool fits_in_glsl_name(const std::string& word) {
    return !word.empty() && std::ranges::all_of(word, is_word_character) &&
           ("_" + word + "_").find("__") == std::string::npos;
}

Declarations read_declarations(const Node* params, Problems& problems, const Installation& home) {
    Declarations declared{read_params(params, false, problems, home)};
    const ParamSpec use{"texture", "", DIO_ENUM, {}, 0, 0, "", {"color", "data", "volume"}};
    constexpr std::array<uint32_t, 3> flags{0, DIO_TEXTURE_DATA,
                                            DIO_TEXTURE_DATA | DIO_TEXTURE_VOLUME};
    for (const ParamSpec& spec : declared.params) {
        if (spec.type != DIO_PATH) continue;
        const Node& table = *params->find(spec.name);
        const auto number = [&](const ParamSpec& key) {
            const Node* given = table.find(key.name);
            return given != nullptr ? static_cast<uint32_t>(
                                          bind_value(*given, key, key.name, problems).numbers[0])
                                    : 0;
        };
        declared.texture_flags[spec.name] = flags.at(number(use)) |
                                            number({"flip", "", DIO_BOOL}) * DIO_TEXTURE_FLIP |
                                            number({"clamp", "", DIO_BOOL}) * DIO_TEXTURE_CLAMP;
    }
    return declared;
}

std::string declare_uniforms(const Declarations& declared) {
    return uniforms_of(declared, declared.params, "self_");
}

} // namespace dio
