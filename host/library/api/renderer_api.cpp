// The functions of <diorama/renderer.h>.
#include "core/base/words.hpp"
#include "core/frame/surroundings.hpp"
#include "core/runtime/abi_structs.hpp"
#include "glsl/loader.hpp"
#include "layer_memory.hpp"
#include "library/context/opengl.hpp"
#include "library/input/plugin_path.hpp"
#include "library/input/viewers.hpp"
#include "library/shoot/poses.hpp"
#include "scene_edits.hpp"
#include "session.hpp"

#include <dlfcn.h>
#include <fmt/format.h>
#include <glm/gtc/type_ptr.hpp>
#include <unistd.h>

struct dio_renderer {
    std::mutex mutex;
    std::optional<dio::EglContext> context; ///< Unless it is the caller's.
    std::unique_ptr<dio::Driver> driver;
    std::optional<dio::Log> log;
    std::optional<dio::Catalog> catalog;
    std::optional<dio::Session> session;
    std::vector<dio::Sighting> sightings;
    std::string text;
};

namespace dio {
namespace {

thread_local std::string last_error;

/// The driver's threads, and ours, are not in a forked process.
std::atomic<pid_t> first_process = 0;

bool is_forked() {
    return first_process != 0 && first_process != getpid();
}

void require(bool holds, const char* rule) {
    if (!holds) throw InputError(rule);
}

template <class Body>
dio_result reporting(Body body) {
    try {
        if (is_forked())
            throw std::runtime_error(
                "this process was forked after a renderer was opened, and OpenGL does not survive "
                "that; "
                "open renderers only in the workers, or start those with spawn or forkserver");
        body();
        return DIO_RESULT_OK;
    } catch (const InputError& error) {
        last_error = error.what();
        return DIO_RESULT_BAD_INPUT;
    } catch (const std::exception& error) {
        last_error = error.what();
        return DIO_RESULT_FAILED;
    }
}

/// Runs `body` with the session, in its context.
template <class Body>
dio_result with(dio_renderer* renderer, Body body) {
    return reporting([&] {
        require(renderer != nullptr, "the renderer is null");
        const std::lock_guard lock(renderer->mutex);
        std::optional<EglContext::Visit> visit;
        if (renderer->context) {
            visit.emplace();
            renderer->context->make_current();
        }
        renderer->driver->take_error(); // The caller's own.
        Session& session = renderer->session.value();
        session.renderer().runtime().main_thread = std::this_thread::get_id();
        body(session);
    });
}

/// Of which this library is lib/libdiorama.so.
Installation own_installation() {
    Dl_info library{};
    dladdr(&first_process, &library);
    return {fs::canonical(library.dli_fname).parent_path().parent_path()};
}

SceneRequest request_of(const dio_renderer_options& options) {
    require(options.scene != nullptr || options.text != nullptr,
            "a renderer needs a scene, or the text of one");
    SceneRequest request{.scene = options.scene != nullptr ? options.scene : "scene",
                         .open = open_as_scene};
    if (options.text != nullptr) request.text = options.text;
    for (const char* const* item = options.overrides; item != nullptr && *item != nullptr; ++item)
        request.overrides.emplace_back(*item);
    return request;
}

void start(dio_renderer& renderer, const dio_renderer_options& options) {
    const SceneRequest request = request_of(options);
    const std::vector<std::string> folders =
        split(options.plugin_path != nullptr ? options.plugin_path : "", ":");
    for (const std::string& folder : folders)
        if (!path_exists(folder)) throw InputError("the plugin path", describe_missing(folder));
    const Installation home = own_installation();
    renderer.catalog.emplace(home, plugin_folders(home, folders), open_in_place, shader_loader);
    renderer.log.emplace(
        [log = options.log, user = options.user](dio_log_level level, const std::string& text) {
            if (log != nullptr) log(user, level, text.c_str());
        });

    first_process = getpid();
    const DriverOptions driver = driver_options(false);
    if (options.get_proc_address != nullptr) {
        renderer.driver = std::make_unique<Driver>(options.get_proc_address, driver.is_software);
    } else {
        renderer.context.emplace(options.gpu > 0 ? std::optional(static_cast<int>(options.gpu - 1))
                                                 : std::nullopt);
        renderer.driver = std::make_unique<ListeningDriver>(EglContext::loader(), driver);
    }
    renderer.session.emplace(request, glm::ivec2(options.width, options.height), *renderer.driver,
                             *renderer.catalog, *renderer.log,
                             renderer_options_for(options.threads));
}

} // namespace
} // namespace dio

using dio::require;
using dio::Session;
using dio::with;

const char* dio_renderer_error() {
    return dio::last_error.c_str();
}

dio_result dio_renderer_open(const dio_renderer_options* options, dio_renderer** renderer) {
    return dio::reporting([&] {
        require(
            options != nullptr && options->size != 0 && renderer != nullptr,
            "dio_renderer_open needs options with their size set, and a place for the renderer");
        *renderer = nullptr;
        const auto whole = dio::read_struct<dio_renderer_options>(options, options->size);
        std::optional<dio::EglContext::Visit> visit;
        if (whole.get_proc_address == nullptr) visit.emplace();
        auto opened = std::make_unique<dio_renderer>();
        dio::start(*opened, whole);
        *renderer = opened.release();
    });
}

void dio_renderer_close(dio_renderer* renderer) {
    if (renderer == nullptr) return;
    const dio_result result = with(renderer, [&](Session& /*session*/) {
        renderer->session.reset();
        renderer->driver.reset();
    });
    if (result == DIO_RESULT_OK) delete renderer;
}

dio_result dio_renderer_set(dio_renderer* renderer, const char* target, const char* value) {
    return with(renderer, [&](Session& session) {
        require(target != nullptr, "the target is null");
        session.edit([&](dio::Node& scene) {
            dio::set_key(scene, target,
                         value != nullptr ? std::optional<std::string>(value) : std::nullopt);
        });
    });
}

dio_result dio_renderer_get(dio_renderer* renderer, const char* target, double* numbers,
                            const char** json) {
    return with(renderer, [&](Session& session) {
        require(target != nullptr, "the target is null");
        dio::ReadValue value = dio::read_value(session.renderer().scene, target);
        if (numbers != nullptr) std::ranges::copy(value.numbers, numbers);
        renderer->text = std::move(value.json);
        if (json != nullptr) *json = renderer->text.c_str();
    });
}

dio_result dio_renderer_add(dio_renderer* renderer, const char* keys) {
    return with(renderer, [&](Session& session) {
        require(keys != nullptr, "the entry's keys are null");
        session.edit([&](dio::Node& scene) { dio::add_new_entry(scene, keys); });
    });
}

dio_result dio_renderer_remove(dio_renderer* renderer, const char* id) {
    return with(renderer, [&](Session& session) {
        require(id != nullptr, "the id is null");
        session.edit([&](dio::Node& scene) { dio::remove_entry(scene, id); });
    });
}

dio_result dio_renderer_resize(dio_renderer* renderer, int32_t width, int32_t height) {
    return with(renderer, [&](Session& session) { session.resize({width, height}); });
}

dio_result dio_renderer_set_pose(dio_renderer* renderer, const double* matrix) {
    return with(renderer, [&](Session& session) {
        if (matrix == nullptr) return session.set_pose({});
        dio::Camera camera;
        dio::place_by_matrix(camera, glm::transpose(glm::make_mat4(matrix)), "the pose");
        session.set_pose(camera);
    });
}

dio_result dio_renderer_advance(dio_renderer* renderer, double time) {
    return with(renderer, [&](Session& session) { session.advance(time); });
}

dio_result dio_renderer_heights(dio_renderer* renderer, const double* xz, size_t count,
                                double* ground, double* water) {
    return with(renderer, [&](Session& session) {
        require(xz != nullptr || count == 0, "the points are null");
        const dio::Runtime& runtime = session.renderer().runtime();
        for (size_t index = 0; index < count; ++index) {
            const double x = xz[2 * index];
            const double z = xz[2 * index + 1];
            require(std::abs(x) <= 1e9 && std::abs(z) <= 1e9,
                    "a point is within 1e9 m of the origin");
            if (ground != nullptr) ground[index] = dio::ground_height(runtime.services, x, z);
            if (water != nullptr)
                water[index] = dio::water_height(runtime.services, {x, z}, runtime.frame.time);
        }
    });
}

dio_result dio_renderer_render(dio_renderer* renderer, const dio_shot* shot) {
    return with(renderer, [&](Session& session) {
        require(shot != nullptr && shot->size != 0, "a shot has its size set");
        const auto whole = dio::read_struct<dio_shot>(shot, shot->size);
        const dio::CaptureRequest request = dio::request_for(whole, session.renderer());
        dio::Capture taken =
            session.render(whole.time, request, (whole.flags & DIO_SHOT_STILL) != 0,
                           whole.fps > 0 ? whole.fps : 30);
        for (size_t index = 0; index < taken.pictures.size(); ++index)
            dio::deliver(taken.pictures[index], whole.layers[index]);
        renderer->sightings = std::move(taken.sightings);
    });
}

dio_result dio_renderer_draw(dio_renderer* renderer, double time, uint32_t framebuffer) {
    return with(renderer, [&](Session& session) {
        require(
            !renderer->context,
            "dio_renderer_draw is for a renderer in your own context; give it get_proc_address");
        session.draw(time, framebuffer);
    });
}

dio_result dio_renderer_describe(dio_renderer* renderer, const char* what, const char** json) {
    return with(renderer, [&](Session& session) {
        require(what != nullptr && json != nullptr,
                "dio_renderer_describe needs a subject, and a place for the text");
        const dio::Renderer& drawn = session.renderer();
        const std::string_view subject = what;
        if (subject == "camera")
            renderer->text =
                dio::describe_cameras({{{0, drawn.time(), drawn.camera()}}}, drawn.size);
        else if (subject == "legend")
            renderer->text = dio::describe_ids(drawn.scene);
        else if (subject == "objects")
            renderer->text =
                dio::describe_sightings({{{0, "", renderer->sightings}}}, drawn.size, drawn.scene);
        else
            throw dio::InputError(fmt::format(
                R"(a renderer describes "camera", "legend" or "objects", not "{}")", subject));
        *json = renderer->text.c_str();
    });
}
