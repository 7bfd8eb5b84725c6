#include "loader.hpp"

#include "core/base/activity.hpp"
#include "shader_plugin.hpp"

#include <fmt/format.h>

namespace dio {

std::shared_ptr<const PluginType> load_plugin(const fs::path& file, const Installation& home,
                                              const OpenLibrary& open) {
    const std::string name = file.stem();
    const Activity activity(name.c_str(), "loading");
    std::shared_ptr<SharedLibrary> library; // Outlives any exception that its code throws.
    try {
        if (file.extension() == shader_plugin_extension)
            return std::make_shared<PluginType>(describe_shader_plugin(fs::absolute(file), home));
        library = open(file);
        const auto entry =
            reinterpret_cast<decltype(&diorama_plugin)>(library->symbol("diorama_plugin"));
        if (entry == nullptr)
            throw std::runtime_error(file.string() + " does not export diorama_plugin()" +
                                     (library->symbol("diorama_reader") != nullptr
                                          ? "; as a reader, it lacks DIO_READS"
                                          : ""));
        auto type =
            std::make_shared<PluginType>(describe_plugin(entry(), fs::absolute(file), home));
        type->code = library;
        return type;
    } catch (const std::exception& error) {
        throw std::runtime_error(
            fmt::format("plugin \"{}\" cannot be loaded: {}", name, error.what()));
    }
}

} // namespace dio
