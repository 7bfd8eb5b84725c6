// All that the plugin instances of one scene share.
#pragma once

#include "catalog.hpp"
#include "core/base/log.hpp"
#include "core/base/worker_pool.hpp"
#include "core/shaders/programs.hpp"
#include "image_cache.hpp"
#include "kept_buffer.hpp"
#include "observer.hpp"
#include "service_registry.hpp"

namespace dio {

/// The calls whose meaning depends on the pass and view that are being drawn. They throw.
class Drawing {
public:
    virtual uint32_t use(dio_program& program) = 0;
    virtual void draw_fullscreen(dio_program& program, const dio_target* target) = 0;
    virtual std::optional<dio_view_result> draw_view(const dio_host& asker,
                                                     const dio_view_request& request) = 0;
    /// Nothing where there is no history. A size of 0 is the declared one.
    virtual std::optional<dio_history_state> open(KeptBuffer& buffer, glm::ivec2 size) = 0;
    virtual void set_texture(Input& input, uint32_t texture) = 0;

protected:
    ~Drawing() = default;
};

struct Runtime {
    /// Without a driver, instances can only `check`.
    Runtime(const Catalog& catalog, Log& log, Driver* driver, int threads)
        : catalog(catalog), log(log), driver(driver), workers(threads) {
        programs.on_warning = [&log](const std::string& text) { log.write(DIO_LOG_WARNING, text); };
    }

    const Catalog& catalog;
    Log& log;
    Driver* driver;
    Drawing* drawing = nullptr;
    Observer* observer = nullptr;
    uint64_t revisions = 0; ///< Of all instances together.
    /// Told of what goes wrong as an instance is destroyed, when it is too late to fail it.
    std::function<void(const std::string&)> on_late_fault = [this](const std::string& fault) {
        log.write(DIO_LOG_WARNING, fault);
    };
    std::thread::id main_thread = std::this_thread::get_id();

    dio_view no_view{.size = sizeof(dio_view), .kind = DIO_VIEW_MAIN}; ///< Until there is one.
    dio_sunlight sun{.size = sizeof(dio_sunlight)};
    dio_frame frame{.size = sizeof(dio_frame),
                    .software_renderer = driver != nullptr && driver->is_software(),
                    .view = &no_view,
                    .sun = &sun,
                    .pointer = {0.5f, 0.5f},
                    .layer = ""};

    Programs programs{catalog.home().data("shaders")};
    ImageCache images{catalog.readers()};
    ServiceRegistry services;
    WorkerPool workers;
};

} // namespace dio
