#include "catalog.hpp"

#include "loader.hpp"
#include "shader_header.hpp"
#include "shader_plugin.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace dio {

Catalog::Catalog(Installation home, std::vector<fs::path> folders, OpenLibrary open)
    : home_(std::move(home)), folders_(std::move(folders)), open_(std::move(open)) {
    scan({});
}

void Catalog::scan(std::span<const fs::path> scenes) {
    const std::map<std::string, Listing> before = std::exchange(listings_, {});
    plain_shaders_.clear();
    Readers::List readers;
    // Never a library from here: opening a downloaded scene runs no downloaded native code.
    for (const fs::path& scene : scenes)
        list(fs::absolute(scene).parent_path(), shader_plugin_extension, readers);
    for (const fs::path& folder : folders_) {
        list(folder, SharedLibrary::extension, readers);
        list(folder, shader_plugin_extension, readers);
    }
    readers_.replace(std::move(readers));

    for (auto& [name, listing] : listings_) {
        const auto old = before.find(name);
        if (old != before.end() && old->second.file == listing.file &&
            old->second.stamp == listing.stamp)
            listing = old->second;
    }
}

void Catalog::list(const fs::path& folder, const char* extension, Readers::List& readers) {
    for (const fs::path& file : list_folder(folder)) {
        if (file.extension() != extension) continue;
        const bool is_shader = file.extension() == shader_plugin_extension;
        const auto reads = is_shader ? std::nullopt : read_section(file, DIO_READS_SECTION);
        if (is_shader && !has_shader_header(file)) {
            plain_shaders_.try_emplace(file.stem(), file);
        } else if (!reads) {
            listings_.try_emplace(file.stem(), Listing{file, FileStamp(file)});
        } else if (std::ranges::count(readers, file.stem().string(), &Reader::name) == 0) {
            const std::shared_ptr<Reader> old = readers_.named(file.stem());
            const bool is_same = old && old->file == file && old->stamp == FileStamp(file);
            readers.push_back(is_same ? old : std::make_shared<Reader>(file, *reads, open_));
        }
    }
}

std::vector<std::string> Catalog::names() const {
    std::vector<std::string> names;
    for (const auto& [name, listing] : listings_)
        names.push_back(name);
    return names;
}

std::optional<fs::path> Catalog::file_of(const std::string& name) const {
    const auto found = listings_.find(name);
    return found != listings_.end() ? std::optional(found->second.file) : std::nullopt;
}

std::vector<fs::path> Catalog::wanted_files() const {
    std::vector<fs::path> files;
    for (const auto& [name, listing] : listings_)
        if (listing.type || !listing.error.empty()) files.push_back(listing.file);
    return files;
}

std::shared_ptr<const PluginType> Catalog::find(const std::string& name) {
    // A name is only ever compared with what is listed, so a scene cannot point at a library.
    if (const auto found = listings_.find(name); found != listings_.end()) {
        Listing& listing = found->second;
        try {
            if (!listing.type && listing.error.empty())
                listing.type = load_plugin(listing.file, home_, open_);
        } catch (const std::runtime_error& error) {
            listing.error = error.what();
        }
        if (!listing.type) throw std::runtime_error(listing.error);
        return listing.type;
    }
    for (const fs::path& shaders : list_folder(home_.data("shaders")))
        if (shaders.filename() == name && name != "diorama" && name != "host")
            throw std::runtime_error(fmt::format("plugin \"{0}\" cannot be loaded: {0}{1} is in no "
                                                 "plugin folder; build or install it again",
                                                 name, SharedLibrary::extension));
    if (const auto found = plain_shaders_.find(name); found != plain_shaders_.end())
        return load_plugin(found->second, home_); // Throws, saying what the file lacks.
    if (readers_.named(name))
        throw std::runtime_error(
            fmt::format("\"{}\" is a reader, which needs no entry; remove it", name));
    return nullptr;
}

} // namespace dio
