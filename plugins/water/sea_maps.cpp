#include "sea_maps.hpp"

namespace water {
namespace {

dio::gl::Texture make_maps(GLenum format, int count) {
    constexpr glm::ivec2 size(cascade_side);
    return dio::gl::make_texture({.target = GL_TEXTURE_2D_ARRAY,
                                  .format = format,
                                  .size = size,
                                  .layers = count,
                                  .levels = dio::gl::mip_levels(size),
                                  .wrap = GL_REPEAT});
}

/// Uploads a layer and its mipmaps, which it works out in `levels`. `Sum` can hold four texels.
template <class Sum, class Texel>
void upload(GLuint texture, int layer, GLenum type, const dio::Grid<Texel>& first,
            std::vector<dio::Grid<Texel>>& levels) {
    for (int side = cascade_side / 2; levels.empty() || levels.back().size.x > 1; side /= 2)
        levels.emplace_back(glm::ivec2(side));
    const dio::Grid<Texel>* whole = &first;
    for (size_t level = 0;; whole = &levels[level++]) {
        glTextureSubImage3D(texture, static_cast<GLint>(level), 0, 0, layer, whole->size.x,
                            whole->size.y, 1, GL_RGBA, type, whole->cells.data());
        if (level == levels.size()) return;
        dio::for_each_cell(levels[level].size, [&](glm::ivec2 cell) {
            const Texel* upper = &(*whole)[2 * cell];
            const Texel* lower = upper + whole->size.x;
            // Whole numbers round up and down by turns, so that their mean holds.
            const Sum rounding = glm::ivec4(type == GL_FLOAT ? 0 : 1 + ((cell.x + cell.y) & 1));
            levels[level][cell] =
                (Sum(upper[0]) + Sum(upper[1]) + Sum(lower[0]) + Sum(lower[1]) + rounding) / Sum(4);
        });
    }
}

void offer_streaks(dio::Host host, glm::dvec2 heading) {
    constexpr glm::dvec2 size(170,
                              23); // Metres that their pattern spans along and across the wind.
    const glm::dvec2 along = heading / size.x;
    const glm::dvec2 across = glm::dvec2(-heading.y, heading.x) / size.y;
    const glm::dvec2 origin = dio::xz(host.frame().origin());
    host.set("self_streaks", glm::vec4(along, across));
    host.set("self_streak_origin",
             glm::vec2(glm::fract(glm::dvec2(glm::dot(origin, along), glm::dot(origin, across)))));
}

/// From -4 to 4; see in_deviations() in sea.glsl.
uint8_t to_byte(float deviations) {
    return static_cast<uint8_t>(std::clamp(deviations * 32 + 128.5f, 0.0f, 255.0f));
}

} // namespace

SeaMaps::SeaMaps(dio::Host host)
    : host_(host), looks_(make_maps(GL_RGBA8, cascade_count)), texels_(glm::ivec2(cascade_side)) {
    for (ShapeMap& map : shapes_) {
        map.texture = make_maps(GL_RGBA32F, shaping_cascades);
        glTextureParameteri(map.texture, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    }
}

void SeaMaps::update(WindSea& sea) {
    const dio::Frame frame = host_.frame();
    const GLuint before = offer(sea.shape_at(frame->time - frame->elapsed), 0);
    host_.set_texture("self_previous_shapes", before);
    host_.set_texture("self_shapes", offer(sea.shape_at(frame->time), before));

    std::array<glm::vec4, cascade_count> placings{};
    glm::vec4 strips(0);
    for (int index = 0; index < cascade_count; ++index) {
        const Cascade& cascade = sea.cascades()[index];
        const glm::dvec2 place = cascade.place(dio::xz(frame.origin()));
        placings[index] = {cascade.axis(), glm::fract(place) + 0.5 / cascade_side};
        strips[index] = strip_at(place);
    }
    host_.set("self_cascades", placings);
    host_.set("self_strips", glm::vec3(strips));
    const bool is_anisotropic =
        frame->quality >= (frame->software_renderer ? DIO_QUALITY_ULTRA : DIO_QUALITY_HIGH);
    host_.define("self_ANISOTROPIC", is_anisotropic);
    if (is_anisotropic)
        host_.set_filter(looks_);
    else
        glTextureParameteri(looks_, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_NEAREST);
    offer_streaks(host_, sea.spectrum().heading);
    const std::pair now(sea.revision(), frame->time);
    if (std::exchange(shown_, now) == now) return;

    const Spectrum& spectrum = sea.spectrum();
    constexpr double least_foam = 3e-4; // Less is not worth working out.
    const bool has_foam = spectrum.whitecaps > least_foam;
    host_.define("self_FOAMS", has_foam);
    glm::vec4 deviations(0);
    glm::vec4 weights(0);
    std::array<Moments, cascade_count> moments;
    for (int index = 0; index < cascade_count; ++index) {
        const Cascade& cascade = sea.cascades()[index];
        const bool foams = has_foam && index < shaping_cascades;
        moments[index] = upload_looks(sea, index, foams);
        deviations[index] = static_cast<float>(std::sqrt(cascade.variances().slope));
        // Waves a little shorter than the peak's break most.
        const double octaves = std::log2(cascade.usual_wavelength() / (0.3 * spectrum.wavelength));
        if (foams)
            weights[index] =
                deviations[index] * static_cast<float>(std::exp(-octaves * octaves / 7));
    }

    host_.set_texture("self_looks", looks_);
    host_.set("self_deviations", deviations);
    host_.set("self_chop", sea.chop());

    weights /= std::max(glm::length(weights), 1e-20f);
    glm::vec4 means(0);
    glm::vec4 scales(0);
    double skewness = 0;
    for (int index = 0; index < cascade_count; ++index) {
        means[index] = static_cast<float>(moments[index].mean);
        scales[index] = weights[index] / static_cast<float>(moments[index].deviation);
        constexpr double after_shuffling = 0.88;
        skewness += after_shuffling * std::pow(weights[index], 3) * moments[index].skewness;
    }
    host_.set("self_fold_weights", glm::vec3(weights));
    host_.set("self_fold_scales", glm::vec3(scales));
    host_.set("self_fold_means", glm::vec3(means));
    host_.set("self_whitecaps",
              glm::vec3(has_foam ? whitecap_threshold(spectrum.whitecaps, skewness) : 1e3,
                        whitecap_width, has_foam ? spectrum.whitecaps : 0));
}

GLuint SeaMaps::offer(const WindSea::Shape& shape, GLuint spared) {
    if (const auto held = std::ranges::find(shapes_, shape.serial, &ShapeMap::serial);
        held != shapes_.end())
        return held->texture;
    ShapeMap& map = shapes_[shapes_[0].texture == spared ? 1 : 0];
    map.serial = shape.serial;
    for (int layer = 0; layer < shaping_cascades; ++layer)
        upload<glm::vec4>(map.texture, layer, GL_FLOAT, shape.grids[layer], shape_levels_);
    return map.texture;
}

SeaMaps::Moments SeaMaps::upload_looks(WindSea& sea, int index, bool has_foam) {
    const double time = host_.frame()->time;
    Cascade& cascade = sea.cascades()[index];
    const auto scale = static_cast<float>(1 / std::sqrt(cascade.variances().slope + 1e-20));
    if (has_foam) memories_[index].update(cascade, sea.revision(), time);

    const std::vector<glm::vec2>& slopes = cascade.find_slopes(time).cells;
    for (size_t texel = 0; texel < texels_.cells.size(); ++texel)
        texels_.cells[texel] = {to_byte(slopes[texel].x * scale), to_byte(slopes[texel].y * scale),
                                0, 0};

    glm::dvec3 sums(0);
    const std::vector<glm::vec2>& folds = cascade.find_folds(glm::dvec2(time)).cells;
    for (size_t texel = 0; texel < texels_.cells.size(); ++texel) {
        const float fold = folds[texel].x * scale;
        const float lingering = has_foam ? memories_[index].lingering(texel, fold) : 0;
        texels_.cells[texel].z = to_byte(fold);
        texels_.cells[texel].w = to_byte(lingering);
        sums += glm::dvec3(1, lingering, lingering * lingering) * double{lingering};
    }
    upload<glm::ivec4>(looks_, index, GL_UNSIGNED_BYTE, texels_, look_levels_);

    const glm::dvec3 raw = sums / static_cast<double>(texels_.cells.size());
    const double deviation = std::sqrt(std::max(raw.y - raw.x * raw.x, 1e-6));
    return {raw.x, deviation,
            (raw.z - 3 * raw.x * raw.y + 2 * std::pow(raw.x, 3)) / std::pow(deviation, 3)};
}

} // namespace water
