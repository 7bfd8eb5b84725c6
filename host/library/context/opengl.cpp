#include "opengl.hpp"

#include "panorama.hpp"
#include "relay.hpp"

#include <diorama/error.hpp>

#include <cstdlib>

namespace dio {

DriverOptions driver_options(bool debug) {
    const auto variable = [](const char* name) -> std::string {
        const char* value = std::getenv(name);
        return value != nullptr ? value : "";
    };
    debug = debug || (!variable("DIORAMA_DEBUG_GL").empty() && variable("DIORAMA_DEBUG_GL") != "0");
    DriverOptions options{debug};

    const std::string renderer = variable("DIORAMA_RENDERER");
    if (renderer == "gpu" || renderer == "software")
        options.is_software = renderer == "software";
    else if (!renderer.empty() && renderer != "auto")
        throw InputError("DIORAMA_RENDERER=" + renderer, "choose from: auto, gpu, software");
    return options;
}

RendererOptions renderer_options_for(int threads) {
    const int spare_cores = static_cast<int>(std::thread::hardware_concurrency()) - 1;
    return {.threads = threads > 0 ? threads : std::clamp(spare_cores, 1, 16),
            .software_linker = link_for_software,
            .make_joiner = make_panorama_joiner};
}

} // namespace dio
