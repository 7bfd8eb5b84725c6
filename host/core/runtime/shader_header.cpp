#include "shader_header.hpp"

#include "core/base/words.hpp"
#include "core/params/binding.hpp"
#include "core/params/declaration.hpp"
#include "core/params/toml_reader.hpp"
#include "core/shaders/composer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace dio {
namespace {

constexpr std::string_view header_start = "/* diorama";

/// Binds the keys that have a spec, and allows `other_keys` for the caller to read.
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

dio_type implied_type(const Node& table) {
    if (table.find("choices") != nullptr) return DIO_ENUM;
    if (table.find("fields") != nullptr) return DIO_LIST;
    const Node* value = table.find("default");
    switch (value != nullptr ? value->kind : Node::Kind::number) {
    case Node::Kind::boolean: return DIO_BOOL;
    case Node::Kind::array: return value->items.size() == 2 ? DIO_VEC2 : DIO_VEC3;
    case Node::Kind::string: return value->text.starts_with('#') ? DIO_COLOR : DIO_STRING;
    default: return DIO_FLOAT;
    }
}

/// All but the default, the choices and the fields, whose types depend on these.
ParamSpec read_attributes(const Node& table, Problems& problems) {
    std::vector<std::string> types;
    for (dio_type type = 0; type <= DIO_LIST; ++type)
        types.emplace_back(type_name(type));
    const std::vector<ParamSpec> keys{
        {"help", "", DIO_STRING},   {"type", "", DIO_ENUM, {}, 0, 0, "", types},
        {"range", "", DIO_VEC2},    {"unit", "", DIO_STRING},
        {"required", "", DIO_BOOL}, {"optional", "", DIO_BOOL},
        {"cyclic", "", DIO_BOOL}};
    const Record record = bind_keys(table, keys, "default choices fields", table.key, problems);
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
    if (spec.type == DIO_LIST &&
        (spec.fields.empty() || spec.max < 1 || spec.max > longest_shader_array))
        return fmt::format("needs fields, and a range of lengths within [0, {}]",
                           longest_shader_array);
    return "";
}

std::vector<ParamSpec> read_declarations(const Node* params, bool in_list, Problems& problems,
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
        spec.fields = read_declarations(table.find("fields"), true, problems, home);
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

} // namespace

bool has_shader_header(const fs::path& file) {
    try {
        return read_text(file, max_shader_file).find(header_start) != std::string::npos;
    } catch (const InputError&) {
        return false;
    }
}

ShaderHeader read_shader_header(std::string_view text, const fs::path& file,
                                const Installation& home) {
    const size_t start = text.find(header_start);
    const size_t end = text.find("*/", start);
    if (end == std::string_view::npos)
        throw InputError(file,
                         "a shader plugin starts with a comment from \"/* diorama\" to \"*/\"");
    // Blanking what comes before keeps lines and columns true.
    std::string toml(text.substr(0, end));
    for (char& character : std::span(toml).first(start + header_start.size()))
        if (character != '\n') character = ' ';
    const Node root = parse_toml(toml, file);

    Problems problems;
    const std::vector<ParamSpec> keys{{"help", "", DIO_STRING},
                                      {"stage", "", DIO_ENUM, {}, 0, 0, "", {"post", "display"}},
                                      {"priority", "", DIO_INT}};
    const Record record = bind_keys(root, keys, "params", "the header", problems);
    constexpr std::array<dio_stage, 2> effect_stages{DIO_STAGE_POST, DIO_STAGE_DISPLAY};
    ShaderHeader header{record.values[0].text,
                        effect_stages.at(static_cast<size_t>(record.values[1].numbers[0])),
                        static_cast<int32_t>(record.values[2].numbers[0]),
                        read_declarations(root.find("params"), false, problems, home)};
    problems.raise();
    return header;
}

} // namespace dio
