#include "image_sky.hpp"

#include "sky_files.hpp"

#include <cmath>
#include <numbers>

namespace skybox {
namespace {

using Mipmaps = std::vector<Bitmap>;

/// From the largest that OpenGL takes, down to the first that is no wider than `last_width`.
Mipmaps make_mipmaps(Bitmap bitmap, int first_width, int last_width) {
    while (bitmap.pixels.size.x > first_width)
        bitmap = halved(bitmap);
    Mipmaps levels;
    levels.push_back(std::move(bitmap));
    while (levels.back().pixels.size.x > last_width)
        levels.push_back(halved(levels.back()));
    return levels;
}

dio::gl::Texture make_sky_texture(const Mipmaps& levels, bool is_panorama) {
    const Bitmap& first = levels.front();
    auto texture =
        dio::gl::make_texture({.target = is_panorama ? GLenum{GL_TEXTURE_2D} : GL_TEXTURE_CUBE_MAP,
                               .format = first.is_hdr ? GLenum{GL_RGB9_E5} : GL_SRGB8_ALPHA8,
                               .size = first.pixels.size,
                               .levels = static_cast<int>(levels.size())});
    if (is_panorama) glTextureParameteri(texture, GL_TEXTURE_WRAP_S, GL_REPEAT);
    return texture;
}

void upload(GLuint texture, const Mipmaps& levels, std::optional<int> face) {
    GLint level = 0;
    for (const Bitmap& bitmap : levels) {
        const glm::ivec2 size = bitmap.pixels.size;
        const GLenum format = bitmap.is_hdr ? GL_RGB : GL_RGBA;
        const GLenum type = bitmap.is_hdr ? GL_UNSIGNED_INT_5_9_9_9_REV : GL_UNSIGNED_BYTE;
        const void* pixels = bitmap.pixels.cells.data();
        if (face)
            glTextureSubImage3D(texture, level, 0, 0, *face, size.x, size.y, 1, format, type,
                                pixels);
        else
            glTextureSubImage2D(texture, level, 0, 0, size.x, size.y, format, type, pixels);
        ++level;
    }
}

} // namespace

ImageSky::ImageSky(dio::Host host, const ImageFiles& files) : files_(files) {
    SkyImage image = read_sky(host, files);
    is_panorama_ = image.size() == 1;

    GLint largest = 0;
    glGetIntegerv(is_panorama_ ? GL_MAX_TEXTURE_SIZE : GL_MAX_CUBE_MAP_TEXTURE_SIZE, &largest);
    const int smallest = is_panorama_ ? image_dome_size.x : image_dome_size.x / 4;
    std::vector<dio::Job<Mipmaps>> jobs;
    for (Bitmap& bitmap : image)
        jobs.push_back(host.submit(0, [bitmap = std::move(bitmap), largest, smallest]() mutable {
            return make_mipmaps(std::move(bitmap), largest, smallest);
        }));

    for (size_t face = 0; face < jobs.size(); ++face) {
        Mipmaps levels = jobs[face].take();
        if (face == 0) {
            texture_ = make_sky_texture(levels, is_panorama_);
            texels_per_radian_ = static_cast<float>(levels.front().pixels.size.x) /
                                 (is_panorama_ ? 2 * std::numbers::pi_v<float> : 2);
        }
        upload(texture_, levels,
               is_panorama_ ? std::nullopt : std::optional(static_cast<int>(face)));
        image[face] = std::move(levels.back());
    }
    light_ = find_light(image);
}

float ImageSky::level_for(const dio::View& view) const {
    const float pixels_per_radian = view.focal_length();
    return glm::max(std::floor(std::log2(texels_per_radian_ / pixels_per_radian) + 0.25f), 0.0f);
}

void ImageSky::offer_for_capture(dio::Host host, int side) const {
    // Its samples, of which a texel has four, are about this close.
    const float samples_per_radian = 0.45f * static_cast<float>(side);
    host.set("self_image_level",
             glm::max(std::ceil(std::log2(texels_per_radian_ / samples_per_radian)), 0.0f));
    host.set("self_image_sun", glm::vec4(light_.to_sun, std::cos(glm::radians(sun_cone))));
    host.set("self_image_ceiling", light_.ceiling);
}

Light ImageSky::light(float rotation, float brightness, std::optional<glm::vec3> to_sun) const {
    const glm::vec3 east = dio::direction(rotation + 90);
    const glm::vec3 south = dio::direction(rotation + 180);
    Light light;
    light.direction = to_sun.value_or(glm::mat3(east, {0, 1, 0}, south) * light_.to_sun);
    light.on_ground =
        light_.sun_color * brightness * glm::smoothstep(-0.03f, 0.02f, light.direction.y);
    light.on_cumulus = light.on_cirrus = light.on_ground;
    light.ambient.add(light_.ambient, glm::vec3(brightness));
    light.heading = rotation;
    light.daylight = glm::smoothstep(0.02f, 0.12f, dio::luminance(light.on_level_ground()));
    return light;
}

} // namespace skybox
