// The plugins that are installed, found by name and loaded when first wanted.
#pragma once

#include "plugin_type.hpp"

#include <map>

namespace dio {

class Catalog {
public:
    /// A plugin in an earlier folder hides one of the same name in a later.
    explicit Catalog(const std::vector<fs::path>& folders);

    std::vector<std::string> names() const;

    /// Null for a name that means nothing. Throws for a plugin that cannot be loaded, such as a
    /// bundled one whose library is gone.
    std::shared_ptr<const PluginType> find(const std::string& name);

private:
    struct Listing {
        fs::path file;
        std::shared_ptr<const PluginType> type;
    };

    std::map<std::string, Listing> listings_;
};

} // namespace dio
