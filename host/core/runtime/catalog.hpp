// The plugins and readers that are installed, found by name and loaded when first wanted.
#pragma once

#include "core/base/file_stamp.hpp"
#include "core/base/log.hpp"
#include "plugin_type.hpp"
#include "readers.hpp"

#include <map>
#include <set>

namespace dio {

/// What makes plugins of shader files. Without it, only libraries are plugins.
struct ShaderLoader {
    bool (*is_plugin)(const fs::path& file, const Readers& readers) = nullptr;
    /// Throws, saying what the file lacks.
    PluginType (*describe)(const fs::path& file, const Installation& home,
                           const Readers& readers) = nullptr;
};

class Catalog {
public:
    /// A plugin in an earlier folder hides one of the same name in a later.
    Catalog(Installation home, std::vector<fs::path> folders, OpenLibrary open = open_in_place,
            ShaderLoader shaders = {});

    const Installation& home() const { return home_; }
    const Readers& readers() const { return readers_; }

    /// Lists the folders again, after the shader plugins beside these scene files. A plugin whose
    /// file has changed will be loaded anew.
    void scan(std::span<const fs::path> scenes);
    /// Has every later scan list this file before all others.
    void add(const fs::path& file) { files_.insert(file); }
    /// Whether or not it is listed. Throws, naming the plugin, if it is not one that this host can
    /// use.
    std::shared_ptr<const PluginType> load(const fs::path& file) const;

    /// Of the plugins that a scene can name.
    std::vector<std::string> names() const;
    /// Where a plugin is, without loading it.
    std::optional<fs::path> file_of(const std::string& name) const;
    /// The files of the plugins that have been asked for, whether or not they loaded.
    std::vector<fs::path> wanted_files() const;

    /// Null for a name that means nothing. Throws for a plugin that cannot be loaded, such as a
    /// bundled one whose library is gone.
    std::shared_ptr<const PluginType> find(const std::string& name);

private:
    struct Listing {
        fs::path file;
        FileStamp stamp;
        std::shared_ptr<const PluginType> type = nullptr;
        std::string error = {}; ///< Why it did not load.
    };

    void list_readers();
    void list(const fs::path& file, bool as_library);

    Installation home_;
    std::vector<fs::path> folders_;
    std::set<fs::path> files_;
    OpenLibrary open_;
    ShaderLoader shaders_;
    Readers readers_{home_};
    std::map<std::string, Listing> listings_;
    /// Shader files without a header, in case one was meant to be a plugin.
    std::map<std::string, fs::path> plain_shaders_;
};

} // namespace dio
