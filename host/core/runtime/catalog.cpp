#include "catalog.hpp"

#include "core/base/activity.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace dio {

Catalog::Catalog(Installation home, std::vector<fs::path> folders, OpenLibrary open,
                 ShaderLoader shaders)
    : home_(std::move(home)), folders_(std::move(folders)), open_(std::move(open)),
      shaders_(shaders) {
    scan({});
}

void Catalog::scan(std::span<const fs::path> scenes) {
    const std::map<std::string, Listing> before = std::exchange(listings_, {});
    plain_shaders_.clear();
    list_readers();
    for (const fs::path& file : files_)
        listings_.try_emplace(file.stem(), Listing{file, FileStamp(file)});
    // Never a library from here: opening a downloaded scene runs no downloaded native code.
    for (const fs::path& scene : scenes)
        for (const fs::path& file : list_folder(fs::absolute(scene).parent_path()))
            list(file, false);
    for (const fs::path& folder : folders_)
        for (const bool as_library : {true, false})
            for (const fs::path& file : list_folder(folder))
                list(file, as_library);

    for (auto& [name, listing] : listings_) {
        const auto old = before.find(name);
        if (old != before.end() && old->second.file == listing.file &&
            old->second.stamp == listing.stamp)
            listing = old->second;
    }
}

void Catalog::list_readers() {
    Readers::List readers;
    for (const fs::path& folder : folders_) {
        for (const fs::path& file : list_folder(folder)) {
            const auto reads = file.extension() == SharedLibrary::extension
                                   ? read_section(file, DIO_READS_SECTION)
                                   : std::nullopt;
            if (!reads || std::ranges::count(readers, file.stem().string(), &Reader::name) > 0)
                continue;
            const std::shared_ptr<Reader> old = readers_.named(file.stem());
            const bool is_same = old && old->file == file && old->stamp == FileStamp(file);
            readers.push_back(is_same ? old : std::make_shared<Reader>(file, *reads, open_));
        }
    }
    readers_.replace(std::move(readers));
}

void Catalog::list(const fs::path& file, bool as_library) {
    if (as_library != (file.extension() == SharedLibrary::extension)) return;
    if (as_library ? !read_section(file, DIO_READS_SECTION)
                   : shaders_.is_plugin != nullptr && shaders_.is_plugin(file, readers_))
        listings_.try_emplace(file.stem(), Listing{file, FileStamp(file)});
    else if (file.extension() == ".glsl" || file.extension() == ".fs")
        plain_shaders_.try_emplace(file.stem(), file);
}

std::shared_ptr<const PluginType> Catalog::load(const fs::path& file) const {
    const std::string name = file.stem();
    const Activity activity(name.c_str(), "loading");
    std::shared_ptr<SharedLibrary> library; // Outlives any exception that its code throws.
    try {
        if (file.extension() != SharedLibrary::extension && shaders_.describe != nullptr)
            return std::make_shared<PluginType>(
                shaders_.describe(fs::absolute(file), home_, readers_));
        library = open_(file);
        const auto entry =
            reinterpret_cast<decltype(&diorama_plugin)>(library->symbol("diorama_plugin"));
        if (entry == nullptr)
            throw std::runtime_error(file.string() + " does not export diorama_plugin()" +
                                     (library->symbol("diorama_reader") != nullptr
                                          ? "; as a reader, it lacks DIO_READS"
                                          : ""));
        auto type =
            std::make_shared<PluginType>(describe_plugin(entry(), fs::absolute(file), home_));
        type->code = library;
        return type;
    } catch (const std::exception& error) {
        throw std::runtime_error(
            fmt::format("plugin \"{}\" cannot be loaded: {}", name, error.what()));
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
            if (!listing.type && listing.error.empty()) listing.type = load(listing.file);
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
        return load(found->second); // Throws, saying what the file lacks.
    if (readers_.named(name))
        throw std::runtime_error(
            fmt::format("\"{}\" is a reader, which needs no entry; remove it", name));
    return nullptr;
}

} // namespace dio
