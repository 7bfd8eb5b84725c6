#include "resources_api.hpp"

#include "api_call.hpp"
#include "core/gpu/mipmaps.hpp"
#include "core/gpu/render_target.hpp"

#include <fmt/format.h>

namespace dio {
namespace {

fs::path locate(const Instance& instance, const char* name) {
    expect(name != nullptr && *name != '\0', "a file was asked for without a name");
    fs::path path = instance.runtime.catalog.home().resolve(name);
    if (path.is_absolute() && path_exists(path)) return path;
    if (const auto own = instance.scope.find(path)) return *own;
    throw InputError(describe_missing(instance.scope.folders.front() / path));
}

const char* find_file(Instance& instance, const char* name) {
    thread_local std::string found;
    found = locate(instance, name);
    return found.c_str();
}

void watch_file(Instance& instance, const char* path) {
    expect(path != nullptr, "resources->watch_file needs a path");
    instance.watch(instance.runtime.catalog.home().resolve(path));
}

fs::path locate_and_watch(Instance& instance, const char* name) {
    const fs::path file = locate(instance, name);
    instance.watch(file);
    return fs::canonical(file);
}

const dio_image* load_image(Instance& instance, const char* path) {
    const auto image = instance.runtime.images.image(locate_and_watch(instance, path));
    return instance.images_held.hold<const dio_image*>(image.get(), image);
}

void release_image(Instance& instance, const dio_image* image) {
    expect(instance.images_held.release(image), "it released an image that it does not hold");
}

bool image_size(Instance& instance, const char* path, int32_t* size) {
    expect(size != nullptr, "resources->image_size needs a place for the size");
    const Decoded image =
        instance.runtime.catalog.readers().read("image", locate_and_watch(instance, path), true);
    size[0] = image.width;
    size[1] = image.height;
    return true;
}

uint32_t load_texture(Instance& instance, const char* path, uint32_t flags) {
    const auto texture = instance.runtime.images.texture(locate_and_watch(instance, path), flags,
                                                         *instance.runtime.driver);
    return instance.textures_held.hold<uint32_t>(*texture, texture);
}

void release_texture(Instance& instance, uint32_t texture) {
    expect(instance.textures_held.release(texture), "it released a texture that it does not hold");
}

void set_filter(Instance& instance, uint32_t texture) {
    expect(glIsTexture(texture) == GL_TRUE, "resources->set_filter needs a texture");
    instance.runtime.images.set_filter(texture, *instance.runtime.driver);
}

void fill_mipmaps(Instance& instance, uint32_t texture) {
    expect(glIsTexture(texture) == GL_TRUE, "resources->make_mipmaps needs a texture");
    make_mipmaps(texture, *instance.runtime.driver);
}

const dio_target* create_target(Instance& instance, int32_t width, int32_t height,
                                uint32_t format) {
    const int largest = instance.runtime.driver->max_size();
    if (std::min(width, height) < 1 || std::max(width, height) > largest)
        throw std::invalid_argument(
            fmt::format("a target of {} x {} is outside 1 to {} a side", width, height, largest));
    struct Owned {
        RenderTarget objects;
        dio_target target;
    };
    const auto owned = std::make_shared<Owned>();
    owned->objects.fit({width, height}, format != 0 ? format : GL_RGBA16F);
    owned->target = owned->objects.handle();
    return instance.targets_held.hold(&owned->target, owned);
}

void release_target(Instance& instance, const dio_target* target) {
    expect(instance.targets_held.release(target), "it released a target that it does not hold");
}

const dio_image* decode_image(Instance& instance, const char* name, const char* bytes,
                              uint64_t length) {
    expect(name != nullptr && bytes != nullptr, "files->decode_image needs a name and bytes");
    const auto image = std::make_shared<Decoded>(
        instance.runtime.catalog.readers().decode("image", name, {bytes, length}));
    return instance.images_held.hold<const dio_image*>(image.get(), image);
}

uint32_t make_texture(Instance& instance, const dio_image* image, uint32_t flags) {
    expect(instance.images_held.holds(image), "files->make_texture needs an image that is held");
    const auto texture =
        instance.runtime.images.make_texture("an image", *image, flags, *instance.runtime.driver);
    return instance.textures_held.hold<uint32_t>(*texture, texture);
}

const dio_bytes* load_bytes(Instance& instance, const char* kind, const char* path) {
    expect(kind != nullptr, "files->load needs a kind");
    const Decoded made =
        instance.runtime.catalog.readers().read(kind, locate_and_watch(instance, path));
    const auto owner = std::make_shared<std::pair<dio_bytes, Decoded>>(
        dio_bytes{sizeof(dio_bytes), made.bytes().data(), made.length}, made);
    return instance.images_held.hold(&owner->first, owner);
}

void release_loaded(Instance& instance, const void* loaded) {
    expect(instance.images_held.release(loaded), "it released a file that it does not hold");
}

} // namespace

constexpr dio_files_api files_api{sizeof(dio_files_api), api_call<decode_image, Needs::nothing>,
                                  api_call<make_texture, Needs::opengl>,
                                  api_call<load_bytes, Needs::nothing>,
                                  api_call<release_loaded, Needs::nothing>};

constexpr dio_resources_api resources_api{
    sizeof(dio_resources_api),
    api_call<find_file, Needs::nothing>,
    api_call<watch_file, Needs::nothing>,
    api_call<load_image, Needs::nothing>,
    api_call<release_image, Needs::nothing>,
    api_call<image_size, Needs::nothing>,
    api_call<load_texture, Needs::opengl>,
    api_call<release_texture, Needs::opengl>,
    api_call<set_filter, Needs::opengl>,
    api_call<create_target, Needs::opengl>,
    api_call<release_target, Needs::opengl>,
    api_call<fill_mipmaps, Needs::opengl>,
};

} // namespace dio
