#include "face_names.hpp"

#include <diorama/text.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <filesystem>
#include <stdexcept>
#include <vector>

namespace skybox {
namespace {

constexpr std::array<std::array<std::string_view, 9>, face_count> spellings{{
    {"right", "rt", "east", "posx", "px", "xpos", "xp", "positivex", "plusx"},
    {"left", "lf", "west", "negx", "nx", "xneg", "xn", "negativex", "minusx"},
    {"top", "up", "ceiling", "posy", "py", "ypos", "yp", "positivey", "plusy"},
    {"bottom", "dn", "down", "negy", "ny", "yneg", "yn", "negativey", "minusy"},
    {"front", "ft", "north", "posz", "pz", "zpos", "zp", "positivez", "plusz"},
    {"back", "bk", "south", "negz", "nz", "zneg", "zn", "negativez", "minusz"},
}};

/// A pack may have each face in several formats, of which the common ones are taken. Some of the
/// rest cannot be read, and are here so that the message can name the format.
constexpr std::array<std::string_view, 18> image_extensions{
    ".png", ".jpg", ".jpeg", ".jfif", ".bmp", ".tga", ".hdr", ".pic",  ".ppm",
    ".pgm", ".gif", ".psd",  ".exr",  ".dds", ".ktx", ".tif", ".tiff", ".webp"};
constexpr size_t common_extensions = 12;

/// Runs of letters in lower case; a capital after a small letter starts a new one.
std::vector<std::string> split_words(std::string_view text) {
    std::vector<std::string> words;
    unsigned char previous = ' ';
    for (const char character : text) {
        const auto letter = static_cast<unsigned char>(character);
        if (std::isalpha(letter) != 0) {
            if (std::isalpha(previous) == 0 ||
                (std::isupper(letter) != 0 && std::islower(previous) != 0))
                words.emplace_back();
            words.back() += static_cast<char>(std::tolower(letter));
        }
        previous = letter;
    }
    return words;
}

template <class Matches>
std::optional<Face> face_spelt(Matches matches) {
    for (size_t face = 0; face < spellings.size(); ++face)
        if (std::ranges::any_of(spellings[face], matches)) return static_cast<Face>(face);
    return std::nullopt;
}

/// The last whole word that is a face: a set's name, which comes first, may hold one too.
std::optional<Face> face_in_words(std::string_view stem) {
    const std::vector<std::string> words = split_words(stem);
    for (size_t end = words.size(); end > 0; --end) {
        const std::string& word = words[end - 1];
        const std::string pair = end > 1 ? words[end - 2] + word : word;
        if (const auto face = face_spelt([&](auto name) { return name == word || name == pair; }))
            return face;
    }
    return std::nullopt;
}

/// A face run together with the set's name, as in "desertft".
std::optional<Face> face_at_end(std::string_view stem) {
    const std::string name = dio::lower_case(stem);
    return face_spelt([&](std::string_view ending) { return name.ends_with(ending); });
}

struct Candidate {
    std::filesystem::path path;
    Face face;
    int doubt; ///< Of several files for one face, the one with the least wins.
};

std::vector<Candidate> candidates_in(const std::string& folder) {
    std::vector<Candidate> candidates;
    for (const auto& entry : std::filesystem::directory_iterator(folder)) {
        const std::string stem = entry.path().stem();
        const auto* extension =
            std::ranges::find(image_extensions, dio::lower_case(entry.path().extension().string()));
        const std::optional<Face> face = face_named(stem);
        // macOS leaves a "._" file beside each file in an archive.
        if (!face || extension == image_extensions.end() || stem.starts_with('.')) continue;
        const bool is_common = extension < image_extensions.begin() + common_extensions;
        candidates.push_back(
            {entry.path(), *face, (is_common ? 0 : 2) + (face_in_words(stem) ? 0 : 1)});
    }
    std::ranges::sort(candidates, {},
                      [](const Candidate& file) { return std::tie(file.doubt, file.path); });
    return candidates;
}

} // namespace

std::string_view face_word(Face face) {
    return spellings[face].front();
}

std::optional<Face> face_named(std::string_view stem) {
    const std::optional<Face> face = face_in_words(stem);
    return face ? face : face_at_end(stem);
}

std::array<std::string, face_count> find_faces(const std::string& folder) {
    std::array<std::string, face_count> files;
    std::array<const Candidate*, face_count> chosen{};
    const std::vector<Candidate> candidates = candidates_in(folder);
    for (const Candidate& file : candidates) {
        const Candidate*& rival = chosen[file.face];
        if (rival == nullptr) {
            rival = &file;
            files[file.face] = file.path;
        } else if (rival->doubt == file.doubt && rival->path.stem() != file.path.stem()) {
            throw std::invalid_argument(fmt::format(
                R"(both "{}" and "{}" in {} are named as the {} face; keep one sky in a folder, )"
                "or set front, back, right, left, top and bottom instead of file",
                rival->path.filename().string(), file.path.filename().string(), folder,
                face_word(file.face)));
        }
    }
    return files;
}

} // namespace skybox
