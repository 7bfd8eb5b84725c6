#include "run_command.hpp"

#include "window/viewer.hpp"

namespace dio {

void run_command(const SceneOptions& options) {
    SceneRequest request = options.request();
    if (request.scene.empty()) request.scene = "archipelago";
    request.survive_broken_plugins = true;

    Log log;
    log.write(DIO_LOG_INFO, "F1 lists the keys, and Tab opens the settings.");
    Catalog catalog = open_catalog(options.plugin_path);
    catalog.loads_copies = true;
    Viewer(load_scene(request, catalog, log), request, catalog, log, options.renderer_options())
        .run();
}

} // namespace dio
