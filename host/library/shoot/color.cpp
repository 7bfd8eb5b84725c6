#include "color.hpp"

#include "core/base/words.hpp"

#include <diorama/image.hpp>
#include <diorama/srgb.hpp>

#include <glm/gtc/color_space.hpp>
#include <glm/gtc/type_ptr.hpp>

#include <charconv>
#include <numbers>

namespace dio {
namespace {

/// As light, multiplied by its opacity. Bytes count as the light that a display gives for them.
void add_sample(std::vector<glm::vec4>& sum, const Picture& one,
                const std::vector<glm::vec2>& matte) {
    for (size_t index = 0; index < sum.size(); ++index) {
        const glm::vec3 light = one.bytes.empty()
                                    ? glm::make_vec3(&one.floats[3 * index])
                                    : from_srgb_bytes(glm::make_vec3(&one.bytes[3 * index]));
        const glm::vec2 cover = matte.empty() ? glm::vec2(1) : matte[index];
        // Where nothing was drawn, there is only what later stages have spread or added.
        if (cover == glm::vec2(0)) continue;
        // A highlight on glass hides as much as a display needs to show it.
        const float least = one.bytes.empty() ? 0 : std::max({light.r, light.g, light.b});
        sum[index] += glm::vec4(light, std::max(cover.x, least));
    }
}

} // namespace

Background Background::parse(const std::string& text, const std::string& place) {
    if (text == "transparent") return {true};
    uint32_t code = 0;
    const char* end = text.data() + text.size();
    if (text.size() != 7 || text[0] != '#' || std::from_chars(&text[1], end, code, 16).ptr != end)
        throw InputError(place, "a background is transparent, or a colour such as '#ffffff'");
    return {false, {code >> 16U, code >> 8U, code}};
}

Picture draw_color(Renderer& renderer, Shoot& shoot, Sample sample, int samples,
                   const std::optional<Background>& background,
                   const std::function<void()>& on_sample) {
    const auto draw = [&](int index) {
        using enum Renderer::Tone;
        const RenderTarget& drawn = shoot.draw(sample == Sample::real ? linear : display, index);
        renderer.raise_failures();
        on_sample();
        return read_picture(drawn, sample);
    };
    if (samples == 1 && !background) return draw(0);

    std::vector<glm::vec4> sum(static_cast<size_t>(renderer.size.x) * renderer.size.y);
    std::vector<glm::vec2> matte;
    for (int index = 0; index < samples; ++index) {
        const Picture one = draw(index);
        if (background) read_texels(matte, renderer.matte().texture, one.size, GL_RG, GL_FLOAT);
        add_sample(sum, one, matte);
    }

    const bool has_alpha = background && background->is_transparent;
    const glm::vec3 behind = background ? from_srgb_bytes(background->color) : glm::vec3(0);
    Picture mean{renderer.size, has_alpha ? 4 : 3};
    for (glm::vec4 pixel : sum) {
        pixel /= static_cast<float>(samples);
        glm::vec3 light = glm::vec3(pixel) + behind * (1 - pixel.a);
        if (sample != Sample::real)
            light = glm::convertLinearToSRGB(has_alpha && pixel.a > 0 ? light / pixel.a : light);
        for (int channel = 0; channel < mean.channels; ++channel) {
            const float value = channel < 3 ? light[channel] : pixel.a;
            if (sample == Sample::real)
                mean.floats.push_back(value);
            else
                mean.bytes.push_back(to_byte(value));
        }
    }
    return mean;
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
