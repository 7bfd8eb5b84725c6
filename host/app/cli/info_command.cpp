#include "info_command.hpp"

#include "app/system/platform.hpp"
#include "core/base/words.hpp"
#include "library/context/opengl.hpp"
#include "library/input/plugin_path.hpp"

#include <fmt/format.h>
#include <sys/utsname.h>

namespace dio {
namespace {

template <class Value>
void print_fact(std::string_view name, const Value& value) {
    fmt::print("  {:<26} {}\n", name, value);
}

void print_build() {
    utsname system{};
    uname(&system);
    print_fact("System", fmt::format("{} {} {}", system.sysname, system.release, system.machine));
    print_fact("Compiler", DIORAMA_COMPILER);
    print_fact("Installed in", installation().prefix.string());
#ifdef DIORAMA_HAS_PANEL
    print_fact("Settings panel", "yes");
#else
    print_fact("Settings panel", "no; built without Dear ImGui");
#endif
}

void print_plugin_folders(const std::vector<std::string>& plugin_path) {
    const Catalog catalog = open_catalog(plugin_path);
    fmt::print("\nPlugin path, in the order of search:\n");
    for (const fs::path& folder : plugin_folders(installation(), plugin_path)) {
        std::vector<std::string> names;
        const auto add = [&](const fs::path& file) {
            if (file == folder / file.filename()) names.push_back(file.stem());
        };
        for (const std::string& name : catalog.names())
            add(*catalog.file_of(name));
        for (const auto& reader : catalog.readers().all())
            add(reader->file);
        fmt::print("  {}\n    {}\n", folder.string(),
                   !path_exists(folder) ? "(not there)"
                   : names.empty()      ? "(none)"
                                        : join(names, " "));
    }
}

void print_driver(const Driver& driver, const DriverOptions& options) {
    fmt::print("\nDriver, without a display:\n");
    for (const auto& [name, which] : {std::pair("Vendor", GL_VENDOR),
                                      {"Renderer", GL_RENDERER},
                                      {"OpenGL", GL_VERSION},
                                      {"GLSL", GL_SHADING_LANGUAGE_VERSION}})
        print_fact(name, reinterpret_cast<const char*>(glGetString(which)));
    print_fact("Drawn as for",
               fmt::format("{}{}", driver.is_software() ? "a software renderer" : "a GPU",
                           options.is_software ? ", by DIORAMA_RENDERER" : ""));

    fmt::print("\nLimits:\n");
    print_fact("Picture's side", driver.max_size());
    const auto print_limit = [](const char* name, GLenum which) {
        GLint64 limit = 0;
        glGetInteger64v(which, &limit);
        print_fact(name, limit);
    };
    print_limit("3D texture's side", GL_MAX_3D_TEXTURE_SIZE);
    print_limit("Texture layers", GL_MAX_ARRAY_TEXTURE_LAYERS);
    print_limit("Texture buffer's texels", GL_MAX_TEXTURE_BUFFER_SIZE);
    print_limit("Samplers in a shader", GL_MAX_TEXTURE_IMAGE_UNITS);
    print_limit("Fragment uniform numbers", GL_MAX_FRAGMENT_UNIFORM_COMPONENTS);
    print_limit("Storage block's bytes", GL_MAX_SHADER_STORAGE_BLOCK_SIZE);
    print_limit("Compute invocations", GL_MAX_COMPUTE_WORK_GROUP_INVOCATIONS);
    if (GLAD_GL_EXT_texture_filter_anisotropic != 0)
        print_limit("Anisotropy", GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT);
    else
        print_fact("Anisotropy", "none");
}

} // namespace

std::string describe_version() {
    return fmt::format("diorama {} (plugin ABI {})", DIORAMA_VERSION, DIO_ABI_VERSION);
}

void info_command(const std::vector<std::string>& plugin_path, std::optional<int> gpu) {
    fmt::print("{}\n", describe_version());
    print_build();
    print_plugin_folders(plugin_path);
    std::fflush(stdout); // All this is worth having even if the driver fails or crashes.
    const DriverOptions options = driver_options(false);
    const Headless opengl(options, gpu);
    print_driver(opengl.driver, options);
}

} // namespace dio
