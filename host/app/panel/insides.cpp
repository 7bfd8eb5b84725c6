#include "insides.hpp"

#include "library/shoot/data_layers.hpp"

#include <diorama/image.hpp>
#include <diorama/random.hpp>

#include <fmt/format.h>
#include <imgui.h>

namespace dio {
namespace {

/// The defines for preview.frag; nothing for a texture that has no picture to show.
std::optional<std::string> preview_defines(GLuint texture) {
    if (glIsTexture(texture) == GL_FALSE) return std::nullopt;
    GLint buffer = 0; // A texture of a buffer cannot be asked for its target.
    glGetTextureLevelParameteriv(texture, 0, GL_TEXTURE_BUFFER_DATA_STORE_BINDING, &buffer);
    if (buffer != 0) return std::nullopt;
    GLint target = 0;
    GLint red = GL_NONE;
    glGetTextureParameteriv(texture, GL_TEXTURE_TARGET, &target);
    glGetTextureLevelParameteriv(texture, 0, GL_TEXTURE_RED_TYPE, &red);
    if (red == GL_INT || red == GL_UNSIGNED_INT) return std::nullopt;
    switch (target) {
    case GL_TEXTURE_2D: return "FLAT";
    case GL_TEXTURE_2D_ARRAY: return "LAYERS";
    case GL_TEXTURE_3D: return "VOLUME";
    case GL_TEXTURE_CUBE_MAP: return "CUBE";
    default: return std::nullopt;
    }
}

glm::vec3 value_at(const Picture& picture, size_t index) {
    const float* first = &picture.floats[index * picture.channels];
    return picture.channels == 1 ? glm::vec3(*first) : glm::vec3(first[0], first[1], first[2]);
}

glm::vec3 color_for(Layer layer, glm::vec3 value, float far) {
    switch (layer) {
    case Layer::depth: return glm::vec3(std::max(1 - std::log1p(value.x) / std::log1p(far), 0.0f));
    case Layer::normal: return value / 2.0f + 0.5f;
    case Layer::albedo: return glm::sqrt(value);
    case Layer::flow:
        return {0.5f + 0.5f * glm::vec2(value) / (2 + glm::length(glm::vec2(value))), 0.5f};
    default:
        const uint32_t bits = hash(static_cast<uint32_t>(value.x), static_cast<uint32_t>(value.y));
        return value.x == 0
                   ? glm::vec3(0)
                   : 0.2f + glm::vec3(bits & 255U, bits >> 8U & 255U, bits >> 16U & 255U) / 320.0f;
    }
}

} // namespace

Insides::Insides(Session& session)
    : session_(session), sampler_(gl::detail::create<Sampler>(glCreateSamplers)) {
    glSamplerParameteri(sampler_, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glSamplerParameteri(sampler_, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
}

void Insides::show_choices() {
    const auto offer = [this](const std::string& title, const std::string& name,
                              std::optional<Layer> layer) {
        if (ImGui::MenuItem(title.c_str(), nullptr, name_ == name))
            std::tie(name_, layer_) = std::pair(name, layer);
    };
    offer("Picture", "", std::nullopt);
    for (const char* name : {"depth", "normal", "albedo", "id", "class", "flow"})
        offer(name, name, choose_layer(name, session_.scene(), "").layer);
    if (!ImGui::BeginMenu("Buffers")) return;
    for (const auto& [name, texture] : named_textures(session_.renderer.runtime().programs.inputs))
        if (preview_defines(texture)) offer(name, name, std::nullopt);
    ImGui::EndMenu();
}

const RenderTarget* Insides::draw() {
    if (name_.empty()) return nullptr;
    // If it fails, the picture comes back.
    const std::string name = std::exchange(name_, {});
    const RenderTarget* drawn = layer_ ? &draw_layer(*layer_) : draw_texture(name);
    if (drawn != nullptr) name_ = name;
    return drawn;
}

const RenderTarget& Insides::draw_layer(Layer layer) {
    const LayerRequest request{.layer = layer, .sample = Sample::real};
    const std::array wanted{request, LayerRequest{Layer::depth}, LayerRequest{Layer::id}};
    survey_.take(session_.renderer, wanted);
    values_ = data_layer(survey_, request, Classes(session_.scene()), false);

    std::vector<glm::u8vec4> texels(static_cast<size_t>(values_.size.x) * values_.size.y);
    for (size_t index = 0; index < texels.size(); ++index)
        texels[index] = to_bytes(
            {color_for(layer, value_at(values_, index), static_cast<float>(survey_.camera.far)),
             1});
    glTextureSubImage2D(shown_.fit(values_.size, GL_RGBA8).texture, 0, 0, 0, values_.size.x,
                        values_.size.y, GL_RGBA, GL_UNSIGNED_BYTE, texels.data());
    return shown_;
}

const RenderTarget* Insides::draw_texture(const std::string& name) {
    Renderer& renderer = session_.renderer;
    renderer.draw_scaled();
    const GLuint texture = named_textures(renderer.runtime().programs.inputs)[name];
    const std::optional<std::string> kind = preview_defines(texture);
    if (!kind) return nullptr;
    draw_preview(texture, {*kind}, shown_.fit(renderer.size, GL_RGBA8));
    draw_preview(texture, {*kind, "RAW"}, raw_.fit(renderer.size, GL_RGBA32F));
    return &shown_;
}

void Insides::draw_preview(GLuint texture, const std::vector<std::string>& defines,
                           const RenderTarget& target) {
    Programs& programs = session_.renderer.runtime().programs;
    if (!programs_.contains(defines)) {
        programs_[defines] = programs.create_own("preview.frag");
        programs_[defines].defines = defines;
    }
    apply({target.framebuffer, no_vertices_, target.size, {0, 0, target.size}});
    programs.link(programs_[defines], {}).bind();
    glBindSampler(0, sampler_);
    glBindTextureUnit(0, texture);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glBindSampler(0, 0);
}

std::string Insides::describe(glm::ivec2 pixel) const {
    if (name_.empty() || shown_.size == glm::ivec2(0)) return {};
    const glm::ivec2 texel =
        glm::clamp(glm::ivec2(pixel.x, shown_.size.y - 1 - pixel.y), {0, 0}, shown_.size - 1);
    if (!layer_) {
        glm::vec4 value(0);
        if (raw_.size == shown_.size)
            glGetTextureSubImage(raw_.texture, 0, texel.x, texel.y, 0, 1, 1, 1, GL_RGBA, GL_FLOAT,
                                 sizeof value, &value);
        return fmt::format("{}: {:.4g}, {:.4g}, {:.4g}, {:.4g}", name_, value.r, value.g, value.b,
                           value.a);
    }
    if (values_.size != shown_.size) return name_;
    const glm::vec3 value =
        value_at(values_, static_cast<size_t>(texel.y) * values_.size.x + texel.x);
    const std::span<const Section> entries = session_.scene().entries();
    const auto number = static_cast<size_t>(std::clamp(value.x, 0.0f, 255.0f));
    switch (*layer_) {
    case Layer::depth: return fmt::format("depth: {:.3f} m", value.x);
    case Layer::flow: return fmt::format("flow: {:.2f}, {:.2f} pixels", value.x, value.y);
    case Layer::id:
        return number > 0 && number <= entries.size()
                   ? fmt::format("id: {} ({}), object {}", number, entries[number - 1].id, value.y)
                   : "id: 0, the sky";
    case Layer::category: {
        const Classes classes(session_.scene());
        return fmt::format("class: {} ({})", number,
                           number < classes.names().size() ? classes.names()[number] : "");
    }
    default: return fmt::format("{}: {:.3f}, {:.3f}, {:.3f}", name_, value.x, value.y, value.z);
    }
}

} // namespace dio
