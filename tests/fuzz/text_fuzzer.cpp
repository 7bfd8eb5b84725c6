// Any bytes, read as a scene, a --set, a shader plugin's header, a shader and a compiler's log, are
// either understood or refused with a message. Relaying their uniforms refuses nothing.
#include "core/base/words.hpp"
#include "core/scene/scene_reader.hpp"
#include "core/shaders/compiler_log.hpp"
#include "glsl/header.hpp"
#include "library/context/relay.hpp"
#include "library/input/key_reader.hpp"
#include "library/input/keys.hpp"
#include "scratch_file.hpp"

#include <diorama/text.hpp>

namespace {

void read_as_scene(const std::filesystem::path& file, const std::string& text) {
    static dio::Log log;
    dio::Catalog catalog({"/nowhere"}, {});
    dio::Problems problems;
    const dio::SceneRequest request{
        .scene = file, .overrides = {text.substr(text.rfind('#') + 1)}, .read_key = dio::read_key};
    dio::Scene scene =
        read_scene(read_document(request, catalog, problems), request, catalog, log, problems);
    if (problems.count() > 0) return;
    scene.play(0.5);
    for (const dio::KeyBinding& key : scene.keys) {
        press_key(key, scene.sections);
        hold_key(key, scene.sections, 0.1);
    }
}

void read_as_shader(const std::filesystem::path& file, const std::string& text) {
    const dio::ShaderScope scope("fuzz", {});
    dio::ShaderFiles files("/nowhere");
    const dio::ShaderHook hook{"air", file, &scope};
    translate_log(text, compose({file, &scope, {}, "depth.glsl", {&hook, 1}}, files));
}

void relay(const std::string& text) {
    std::string vertex = "#version 450 core\n" + text;
    std::string fragment = vertex;
    std::vector<dio::RelayedUniform> uniforms;
    for (const std::string& word : dio::split(text, " \n[;"))
        uniforms.push_back({word, static_cast<int>(word.size()), 2});
    dio::relay_uniforms(vertex, fragment, uniforms);
}

template <class Refusal, class Read>
void may_refuse(Read read) {
    try {
        read();
    } catch (const Refusal&) {
        return; // A refusal is a right answer.
    }
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    const std::string bytes(data, data + size);
    const std::string text = dio::to_utf8(bytes);
    const auto file = write_input(bytes, ".toml");
    may_refuse<dio::InputError>([&] { read_as_scene(file, text); });
    may_refuse<dio::InputError>(
        [&] { dio::read_shader_header("/* diorama\n" + text + "\n*/", file, {}); });
    may_refuse<dio::ShaderError>([&] { read_as_shader(file, text); });
    relay(text);
    std::filesystem::remove(file);
    return 0;
}
