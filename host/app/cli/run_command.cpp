#include "run_command.hpp"

#include "app/panel/panel_interface.hpp"
#include "app/reload/library_copy.hpp"
#include "app/system/console.hpp"
#include "app/window/viewer.hpp"
#include "library/context/opengl.hpp"

namespace dio {

void run_command(const SceneOptions& options) {
    SceneRequest request = options.request();
    if (request.scene.empty()) request.scene = "archipelago";
    request.survive_broken_plugins = true;

    Console log;
    ViewerOptions viewing{options.renderer_options(), driver_options(options.debug_gl)};
#ifdef DIORAMA_HAS_PANEL
    viewing.make_interface = make_panel_interface;
    const char* hint = "F1 lists the keys, and Tab opens the editor.";
#else
    viewing.make_interface = [](const auto& setting) {
        return std::make_unique<Interface>(setting);
    };
    const char* hint = "F1 lists the keys.";
#endif
    log.write(DIO_LOG_INFO, hint);
    Catalog catalog = open_catalog(options.plugin_path, open_copy);
    Viewer(load_scene(request, catalog, log), request, catalog, log, viewing).run();
}

} // namespace dio
