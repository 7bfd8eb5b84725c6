#include "document.hpp"

#include "companions.hpp"
#include "compression.hpp"
#include "schema.hpp"
#include "text_file.hpp"

#include <diorama/error.hpp>
#include <diorama/text.hpp>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <charconv>
#include <cstring>

namespace models::gltf {
namespace {

uint32_t word_at(std::string_view bytes, size_t offset) {
    if (bytes.size() < offset + sizeof(uint32_t)) throw dio::InputError("it is cut short");
    uint32_t word = 0;
    std::memcpy(&word, &bytes[offset], sizeof word);
    return word;
}

/// The JSON of a .glb, and its buffer if it has one.
std::pair<std::string_view, std::string_view> split_chunks(std::string_view bytes) {
    if (const uint32_t version = word_at(bytes, 4); version != 2)
        throw dio::InputError(
            fmt::format("it is glTF {}, and only glTF 2 is read; export it again", version));
    const uint32_t length = word_at(bytes, 8);
    if (length > bytes.size())
        throw dio::InputError(
            fmt::format("it is cut short: it has {} of its {} bytes", bytes.size(), length));
    bytes = bytes.substr(0, length);

    constexpr size_t file_header = 12;
    constexpr size_t chunk_header = 8;
    std::pair<std::string_view, std::string_view> chunks;
    for (size_t at = file_header; at + chunk_header <= bytes.size();) {
        const size_t size = word_at(bytes, at);
        const std::string_view type = bytes.substr(at + 4, 4);
        const std::string_view content = bytes.substr(at + chunk_header, size);
        if (content.size() < size) throw dio::InputError("a chunk of it is cut short");
        if (at == file_header && type == "JSON") chunks.first = content;
        if (chunks.second.empty() && type.starts_with("BIN")) chunks.second = content;
        at += chunk_header + size;
    }
    return chunks;
}

/// Copying JSON recurses, and so does the library.
void check_nesting(std::string_view text) {
    int depth = 0;
    bool is_quoted = false;
    for (size_t at = 0; at < text.size(); ++at) {
        if (text[at] == '"') is_quoted = !is_quoted;
        if (text[at] == '\\') {
            ++at;
        } else if (!is_quoted) {
            depth += (text[at] == '[' || text[at] == '{') - (text[at] == ']' || text[at] == '}');
            if (depth > max_gltf_nesting)
                throw dio::InputError(
                    fmt::format("its JSON is nested more than {} deep", max_gltf_nesting));
        }
    }
}

nlohmann::json parse_json(std::string_view text) {
    if (text.size() > max_gltf_json_bytes)
        throw dio::InputError(fmt::format("its JSON is over the limit of {} MiB; export it as .glb",
                                          max_gltf_json_bytes >> 20U));
    const std::string utf8 = dio::to_utf8(std::string(text));
    check_nesting(utf8);
    try {
        return nlohmann::json::parse(utf8);
    } catch (const nlohmann::json::exception& error) {
        // It starts with the library's own number, and may end with all that was read.
        const std::string_view message = error.what();
        throw dio::InputError(fmt::format("it is damaged, or is not glTF: {}",
                                          message.substr(message.find("] ") + 2, 200)));
    }
}

/// "%20" as a space.
std::string unescaped(std::string_view uri) {
    std::string name;
    for (size_t at = 0; at < uri.size(); ++at) {
        const char* digits = uri.data() + at + 1;
        uint8_t byte = 0;
        const bool is_escape = uri[at] == '%' && at + 2 < uri.size() &&
                               std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2;
        name += is_escape ? static_cast<char>(byte) : uri[at];
        if (is_escape) at += 2;
    }
    return name;
}

} // namespace

Document::Document(std::string bytes, const std::filesystem::path& file, size_t budget)
    : bytes_(std::move(bytes)), folder_(file.parent_path()), budget_(budget) {
    std::string_view text = bytes_;
    if (text.starts_with("glTF")) std::tie(text, binary_chunk_) = split_chunks(text);
    json_ = std::make_unique<nlohmann::json>(parse_json(text));
    warnings = check_extensions(root());
    check_schema(root());
    parse_structure();
}

Document::~Document() = default;

Json Document::root() const {
    return Json(json_.get());
}

void Document::parse_structure() {
    nlohmann::json structure{{"asset", {{"version", "2.0"}}}};
    for (const char* key :
         {"accessors", "animations", "bufferViews", "meshes", "nodes", "scene", "scenes", "skins"})
        if (root()[key]) structure[key] = json_->at(key);

    // The library refuses indices without a view, which Draco's and sparse ones are.
    blank_view_ = static_cast<int>(root()["bufferViews"].size());
    structure["bufferViews"].push_back({{"buffer", 0}, {"byteLength", 1}});
    for (nlohmann::json& accessor : structure["accessors"])
        if (accessor["bufferView"].is_null()) accessor["bufferView"] = blank_view_;

    const std::string text = structure.dump();
    std::string error;
    std::string ignored;
    if (!tinygltf::TinyGLTF().LoadASCIIFromString(&model, &error, &ignored, text.data(),
                                                  static_cast<unsigned>(text.size()), ""))
        throw dio::InputError(error.substr(0, error.find('\n')));
}

std::optional<std::string> Document::embedded(const Json& uri) {
    const std::string text = uri.text();
    if (!text.starts_with("data:")) return std::nullopt;
    // The library knows only a few media types, and they make no difference.
    const size_t start = text.find(";base64,");
    std::vector<unsigned char> bytes;
    std::string type;
    if (start == std::string::npos ||
        !tinygltf::DecodeDataURI(&bytes, type, "data:application/octet-stream" + text.substr(start),
                                 0, false))
        uri.refuse("is a data URI that is not in base64");
    return std::string(bytes.begin(), bytes.end());
}

std::optional<std::filesystem::path> Document::locate(const Json& uri) const {
    const std::string text = uri.required().text();
    const size_t colon = text.find(':');
    const bool has_scheme = colon > 1 && colon < text.find_first_of("/\\"); // "C:" is a drive.
    if (has_scheme || text.starts_with("//"))
        uri.refuse(fmt::format("is {}, and only local files are read; download it and name it "
                               "without the address",
                               in_quotes(text)));
    if (auto found = find_companion(unescaped(text), folder_)) return found;
    return find_companion(text, folder_);
}

void Document::spend(size_t numbers) {
    if (numbers > budget_)
        throw dio::InputError(fmt::format("it unpacks to more than the limit of {} numbers; "
                                          "simplify the model or split it into several files",
                                          max_gltf_numbers));
    budget_ -= numbers;
}

std::string_view Document::buffer(size_t index) {
    const Json described = root()["buffers"].at(index);
    const size_t length = described["byteLength"].required().whole();
    const Json uri = described["uri"];
    if (uri && !buffers_.contains(index)) {
        spend(length / sizeof(float));
        std::optional<std::string> bytes = embedded(uri);
        if (!bytes) {
            const std::optional<std::filesystem::path> file = locate(uri);
            if (!file)
                uri.refuse(fmt::format("is {}, which is not there; keep it beside the model",
                                       in_quotes(uri.text())));
            files_read.push_back(*file);
            bytes = read_bytes(*file, std::min(length, checked_size(*file, max_model_bytes)));
        }
        buffers_[index] = *std::move(bytes);
    }
    const std::string_view bytes = uri          ? buffers_[index]
                                   : index == 0 ? binary_chunk_
                                                : std::string_view();
    if (bytes.size() < length)
        described.refuse(
            fmt::format("is cut short: it has {} of its {} bytes", bytes.size(), length));
    return bytes.substr(0, length);
}

std::string_view Document::slice(const Json& view) {
    const std::string_view whole = buffer(view["buffer"].index_in(root()["buffers"]));
    const size_t offset = view["byteOffset"].whole();
    const size_t length = view["byteLength"].required().whole();
    if (offset + length > whole.size())
        view.refuse(fmt::format("ends at byte {}, past the end of its buffer of {}",
                                offset + length, whole.size()));
    return whole.substr(offset, length);
}

std::string_view Document::view(size_t index) {
    const Json described = root()["bufferViews"].at(index);
    const Json meshopt = described.extension("EXT_meshopt_compression");
    if (!meshopt) return slice(described);
    if (!decompressed_.contains(index)) {
        spend(meshopt["count"].whole() * meshopt["byteStride"].whole() / sizeof(float));
        decompressed_[index] = decode_meshopt(slice(meshopt), meshopt);
    }
    return decompressed_[index];
}

} // namespace models::gltf
