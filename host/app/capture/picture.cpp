#include "picture.hpp"

#include "layers.hpp"

#include <diorama/frame.hpp>
#include <diorama/image.hpp>
#include <diorama/srgb.hpp>
#include <glm/gtc/color_space.hpp>

#include <numbers>

namespace dio {
namespace {

template <class Sample>
std::vector<Sample> read_texture(GLuint texture, glm::ivec2 size, GLenum layout, int channels) {
    constexpr GLenum type = std::is_floating_point_v<Sample> ? GL_FLOAT
                            : sizeof(Sample) == 1            ? GL_UNSIGNED_BYTE
                                                             : GL_UNSIGNED_INT;
    const size_t row = static_cast<size_t>(size.x) * channels;
    std::vector<Sample> samples(row * size.y);
    // In bands, because OpenGL counts a buffer's bytes in 31 bits.
    constexpr int band = 1024;
    for (int y = 0; y < size.y; y += band) {
        const int rows = std::min(band, size.y - y);
        glGetTextureSubImage(texture, 0, 0, y, 0, size.x, rows, 1, layout, type,
                             static_cast<GLsizei>(rows * row * sizeof(Sample)), &samples[y * row]);
    }
    return samples;
}

Picture draw_color(Renderer& renderer, Shoot& shoot, const PictureRequest& request, int sample) {
    using enum Renderer::Tone;
    const RenderTarget& drawn = shoot.draw(holds_floats(request.format) ? linear : display, sample);
    renderer.raise_failures();
    request.on_progress(1.0 / request.samples);
    return read_picture(drawn, request.format);
}

/// 8-bit samples are averaged as the light that a display gives for them.
Picture draw_mean_color(Renderer& renderer, Shoot& shoot, const PictureRequest& request) {
    Picture mean{renderer.size};
    std::vector<float>& sum = mean.floats;
    sum.resize(static_cast<size_t>(mean.size.x) * mean.size.y * mean.channels);
    for (int sample = 0; sample < request.samples; ++sample) {

        const Picture one = draw_color(renderer, shoot, request, sample);
        for (size_t index = 0; index < sum.size(); ++index)
            sum[index] += one.bytes.empty() ? one.floats[index]
                                            : from_srgb_bytes(glm::u8vec3(one.bytes[index])).r;
    }

    for (float& value : sum)
        value /= static_cast<float>(request.samples);
    if (holds_floats(request.format)) return mean;
    for (const float value : std::exchange(sum, {}))
        mean.bytes.push_back(to_byte(glm::convertLinearToSRGB(glm::vec3(value)).r));
    return mean;
}

/// From the depth buffer, which also has what a shader writes to gl_FragDepth.
Picture read_depth(const DataTarget& data, glm::ivec2 size, const Camera& camera) {
    const glm::dmat4 projection = camera.projection(1);
    const auto ids = read_texture<uint32_t>(data.id, size, GL_RED_INTEGER, 1);
    Picture picture{.size = size,
                    .channels = 1,
                    .floats = read_texture<float>(data.depth, size, GL_DEPTH_COMPONENT, 1)};
    for (size_t index = 0; index < ids.size(); ++index) {
        float& depth = picture.floats[index];
        depth = ids[index] != 0 ? static_cast<float>(projection[3][2] / (depth + projection[2][2]))
                                : INFINITY;
    }
    return picture;
}

/// The sky is infinitely far, and so moves only as the camera turns.
Picture read_flow(const DataTarget& data, glm::ivec2 size, const Camera& camera,
                  const Camera& previous) {
    const glm::dvec2 extent = size;
    const glm::dmat4 from_clip =
        glm::inverse(camera.view_projection(extent.x / extent.y, camera.position));
    const glm::dmat4 to_previous = previous.view_projection(extent.x / extent.y, camera.position);
    const auto ids = read_texture<uint32_t>(data.id, size, GL_RED_INTEGER, 1);
    const auto depths = read_texture<float>(data.depth, size, GL_DEPTH_COMPONENT, 1);
    Picture picture{.size = size, .floats = read_texture<float>(data.motion, size, GL_RGB, 3)};
    for (size_t index = 0; index < ids.size(); ++index) {
        float* pixel = &picture.floats[3 * index];
        const glm::dvec2 now =
            (glm::dvec2(index % size.x, index / size.x) + 0.5) / extent * 2.0 - 1.0;
        glm::dvec4 point = from_clip * glm::dvec4(now, depths[index], 1);
        point = {glm::dvec3(point) / point.w + glm::dvec3(to_vec3(pixel)), ids[index] != 0 ? 1 : 0};
        const glm::dvec4 clip = to_previous * point;
        const glm::dvec2 then = clip.w > 0 ? glm::dvec2(clip) / clip.w : now;
        const bool was_in_view = clip.w > 0 && std::abs(then.x) <= 1 && std::abs(then.y) <= 1;
        store(glm::vec3((then - now) * extent * glm::dvec2(0.5, -0.5), was_in_view ? 1 : 0), pixel);
    }
    return picture;
}

Picture read_normals(const DataTarget& data, glm::ivec2 size, Format format) {
    std::vector<float> normals = read_texture<float>(data.normal, size, GL_RGB, 3);
    if (holds_floats(format)) return {.size = size, .floats = std::move(normals)};
    Picture picture{size};
    for (const float value : normals)
        picture.bytes.push_back(to_byte(value / 2 + 0.5f));
    return picture;
}

Picture read_ids(const DataTarget& data, glm::ivec2 size, Format format) {
    Picture picture{size};
    const auto ids = read_texture<uint32_t>(data.id, size, GL_RG_INTEGER, 2);
    for (size_t index = 0; index < ids.size(); index += 2) {
        const uint32_t instance = ids[index];
        const uint32_t object = ids[index + 1];
        // A float is exact to 24 bits, so the rest go in the third channel.
        if (holds_floats(format))
            for (const uint32_t part : {instance, object & 0xffffff, object >> 24})
                picture.floats.push_back(static_cast<float>(part));
        else
            for (const uint32_t part : {instance, object, object >> 8})
                picture.bytes.push_back(static_cast<uint8_t>(part));
    }
    return picture;
}

} // namespace

Picture read_picture(const RenderTarget& target, Format format) {
    Picture picture{target.size};
    if (holds_floats(format))
        picture.floats = read_texture<float>(target.texture, target.size, GL_RGB, 3);
    else
        picture.bytes = read_texture<uint8_t>(target.texture, target.size, GL_RGB, 3);
    return picture;
}

ShootPlan plan_for(const PictureRequest& request) {
    using enum ShootPlan::Subject;
    ShootPlan plan{.subject = request.layer == Layer::color || request.layer == Layer::own ? color
                              : request.layer == Layer::flow                               ? flow
                                                                                           : data};
    plan.offsets.resize(request.layer == Layer::color ? request.samples : 1);
    for (size_t index = 0; index < plan.offsets.size(); ++index)
        plan.offsets[index] =
            sample_offset(static_cast<int>(index), static_cast<int>(plan.offsets.size()));
    return plan;
}

Picture draw_picture(Renderer& renderer, Shoot& shoot, const PictureRequest& request) {
    if (request.layer == Layer::color)
        return request.samples == 1 ? draw_color(renderer, shoot, request, 0)
                                    : draw_mean_color(renderer, shoot, request);
    if (request.layer == Layer::own) {
        shoot.draw(Renderer::Tone::display, 0);
        renderer.raise_failures();
        request.on_progress(1);
        return read_own_layer(renderer, request);
    }
    const DataTarget& data = renderer.draw_data(request.layer == Layer::flow);
    renderer.raise_failures();
    request.on_progress(1);
    switch (request.layer) {
    case Layer::depth: return read_depth(data, renderer.size, renderer.camera());
    case Layer::normal: return read_normals(data, renderer.size, request.format);
    case Layer::flow:
        return read_flow(data, renderer.size, renderer.camera(),
                         renderer.continuity().previous_camera());
    default: return read_ids(data, renderer.size, request.format);
    }
}

glm::dvec2 sample_offset(int index, int samples) {
    // The rows come in the order of the golden-ratio sequence, which keeps neighbours apart.
    const auto height = [](int sample) { return glm::fract(sample * std::numbers::phi); };
    int row = 0;
    for (int other = 0; other < samples; ++other)
        if (height(other) < height(index)) ++row;
    return (glm::dvec2(index, row) + 0.5) / static_cast<double>(samples) - 0.5;
}

} // namespace dio
