// tinyobjloader reads the values and the options of maps. It is given only statements that it reads
// rightly, since it reports none that it does not.
#include "mtl.hpp"

#include "limits.hpp"
#include "mtl_meaning.hpp"

#include <diorama/text.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <sstream>
#include <utility>

namespace models {
namespace {

/// The library knows each keyword in this letter case only.
constexpr std::string_view value_keywords[] = {"Kd", "Ks", "Ke", "Ns",  "d",  "Tr",   "Pr",
                                               "Pm", "Ps", "Pc", "Pcr", "Ka", "illum"};

/// LoadMtl lacks some of these, and carries options over when a map is named twice.
constexpr std::pair<std::string_view, MapSlot> map_keywords[] = {
    {"map_kd", color_map},    {"map_d", opacity_map},   {"map_opacity", opacity_map},
    {"map_ks", specular_map}, {"map_ke", emission_map}, {"map_ns", shininess_map},
    {"bump", bump_map},       {"map_bump", bump_map},   {"norm", bump_map},
    {"map_normal", bump_map}, {"map_kn", bump_map},     {"map_pr", roughness_map},
    {"map_pm", metallic_map}, {"map_ps", sheen_map},    {"map_ao", occlusion_map}};

/// The most numbers that each option takes; 0 for one word.
const std::map<std::string_view, int> map_options = {
    {"-o", 3},     {"-s", 3},       {"-t", 3},     {"-mm", 2},        {"-bm", 1},
    {"-boost", 1}, {"-texres", 1},  {"-clamp", 0}, {"-blendu", 0},    {"-blendv", 0},
    {"-cc", 0},    {"-imfchan", 0}, {"-type", 0},  {"-colorspace", 0}};

/// The library gets one option at a time. Given the line, it takes the file's name for a number
/// that is left out, and takes "-cc" and any option after the name for part of the name.
Map parse_map(const Statements& source) {
    tinyobj::texture_option_t read{
        .contrast = 1, .scale = {1, 1, 1}, .imfchan = 'm', .bump_multiplier = 1};
    const std::string_view written = source.name();
    std::string line = dio::lower_case(written);
    mend_commas(line);
    std::string_view file;
    for (std::string_view words = written; !words.empty();) {
        const std::string_view word = take_word(words);
        const auto option = map_options.find(word);
        if (option == map_options.end()) {
            file = {file.empty() ? word.begin() : file.begin(), word.end()};
            continue;
        }
        std::string_view after = std::string_view(line).substr(line.size() - words.size());
        const char* start = after.data() - word.size();
        if (option->second == 0) take_word(after);
        skip_numbers(after, option->second);
        std::string ignored;
        const std::string alone = std::string(start, after.data()) + ' ';
        tinyobj::ParseTextureNameAndOption(&ignored, &read, alone.c_str());
        words = words.substr(words.size() - after.size());
        if (words.starts_with(',')) words.remove_prefix(1);
    }
    const auto moderate = [](double x) { return static_cast<float>(std::clamp(x, -1e6, 1e6)); };
    const Wrap wrap = read.clamp ? Wrap::clamp : Wrap::repeat;
    return {.file = std::string(file),
            .place = source.place(),
            .scale = {moderate(read.scale[0]), moderate(read.scale[1])},
            .offset = {moderate(read.origin_offset[0]), moderate(read.origin_offset[1])},
            .base = moderate(read.brightness),
            .gain = moderate(read.contrast),
            .bump_strength = moderate(read.bump_multiplier),
            .channel = read.imfchan,
            .wrap = {wrap, wrap}};
}

/// One material while its statements are being read. LoadMtl gets each by itself and without its
/// name, since it drops one whose name is empty.
struct Draft {
    Material material;
    std::string values;
    KeywordPlaces given;
    Exporter exporter = Exporter::unknown;

    void add(const Statements& source, Warnings& warnings) {
        if (exporter != Exporter::unknown && source.keyword() == "map_ns") {
            material.maps[roughness_map] = parse_map(source);
            return;
        }
        if (exporter != Exporter::unknown &&
            (source.keyword() == "map_refl" || source.keyword() == "refl"))
            material.maps[metallic_map] = parse_map(source);
        for (const auto& [keyword, slot] : map_keywords) {
            // `norm` is the better map where a file has both.
            const bool yields = slot == bump_map && material.maps[slot] && keyword != "norm";
            if (source.keyword() == keyword && !yields) material.maps[slot] = parse_map(source);
        }
        for (const std::string_view keyword : value_keywords)
            if (source.keyword() == dio::lower_case(keyword)) add_value(keyword, source, warnings);
    }

    void add_value(std::string_view keyword, const Statements& source, Warnings& warnings) {
        const bool is_color = keyword.starts_with('K');
        // The library reads "d -halo 0.5" as 0, and the grey "Kd 0.5" as red.
        std::string_view words = source.rest();
        if (words.starts_with("-halo")) take_word(words);
        const bool is_grey = is_color && words.find(' ', 1) == std::string_view::npos;
        std::string numbers = is_grey ? fmt::format("{0} {0} {0}", words) : std::string(words);
        mend_commas(numbers);
        words = numbers;
        if (skip_numbers(words, 3) >= (is_color ? 3 : 1)) {
            values += fmt::format("{} {}\n", keyword, numbers);
            given[keyword] = source.place();
        } else if (keyword != "Ka") {
            warnings.push_back(fmt::format("{}: {} needs {}, so {} is ignored", source.place(),
                                           keyword, is_color ? "three numbers" : "a number",
                                           in_quotes(source.rest())));
        }
    }

    Material finish(Warnings& warnings) {
        std::map<std::string, int> numbers;
        std::vector<tinyobj::material_t> read;
        std::istringstream stream("newmtl it\n" + values);
        tinyobj::LoadMtl(&numbers, &read, &stream, nullptr, nullptr);
        interpret(material, read.front(), given, exporter, warnings);
        return std::move(material);
    }
};

Exporter exporter_of(std::string_view text) {
    if (text.starts_with("# Blender MTL")) return Exporter::early_blender;
    return text.starts_with("# Blender") ? Exporter::blender : Exporter::unknown;
}

/// Some exporters write "d 0" for "not transparent". It is believed only of a plain material, in a
/// file that has visible ones too.
void mend_invisible(std::vector<Material>& materials, const std::vector<std::string>& dissolves,
                    Warnings& warnings) {
    const bool any_is_visible = std::ranges::any_of(materials, [](const Material& material) {
        return material.opacity > 0 && !material.maps[opacity_map];
    });
    bool has_warned = false;
    for (size_t index = 0; index < materials.size(); ++index) {
        Material& material = materials[index];
        if (material.opacity > 0) continue;
        if (any_is_visible && !material.maps[color_map]) {
            warnings.push_back(dissolves[index] +
                               ": \"d 0\" makes a material invisible; write \"d 1\" for opaque");
            continue;
        }
        material.opacity = 1;
        if (!std::exchange(has_warned, true))
            warnings.push_back(
                dissolves[index] +
                ": \"d 0\" would hide the model, so it is read as opaque; write \"d 1\"");
    }
}

} // namespace

std::vector<Material> parse_mtl(std::string text, const std::string& file, Warnings& warnings) {
    std::vector<Material> materials;
    std::vector<std::string> dissolves; // Where each has its "d".
    std::optional<Draft> draft;
    const auto finish = [&] {
        if (!draft) return;
        materials.push_back(draft->finish(warnings));
        dissolves.push_back(draft->given["d"]);
    };
    const Exporter exporter = exporter_of(text);
    for (Statements source(std::move(text), file); source.next();) {
        if (source.keyword() == "newmtl") {
            finish();
            if (materials.size() == max_materials)
                refuse_excess(source.place(), max_materials, "materials");
            draft = Draft{.material = {.name = std::string(source.name())}, .exporter = exporter};
        } else if (draft) {
            draft->add(source, warnings);
        }
    }
    finish();
    mend_invisible(materials, dissolves, warnings);
    return materials;
}

} // namespace models
