// The host, for C++. The C headers say what each call does; here, a call that fails throws.
#pragma once

#include "extensions/entry.h"
#include "extensions/files.h"
#include "extensions/history.h"
#include "frame.hpp"
#include "jobs.hpp"
#include "map.hpp"
#include "params.hpp"
#include "services.hpp"

#include <array>
#include <memory>
#include <string_view>

namespace dio {

/// A depth view, for Host::draw_depth; see dio_view_request.
struct DepthView {
    glm::mat4 view{1};
    glm::mat4 projection{1}; ///< Such as dio::orthographic().
    glm::ivec2 size{0};
    uint32_t texture = 0;
    int layer = 0;
    float lod_scale = 1;
    uint32_t omits = 0; ///< DIO_OMIT_ bits.
    glm::vec4 clip_plane{0};
    uint64_t* stamp = nullptr;
    dio_view_kind kind = DIO_VIEW_DEPTH; ///< Or DIO_VIEW_GLASS.
};

inline dio_view_request request_for(const DepthView& depth) {
    dio_view_request request{};
    request.kind = depth.kind;
    request.width = depth.size.x;
    request.height = depth.size.y;
    store(depth.view, request.view);
    store(depth.projection, request.projection);
    request.lod_scale = depth.lod_scale;
    request.depth_texture = depth.texture;
    request.depth_layer = depth.layer;
    request.omits = depth.omits;
    store(depth.clip_plane, request.clip_plane);
    request.stamp = depth.stamp;
    return request;
}

/// As cheap to copy as a pointer, and converts to the C one.
class Host {
public:
    explicit Host(const dio_host* host) : host_(host) {}
    operator const dio_host*() const { return host_; }
    const dio_host* operator->() const { return host_; }

    Frame frame() const { return Frame(*host_->frame); }
    void warn(const std::string& message) const {
        host_->log(host_, DIO_LOG_WARNING, message.c_str());
    }

    /// A table of extensions/. Throws if this host has none of that name.
    template <class Table>
    const Table& extension(const char* name) const {
        const void* table = host_->extension(host_, name);
        if (table == nullptr) throw std::runtime_error(std::string("this host lacks ") + name);
        return *static_cast<const Table*>(table);
    }

    uint32_t entry_seed() const {
        return extension<dio_entry_api>(DIO_EXTENSION_ENTRY).seed(host_);
    }

    // Shaders

    Program program(const char* files, const std::string& defines = {}) const {
        dio_program* program = host_->shaders->create(host_, files, defines.c_str());
        if (program == nullptr) throw std::runtime_error(error());
        return {host_, program};
    }

    /// Sets an input to a number, a GLM vector or matrix, or an array, vector or span of those.
    template <class T>
    void set(const char* name, const T& value) const {
        if constexpr (requires { std::span(value); })
            set_all(name, value.data(), value.size());
        else if constexpr (std::is_floating_point_v<T>)
            set_one(name, static_cast<float>(value));
        else if constexpr (std::is_class_v<T>)
            set_one(name, value);
        else
            set_one(name, static_cast<int32_t>(value));
    }
    void set_texture(const char* name, uint32_t texture) const {
        host_->shaders->set_texture(host_, name, texture);
    }
    void define(const char* name, int value) const { host_->shaders->define(host_, name, value); }
    void enable_hook(const char* name, bool enabled) const {
        host_->shaders->enable_hook(host_, name, enabled);
    }

    // Views

    /// Nothing if the view is beyond the depth limit or the budget, or is asked for in a depth view
    /// or a data layer.
    std::optional<dio_view_result> draw_view(dio_view_request request) const {
        request.size = sizeof request;
        dio_view_result result{};
        result.size = sizeof result;
        if (!host_->views->draw(host_, &request, &result)) return std::nullopt;
        return result;
    }
    /// False where draw_view gives nothing.
    bool draw_depth(const DepthView& depth) const {
        return draw_view(request_for(depth)).has_value();
    }
    void supersample(float factor) const { host_->views->supersample(host_, factor); }

    // History

    /// Nothing where there is no history; see dio_history_api.open.
    std::optional<dio_history_state> history(const char* name, glm::ivec2 size = {}) const {
        dio_history_state state{};
        state.size = sizeof state;
        if (!history_api().open(host_, name, size.x, size.y, &state)) return std::nullopt;
        return state;
    }

    void enable_history(const char* name, bool enabled) const {
        history_api().enable(host_, name, enabled);
    }
    void reconstruct(bool enabled) const { history_api().reconstruct(host_, enabled); }

    // Services

    Earth earth() const { return Earth(host_); }
    Ground ground() const { return Ground(host_); }
    Water water() const { return Water(host_); }
    Wind wind() const { return Wind(host_); }
    uint64_t service_revision(const char* name) const {
        return host_->services->revision(host_, name);
    }

    // Resources. A Path's place, if it has one, starts the message of an InputError.

    std::string find_file(const Path& name) const {
        return found(host_->resources->find_file(host_, name.path.c_str()), name);
    }
    void watch_file(const std::string& path) const {
        host_->resources->watch_file(host_, path.c_str());
    }
    Image image(const Path& file) const {
        return {host_, found(host_->resources->load_image(host_, file.path.c_str()), file)};
    }
    /// Of a file in memory.
    Image image(const std::string& name, std::string_view bytes) const {
        return {host_,
                found(files().decode_image(host_, name.c_str(), bytes.data(), bytes.size()), {})};
    }
    /// A file in any reader's format, as the bytes of a binary glTF.
    std::string model(const Path& file) const {
        const auto loaded = own(found(files().load(host_, "model", file.path.c_str()), file));
        return {loaded->bytes, loaded->length};
    }
    /// Of a file, or of a folder of tiles. Nothing if no reader of maps declares its extension.
    std::optional<Map> map(const Path& file) const {
        const auto loaded = own(found(files().load(host_, "map", file.path.c_str()), file));
        return loaded->length > 0 ? std::optional(Map(loaded, file.path)) : std::nullopt;
    }
    /// Nothing if the file's header does not tell it.
    std::optional<glm::ivec2> image_size(const Path& file) const {
        std::array<int32_t, 2> size{};
        if (!host_->resources->image_size(host_, file.path.c_str(), size.data()))
            return std::nullopt;
        return glm::ivec2(size[0], size[1]);
    }
    SharedTexture texture(const Path& file, uint32_t flags = 0) const {
        return {host_,
                found(host_->resources->load_texture(host_, file.path.c_str(), flags), file)};
    }
    /// One that nothing shares.
    SharedTexture texture(const Image& image, uint32_t flags = 0) const {
        return {host_, found(files().make_texture(host_, image.get(), flags), {})};
    }
    void make_mipmaps(uint32_t texture) const { host_->resources->make_mipmaps(host_, texture); }
    void set_filter(uint32_t texture) const { host_->resources->set_filter(host_, texture); }
    Target target(glm::ivec2 size, uint32_t format = 0) const {
        const dio_target* target = host_->resources->create_target(host_, size.x, size.y, format);
        if (target == nullptr) throw std::runtime_error(error());
        return {host_, target};
    }

    // Jobs

    /// Runs `work`, which returns a value, on the worker pool. The lowest priority starts first.
    template <class Work>
    auto submit(float priority, Work work) const {
        return Job<std::invoke_result_t<Work&>>(host_, priority, std::move(work));
    }

private:
    const dio_history_api& history_api() const {
        return extension<dio_history_api>(DIO_EXTENSION_HISTORY);
    }

    const dio_files_api& files() const { return extension<dio_files_api>(DIO_EXTENSION_FILES); }

    template <class Loaded>
    std::shared_ptr<const Loaded> own(const Loaded* loaded) const {
        return {loaded,
                [host = host_, release = files().release](const Loaded* it) { release(host, it); }};
    }

    std::string error() const { return host_->get_error(host_); }

    template <class Handle>
    Handle found(Handle handle, const Path& file) const {
        if (handle) return handle;
        const bool needs_no_place = file.place.empty() || error().starts_with(file.place + ": ");
        throw needs_no_place ? InputError(error()) : InputError(file.place, error());
    }

    template <class T>
    void set_one(const char* name, const T& value) const {
        set_all(name, &value, 1);
    }

    template <class T>
    void set_all(const char* name, const T* values, size_t count) const {
        if constexpr (std::is_class_v<T>) {
            using Number = typename T::value_type;
            constexpr size_t numbers = sizeof(T) / sizeof(Number);
            set_all(name, reinterpret_cast<const Number*>(values), count * numbers);
        } else if constexpr (std::is_same_v<T, float>) {
            host_->shaders->set_floats(host_, name, values, static_cast<uint32_t>(count));
        } else {
            static_assert(std::is_integral_v<T> && sizeof(T) == sizeof(int32_t),
                          "Inputs hold floats and 32-bit integers; see Frame::relative.");
            host_->shaders->set_ints(host_, name, reinterpret_cast<const int32_t*>(values),
                                     static_cast<uint32_t>(count));
        }
    }

    const dio_host* host_;
};

} // namespace dio
