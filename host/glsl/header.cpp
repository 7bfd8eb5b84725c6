#include "header.hpp"

#include "core/params/toml_reader.hpp"
#include "formula.hpp"

#include <diorama/extensions/history.h>
#include <diorama/gl.h>

#include <fmt/format.h>

namespace dio {
namespace {

constexpr size_t most_buffers = 24;
constexpr size_t most_fields = 16;

/// The values of one table of the header.
class Keys {
public:
    Keys(const Node& table, std::vector<ParamSpec> specs, std::string_view others,
         Problems& problems)
        : specs_(std::move(specs)) {
        const std::string owner = table.key.empty() ? "the header" : table.key;
        if (table.kind != Node::Kind::table)
            throw InputError(table.place.text(), owner + " must be a table, as in { key = 1 }");
        record_ = bind_keys(table, specs_, others, owner, problems);
    }

    const Value& operator[](std::string_view name) const {
        return record_.values[find_param(specs_, name).value_or(0)];
    }
    size_t whole(std::string_view name) const {
        return static_cast<size_t>((*this)[name].numbers[0]);
    }
    bool flag(std::string_view name) const { return whole(name) != 0; }

private:
    std::vector<ParamSpec> specs_;
    Record record_;
};

/// A shape's box is for the scene to place, so [shape] gives the defaults of three parameters.
void add_shape_params(Node& root, Problems& problems) {
    const Node shape = *root.find("shape");
    const Keys keys(shape, {}, "position size on", problems);
    Node params = parse_toml(R"(
        position = { default = [0, 0, 0], range = [-1e8, 1e8], unit = "m", help = "The middle of its box" }
        size = { default = [2, 2, 2], range = [0.001, 1e5], unit = "m", help = "Of its box" }
        on = { choices = ['nothing', 'land', 'water'], help = "Makes y a height above that" })",
                             "[shape]");
    for (Node given : shape.items)
        if (Node* param = params.find(std::exchange(given.key, "default")))
            param->put(std::move(given));
    for (const Node& own :
         root.find("params") != nullptr ? root.find("params")->items : std::vector<Node>()) {
        if (params.find(own.key) != nullptr)
            problems.add(
                own.place,
                fmt::format("a shape has \"{}\" already; give its default in [shape]", own.key));
        params.put(own);
    }
    params.key = "params";
    root.put(std::move(params));
}

/// Reads the tables that may name parameters.
struct Parts {
    std::span<const ParamSpec> params;
    Problems& problems;

    std::string formula(const Node* node, const char* otherwise) const {
        if (node == nullptr) return otherwise;
        std::string text =
            node->kind == Node::Kind::number ? fmt::format("{}", node->number) : node->text;
        try {
            Formula(text, params).value(default_record(params), {1, 1});
        } catch (const InputError& error) {
            problems.add(node->place, error.what());
        }
        return text;
    }

    BufferSpec buffer(const Node& table) const {
        constexpr std::array<uint32_t, 7> formats{GL_RGBA16F, GL_RGBA32F, GL_RGBA8, GL_RG16F,
                                                  GL_RG32F,   GL_R16F,    GL_R32F};
        const Keys keys(table,
                        {{"format",
                          "",
                          DIO_ENUM,
                          {},
                          0,
                          0,
                          "",
                          {"rgba16f", "rgba32f", "rgba8", "rg16f", "rg32f", "r16f", "r32f"}},
                         {"scale", "", DIO_FLOAT, {1}, 0.001, 4},
                         {"stage", "", DIO_ENUM, {}, 0, 0, "", {"effect", "prepare"}},
                         {"history", "", DIO_INT, {}, 1, DIO_MOST_WARM_UP},
                         {"layer", "", DIO_BOOL}},
                        "size", problems);
        if (!fits_in_glsl_name(table.key) || find_param(params, table.key))
            problems.add(table.place, "a buffer needs a name of one word, which no parameter has");
        BufferSpec spec{table.key,
                        formats.at(keys.whole("format")),
                        {},
                        keys.flag("stage"),
                        keys.flag("layer")};
        if (keys["history"].is_set) spec.warm_up = keys.whole("history");

        const Node* size = table.find("size");
        if (size != nullptr && size->items.size() != 2)
            throw InputError(size->place.text(), "size is a width and a height");
        for (const size_t axis : {0, 1})
            spec.size[axis] =
                size != nullptr ? formula(&size->items[axis], "")
                                : fmt::format("round(view_{} * {})", axis == 0 ? "width" : "height",
                                              keys["scale"].numbers[0]);
        return spec;
    }

    MeshSpec mesh(const Node& table) const {
        const Keys keys(table,
                        {{"two_sided", "", DIO_BOOL},
                         {"transparent", "", DIO_BOOL},
                         {"casts_shadow", "", DIO_BOOL, {1}}},
                        "vertices instances", problems);
        if (table.find("vertices") == nullptr)
            problems.add(table.place, "a mesh needs `vertices`: three for each triangle");
        return {formula(table.find("vertices"), "3"), formula(table.find("instances"), "1"),
                keys.flag("two_sided"), keys.flag("transparent"), keys.flag("casts_shadow")};
    }

    StateSpec state(const Node& table) const {
        const Keys keys(table, {}, "count fields", problems);
        StateSpec spec{formula(table.find("count"), "1")};
        const ParamSpec type{"", "", DIO_ENUM, {}, 0, 0, "", {"float", "vec2", "vec3", "vec4"}};
        for (const Node& field :
             table.find("fields") != nullptr ? table.find("fields")->items : std::vector<Node>()) {
            if (!fits_in_glsl_name(field.key))
                problems.add(field.place, "a field needs a name of one word");
            spec.fields.emplace_back(field.key,
                                     1 + bind_value(field, type, field.key, problems).numbers[0]);
        }
        if (spec.fields.empty() || spec.fields.size() > most_fields)
            problems.add(
                table.place,
                fmt::format(R"(state needs 1 to {} fields, as in fields = {{ place = "vec3" }})",
                            most_fields));
        return spec;
    }
};

} // namespace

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
    Node root = parse_toml(toml, file);

    Problems problems;
    const Keys keys(root,
                    {{"help", "", DIO_STRING},
                     {"stage", "", DIO_ENUM, {}, 0, 0, "", {"post", "display", "scene"}},
                     {"priority", "", DIO_INT},
                     {"sky", "", DIO_BOOL},
                     {"corners", "", DIO_BOOL}},
                    "params buffers shape mesh state", problems);
    constexpr std::array<dio_stage, 3> stages{DIO_STAGE_POST, DIO_STAGE_DISPLAY,
                                              DIO_STAGE_TRANSPARENT};
    ShaderHeader header;
    header.help = keys["help"].text;
    header.stage = stages.at(keys.whole("stage"));
    header.priority = static_cast<int32_t>(keys["priority"].numbers[0]);
    header.has_sky = keys.flag("sky");
    header.has_corners = keys.flag("corners");
    header.has_shape = root.find("shape") != nullptr;
    if (header.has_shape) add_shape_params(root, problems);
    static_cast<Declarations&>(header) = read_declarations(root.find("params"), problems, home);

    const Parts parts{header.params, problems};
    if (const Node* buffers = root.find("buffers");
        buffers != nullptr && is_table(*buffers, "buffers", problems))
        for (const Node& table : buffers->items)
            header.buffers.push_back(parts.buffer(table));
    if (header.buffers.size() > most_buffers)
        problems.add(root.find("buffers")->place,
                     fmt::format("there are over {} buffers", most_buffers));
    if (const Node* mesh = root.find("mesh")) header.mesh = parts.mesh(*mesh);
    if (const Node* state = root.find("state")) header.state = parts.state(*state);
    problems.raise();
    return header;
}

} // namespace dio
