#include "catalog.hpp"

#include "base/locations.hpp"
#include "shared_library.hpp"

#include <fmt/core.h>

namespace dio {

Catalog::Catalog(const std::vector<fs::path>& folders) {
    for (const fs::path& folder : folders)
        for (const fs::path& file : list_folder(folder))
            if (file.extension() == SharedLibrary::extension)
                listings_.try_emplace(file.stem(), Listing{file, nullptr});
}

std::vector<std::string> Catalog::names() const {
    std::vector<std::string> names;
    for (const auto& [name, listing] : listings_)
        names.push_back(name);
    return names;
}

std::shared_ptr<const PluginType> Catalog::find(const std::string& name) {
    // A name is only ever compared with what is listed, so a scene cannot point at a library.
    const auto found = listings_.find(name);
    if (found != listings_.end()) {
        Listing& listing = found->second;
        if (!listing.type) listing.type = load_plugin(listing.file);
        return listing.type;
    }
    for (const fs::path& shaders : list_folder(data_folder("shaders")))
        if (shaders.filename() == name && name != "diorama" && name != "host")
            throw std::runtime_error(fmt::format("plugin \"{0}\" cannot be loaded: {0}{1} is in no "
                                                 "plugin folder; build or install it again",
                                                 name, SharedLibrary::extension));
    return nullptr;
}

} // namespace dio
