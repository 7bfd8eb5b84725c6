#include "material_library.hpp"

#include "companions.hpp"
#include "limits.hpp"
#include "mtl.hpp"
#include "text_file.hpp"

#include <diorama/text.hpp>

#include <fmt/format.h>

#include <map>

namespace models {
namespace {

namespace fs = std::filesystem;

/// One line may name several libraries, and each name may hold spaces.
std::vector<std::string> library_names(std::string_view words) {
    std::vector<std::string> names;
    while (!words.empty()) {
        std::string_view word = take_word(words);
        const char* start = word.data();
        while (!words.empty() && !dio::lower_case(word).ends_with(".mtl") && !word.ends_with('"'))
            word = take_word(words);
        names.emplace_back(start, word.data() + word.size());
    }
    return names;
}

/// The materials that an OBJ file can choose from.
class MaterialLibrary {
public:
    MaterialLibrary(const Obj& obj, const fs::path& path, MaterialChoice& choice)
        : folder_(path.parent_path()), choice_(choice) {
        // A model and its library are often renamed together, or the mtllib line is left out.
        const std::string namesake = path.stem().string() + ".mtl";
        for (const Mention& mention : obj.libraries)
            for (const std::string& name : library_names(mention.name)) {
                if (add(name)) continue;
                const bool has_namesake = add(namesake);
                lacks_file_ = lacks_file_ || !has_namesake;
                choice_.warnings.push_back(fmt::format(
                    "{}: cannot find {}, so {} is used instead; put the file beside the model",
                    mention.place, in_quotes(name),
                    has_namesake ? in_quotes(namesake) : "a neutral material"));
            }
        if (obj.libraries.empty() && obj.material_names.size() > 1) add(namesake);
    }

    Material material_for(const Mention& use) {
        const bool is_named = !use.place.empty();
        auto found = is_named ? exact_.find(use.name) : exact_.end();
        if (is_named && found == exact_.end())
            if (const auto like = loose_.find(comparable(use.name)); like != loose_.end())
                found = exact_.find(like->second);
        if (found != exact_.end()) return with_maps_found(found->second);

        const bool means_none = use.name.empty() || use.name == "(null)" || use.name == "None";
        // One warning says it all when there is no library.
        if (!means_none && !lacks_file_)
            choice_.warnings.push_back(
                fmt::format("{}: no MTL file of the model has a \"newmtl\" for {}, so a neutral "
                            "material is used",
                            use.place, in_quotes(use.name)));
        lacks_file_ = lacks_file_ || (!means_none && exact_.empty());
        return {};
    }

private:
    struct Entry {
        Material material;
        fs::path folder;
    };

    bool add(std::string_view name) {
        const std::optional<fs::path> file = find_companion(name, folder_);
        if (!file) return false;
        std::vector<std::string>& read = choice_.libraries;
        if (std::find(read.begin(), read.end(), file->string()) != read.end()) return true;
        read.push_back(*file);
        std::string text = read_text(*file, checked_size(*file, max_mtl_bytes));
        for (const Material& material : parse_mtl(std::move(text), *file, choice_.warnings)) {
            loose_.try_emplace(comparable(material.name), material.name);
            exact_.try_emplace(material.name, Entry{material, file->parent_path()});
        }
        return true;
    }

    Material with_maps_found(const Entry& entry) {
        Material material = entry.material;
        for (size_t slot = 0; slot < map_slots; ++slot) {
            Map& map = material.maps[slot];
            if (!map) continue;
            std::optional<fs::path> file = find_companion(map.file, entry.folder);
            if (!file) file = find_companion(map.file, folder_);
            if (!file) {
                file = find_in_other_format(map.file, entry.folder);
                if (file && missing_.insert(map.file).second)
                    choice_.warnings.push_back(fmt::format(
                        "{}: cannot find the texture {}, so {} is used instead", map.place,
                        in_quotes(map.file), in_quotes(file->filename().string())));
            }
            if (file) {
                map.file = *file;
                continue;
            }
            if (missing_.insert(map.file).second)
                choice_.warnings.push_back(
                    fmt::format("{}: cannot find the texture {}, so it is left out; put it beside "
                                "the model or in a folder \"textures\" there",
                                map.place, in_quotes(map.file)));
            material.drop_map(static_cast<MapSlot>(slot));
        }
        return material;
    }

    fs::path folder_;
    MaterialChoice& choice_;
    std::map<std::string, Entry> exact_;
    std::map<std::string, std::string> loose_; // Names by their comparable form.
    std::set<std::string> missing_;
    bool lacks_file_ = false;
};

} // namespace

MaterialChoice choose_materials(const Obj& obj) {
    MaterialChoice choice;
    MaterialLibrary library(obj, obj.file, choice);
    const bool has_colors = std::ranges::any_of(
        obj.primitives, [](const Primitive& primitive) { return !primitive.colors.empty(); });
    for (const Mention& use : obj.material_names) {
        Material& material = choice.materials.emplace_back(library.material_for(use));
        if (!material.has_color && has_colors) material.color = glm::vec3(1);
    }
    return choice;
}

} // namespace models
