#include "finish.hpp"

#include "guesses.hpp"

namespace models {

Finish::Finish(TextureCache& cache, Material material, const Images& images)
    : material_(std::move(material)), lookups_(cache, material_, images),
      opacity_(material_.opacity) {
    const MapTexture* color = lookups_.color();
    constexpr float nearly_opaque = 0.99f;
    switch (material_.alpha) {
    case Alpha::guess:
        blend_ = opacity_ < nearly_opaque ? Blend::glass
                 : color != nullptr       ? color->blend
                                          : Blend::opaque;
        break;
    case Alpha::opaque: opacity_ = 1; break;
    case Alpha::mask:
        if (material_.cutoff > 0) blend_ = Blend::cutout;
        opacity_ = color != nullptr ? 1 : mask_gain(material_);
        break;
    case Alpha::blend:
        blend_ = Blend::glass;
        is_partly_solid_ = opacity_ >= nearly_opaque && material_.transmission == 0;
    }
    if (material_.transmission > 0) blend_ = Blend::glass;

    if (color != nullptr && has_holes())
        is_foliage_ = material_.is_foliage.value_or(
            looks_like_leaves(material_, color->mean_color * material_.color));
    is_cloth_ = material_.is_foliage.value_or(true) && is_named_as_sail(material_);
    for (Map& map : material_.maps)
        map.bytes.reset();
}

Paint Finish::paint() const {
    const MapTexture* color = lookups_.color();
    if (color == nullptr) return {material_.color};
    if (blend_ != Blend::cutout) return {material_.color * color->mean_color};
    return {material_.color, color->cutout, lookups_.color_placing(), is_foliage_};
}

std::string Finish::defines(Use use) const {
    std::string defines;
    const auto define_if = [&defines](bool holds, const char* name) {
        if (holds) defines.append(name).push_back(' ');
    };
    define_if(use != Use::glass && has_holes(), "DIO_CUTOUT");
    define_if(is_foliage_, "FOLIAGE");
    if (use == Use::depth) return has_holes() ? defines + lookups_.defines(true) : defines;

    define_if(is_partly_solid_, "PARTLY_SOLID");
    define_if(use == Use::glass && material_.alpha == Alpha::guess, "GLASS");
    define_if(use == Use::glass && material_.alpha == Alpha::blend, "VEIL");
    define_if(use == Use::glass && material_.alpha == Alpha::mask, "MASKED");
    define_if(is_cloth_, "CLOTH");
    define_if(material_.is_unlit, "UNLIT");
    define_if(material_.metallic > 0, "METAL");
    define_if(material_.specular_strength.has_value(), "SPECULAR_STRENGTH");
    define_if(material_.coat > 0, "DIO_COAT");
    define_if(material_.sheen != glm::vec3(0), "DIO_SHEEN");
    define_if(material_.transmission > 0, "TRANSMISSION");
    return defines + lookups_.defines(false);
}

void Finish::apply(dio::Host host, Use use, float scale) const {
    if (use == Use::depth && !has_holes()) return;
    const Material& it = material_;
    lookups_.apply(host);
    host.set("self_color", glm::vec4(it.color, opacity_));
    if (use == Use::depth) return;
    host.set("self_gloss", glm::vec4(it.specular, it.roughness));
    host.set("self_emission", it.emission);
    host.set("self_metallic", it.metallic);
    host.set("self_bump_strengths",
             glm::vec2(it.maps[bump_map].bump_strength, it.maps[coat_bump_map].bump_strength));
    if (it.specular_strength) host.set("self_specular_strength", *it.specular_strength);
    if (it.coat > 0) host.set("self_coat", glm::vec2(it.coat, it.coat_roughness));
    if (it.sheen != glm::vec3(0)) host.set("self_sheen", glm::vec4(it.sheen, it.sheen_roughness));
    if (it.transmission == 0) return;
    host.set("self_glass", glm::vec3(it.transmission, it.ior, it.thickness * scale));
    host.set("self_absorption", it.absorption);
}

} // namespace models
