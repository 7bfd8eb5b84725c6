// Any text, as an ISF or Shadertoy file, gives a plugin or an InputError.
#include "app/system/platform.hpp"
#include "core/shaders/glsl_text.hpp"
#include "glsl/loader.hpp"
#include "scratch_file.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer chooses the name.
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    static const dio::Catalog catalog(dio::installation(), {dio::installation().bundled_plugins()});
    const std::string text(data, data + size);
    dio::global_names(text);
    const std::filesystem::path file = write_input(text, ".fs");
    try {
        dio::shader_loader.describe(file, catalog.home(), catalog.readers());
    } catch (const dio::InputError&) {
        // A refusal is a right answer.
    }
    std::filesystem::remove(file);
    return 0;
}
