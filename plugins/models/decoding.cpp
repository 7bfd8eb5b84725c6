#include "decoding.hpp"

#include "companions.hpp"
#include "images.hpp"

#include <fmt/format.h>

#include <set>

namespace models {
namespace {

/// Packs of textures often hold each in a second format, under the same name.
dio::Image decode(dio::Host host, const Map& map) {
    if (map.bytes) return host.image(map.file, *map.bytes);
    try {
        return host.image({map.file});
    } catch (const dio::InputError& error) {
        const std::filesystem::path file(map.file);
        const auto other = find_in_other_format(file.filename().string(), file.parent_path());
        if (!other) throw;
        host.warn(fmt::format("{} is used instead of {}", other->string(), error.what()));
        return host.image({*other});
    }
}

/// An image that cannot be decoded is entered as an empty one.
void decode_missing(dio::Host host, const Material& material, Images& images) {
    std::map<std::string, dio::Job<dio::Image>> jobs;
    for (const Map& map : material.maps)
        if (map && images.try_emplace(map.file).second)
            jobs[map.file] = host.submit(-1, [host, map] { return decode(host, map); });
    for (auto& [file, job] : jobs) {
        try {
            images[file] = job.take();
        } catch (const dio::InputError& error) {
            host.warn(fmt::format("a texture is left out: {}", error.what()));
        }
    }
}

/// Games keep gloss and masks in alpha. Nobody means a model to vanish.
void distrust_alpha(dio::Host host, Material& material, const Images& images) {
    const Map& color = material.maps[color_map];
    if (material.alpha != Alpha::guess || !color || material.maps[opacity_map] ||
        !is_invisible(*images.at(color.file).get()))
        return;
    material.alpha = Alpha::opaque;
    host.warn(fmt::format("{}: the alpha of {} would hide all of it, so it is ignored; alpha = "
                          "\"blend\" in the scene obeys it",
                          color.place, color.file));
}

} // namespace

void with_decoded_maps(dio::Host host, std::span<Material> materials,
                       const std::function<void(Material&, const Images&)>& use) {
    std::map<std::string, const Material*> last_users;
    for (const Material& material : materials)
        for (const Map& map : material.maps)
            last_users[map.file] = &material;

    Images images;
    for (Material& material : materials) {
        decode_missing(host, material, images);
        for (size_t slot = 0; slot < map_slots; ++slot)
            if (const Map& map = material.maps[slot]; map && !images.at(map.file))
                material.drop_map(static_cast<MapSlot>(slot));
        distrust_alpha(host, material, images);
        use(material, images);
        std::erase_if(images,
                      [&](const auto& entry) { return last_users[entry.first] == &material; });
    }
}

} // namespace models
