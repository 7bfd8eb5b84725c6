// Each material is respelt in the one way that tinyobjloader reads rightly, read by it, and then
// translated from the habits of many exporters into physical terms.
#include "mtl.hpp"

#include "limits.hpp"

#include <diorama/text.hpp>

#include <fmt/format.h>
#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <tiny_obj_loader.h>

#include <algorithm>
#include <sstream>

namespace models {
namespace {

struct ValueKeyword {
    std::string_view spelling;
    int numbers;
};
constexpr ValueKeyword value_keywords[] = {{"Kd", 3}, {"Ks", 3}, {"Ke", 3}, {"Ns", 1},   {"d", 1},
                                           {"Tr", 1}, {"Pr", 1}, {"Pm", 1}, {"illum", 1}};

constexpr std::pair<std::string_view, MapSlot> map_keywords[] = {
    {"map_kd", color_map},    {"map_d", opacity_map},   {"map_opacity", opacity_map},
    {"map_ks", specular_map}, {"map_ke", emission_map}, {"map_ns", shininess_map},
    {"bump", bump_map},       {"map_bump", bump_map},   {"norm", bump_map},
    {"map_normal", bump_map}, {"map_kn", bump_map}};

/// A map's options, each with the defaults of its arguments. The library would take the file's name
/// for an argument that is left out.
constexpr std::pair<std::string_view, std::string_view> map_options[] = {
    {"-o", "0 0 0"},   {"-s", "1 1 1"},        {"-t", "0 0 0"},  {"-mm", "0 1"},
    {"-bm", "1"},      {"-boost", "1"},        {"-texres", "1"}, {"-clamp", "on"},
    {"-blendu", "on"}, {"-blendv", "on"},      {"-cc", "on"},    {"-imfchan", "m"},
    {"-type", "none"}, {"-colorspace", "sRGB"}};

/// Negative values mark what the file leaves out.
constexpr std::string_view material_preamble =
    "newmtl it\nKd -1 -1 -1\nKs -1 -1 -1\nKe -1 -1 -1\nNs -1\nPr -1\nillum 2\n";

float bounded(double value, double low, double high) {
    return static_cast<float>(std::clamp(value, low, high));
}

glm::vec3 bounded(const double* rgb, double high) {
    return {bounded(rgb[0], 0, high), bounded(rgb[1], 0, high), bounded(rgb[2], 0, high)};
}

float brightest(glm::vec3 color) {
    return std::max({color.r, color.g, color.b});
}

/// Takes an option's arguments from `words`, and returns them complete.
std::string take_arguments(std::string_view& words, std::string_view defaults) {
    std::string arguments;
    while (!defaults.empty()) {
        const std::string_view fallback = take_word(defaults);
        std::string_view after = words;
        const std::string_view word = take_word(after);
        const std::optional<double> number = to_number(word);
        const bool is_given = to_number(fallback) ? number.has_value() : !word.empty();
        if (is_given) words = after;
        arguments += number ? fmt::format(" {}", *number)
                            : fmt::format(" {}", dio::lower_case(is_given ? word : fallback));
    }
    return arguments;
}

/// Options may come before or after the file's name, which may hold spaces.
Map parse_map(std::string_view words, std::string place) {
    std::string options;
    std::string_view file;
    while (!words.empty()) {
        const std::string_view word = take_word(words);
        const auto* option =
            std::find_if(std::begin(map_options), std::end(map_options),
                         [word](const auto& known) { return known.first == word; });
        if (option == std::end(map_options)) {
            file = {file.empty() ? word.begin() : file.begin(), word.end()};
        } else {
            const std::string arguments = take_arguments(words, option->second);
            // The library stops at an option that it does not know.
            if (word != "-cc" && word != "-texres")
                options += fmt::format("{}{} ", word, arguments);
        }
    }
    tinyobj::texture_option_t read{};
    read.scale[0] = read.scale[1] = read.contrast = read.bump_multiplier = 1;
    read.imfchan = 'm';
    std::string ignored;
    tinyobj::ParseTextureNameAndOption(&ignored, &read, (options + "file").c_str());

    const auto moderate = [](double value) { return bounded(value, -1e6, 1e6); };
    return {.file = std::string(file),
            .place = std::move(place),
            .scale = {moderate(read.scale[0]), moderate(read.scale[1])},
            .offset = {moderate(read.origin_offset[0]), moderate(read.origin_offset[1])},
            .base = moderate(read.brightness),
            .gain = moderate(read.contrast),
            .bump_strength = moderate(read.bump_multiplier),
            .channel = read.imfchan,
            .clamp = read.clamp};
}

/// Most exporters mean by Ks the strength of a highlight, and write 0.5 or 1 for plastic, which
/// reflects about 5%. Small values are reflectances already.
float dielectric_reflectance(glm::vec3 ks) {
    return std::min(brightest(ks), 0.04f + 0.02f * brightest(ks));
}

/// Only metals have a strong, tight highlight of their own colour.
bool looks_metallic(glm::vec3 ks, const Material& material) {
    const bool is_tinted = std::min({ks.r, ks.g, ks.b}) < 0.8f * brightest(ks);
    return is_tinted && brightest(ks) > 0.3f && material.shininess > 20 &&
           glm::dot(ks, material.color) > 0.97f * glm::length(ks) * glm::length(material.color);
}

void set_gloss(Material& material, const tinyobj::material_t& read) {
    constexpr double sharpest = 10'000;
    if (read.shininess >= 0) material.shininess = bounded(read.shininess, 1, sharpest);
    if (read.roughness >= 0)
        material.shininess = bounded(2 / std::pow(read.roughness + 1e-6, 4) - 2, 1, sharpest);

    const bool has_highlight = read.illum >= 2;
    const glm::vec3 ks = has_highlight ? bounded(read.specular, 1) : glm::vec3(0);
    if (material.maps[specular_map] && brightest(ks) == 0)
        material.specular = glm::vec3(dielectric_reflectance(glm::vec3(1)));
    else if (read.specular[0] >= 0 || !has_highlight)
        material.specular =
            looks_metallic(ks, material) ? ks : glm::vec3(dielectric_reflectance(ks));

    // A texture cannot tint the reflection, so textured metals keep their diffuse colour.
    const float metal = material.maps[color_map] ? 0 : bounded(read.metallic, 0, 1);
    material.specular = glm::mix(material.specular, material.color, metal);
    material.color *= 1 - metal;

    // Glass without reflections would be a mere tint.
    if (material.opacity < 1 && brightest(material.specular) == 0) {
        material.specular = glm::vec3(0.04f);
        material.shininess = 500;
    }
}

/// One material while its statements are being read.
class Draft {
public:
    explicit Draft(std::string_view name) { material_.name = name; }

    void add(const Statements& source, Warnings& warnings) {
        for (const auto& [keyword, slot] : map_keywords) {
            // `norm` is the better map where a file has both.
            const bool yields = slot == bump_map && material_.maps[slot] && keyword != "norm";
            if (source.keyword() == keyword && !yields)
                material_.maps[slot] = parse_map(source.name(), source.place());
        }
        for (const ValueKeyword& keyword : value_keywords)
            if (source.keyword() == dio::lower_case(keyword.spelling) &&
                !add_value(keyword, source))
                warnings.push_back(fmt::format(
                    "{}: {} needs {}, so {} is ignored", source.place(), keyword.spelling,
                    keyword.numbers == 1 ? "a number" : "three numbers", in_quotes(source.rest())));
    }

    Material finish(Warnings& warnings) {
        std::map<std::string, int> numbers;
        std::vector<tinyobj::material_t> materials;
        std::istringstream stream(text_);
        tinyobj::LoadMtl(&numbers, &materials, &stream, nullptr, nullptr);
        const tinyobj::material_t& read = materials.front();

        // Maya and Blender write a black factor beside a map that replaces it.
        const auto factor = [this](const double* rgb, double high, MapSlot slot) {
            const glm::vec3 color = bounded(rgb, high);
            return material_.maps[slot] && brightest(color) == 0 ? glm::vec3(1) : color;
        };
        material_.has_color = read.diffuse[0] >= 0 || material_.maps[color_map];
        if (material_.has_color) material_.color = factor(read.diffuse, 1, color_map);
        material_.emission = factor(read.emission, 1e4, emission_map);
        set_opacity(bounded(read.dissolve, 0, 1), warnings);
        set_gloss(material_, read);
        return std::move(material_);
    }

private:
    bool add_value(const ValueKeyword& keyword, const Statements& source) {
        std::string_view words = source.rest();
        if (words.starts_with("-halo")) take_word(words);
        const bool is_grey = words.find_first_of(" \t", 1) == std::string_view::npos;
        std::string line(keyword.spelling);
        std::optional<double> number;
        for (int index = 0; index < keyword.numbers; ++index) {
            if (index == 0 || !is_grey) number = to_number(take_word(words));
            if (!number) return false;
            line += fmt::format(" {}", std::clamp(*number, 0.0, 1e6));
        }
        text_ += line + '\n';
        has_dissolve_ = has_dissolve_ || keyword.spelling == "d";
        if (keyword.spelling == "d" || keyword.spelling == "Tr") opacity_place_ = source.place();
        return true;
    }

    void set_opacity(float opacity, Warnings& warnings) {
        const bool is_invisible = opacity == 0;
        const bool is_mapped = static_cast<bool>(material_.maps[opacity_map]);
        material_.opacity = is_invisible && (is_mapped || !has_dissolve_) ? 1 : opacity;
        if (!is_invisible || is_mapped) return;
        warnings.push_back(
            opacity_place_ +
            (has_dissolve_ ? ": \"d 0\" makes a material invisible; write \"d 1\" for opaque"
                           : ": a lone \"Tr 1\" is read as opaque, which is what MeshLab means by "
                             "it; add \"d 1\" for opaque or \"d 0\" for invisible"));
    }

    Material material_;
    std::string text_{material_preamble};
    bool has_dissolve_ = false;
    std::string opacity_place_;
};

} // namespace

std::vector<Material> parse_mtl(std::string_view text, const std::string& file,
                                Warnings& warnings) {
    std::vector<Material> materials;
    std::optional<Draft> draft;
    for (Statements source(text, file); source.next();) {
        if (source.keyword() == "newmtl") {
            if (draft) materials.push_back(draft->finish(warnings));
            if (materials.size() == max_materials)
                refuse_excess(source.place(), max_materials, "materials");
            draft.emplace(source.name());
        } else if (draft) {
            draft->add(source, warnings);
        }
    }
    if (draft) materials.push_back(draft->finish(warnings));
    return materials;
}

} // namespace models
