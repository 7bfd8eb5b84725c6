#include "drawing_api.hpp"

#include "abi_structs.hpp"
#include "api_call.hpp"

#include <fmt/format.h>

namespace dio {
namespace {

dio_program* create_program(Instance& instance, const char* files, const char* defines) {
    expect(files != nullptr, "shaders->create needs the names of files");
    const auto program = std::make_shared<dio_program>(
        instance.runtime.programs.create(instance.scope, files, defines != nullptr ? defines : ""));
    return instance.programs_held.hold(program.get(), program);
}

void release_program(Instance& instance, dio_program* program) {
    expect(instance.programs_held.release(program), "it released a program that it does not hold");
}

dio_program& held_program(const Instance& instance, dio_program* program) {
    expect(instance.programs_held.holds(program), "it used a program that it does not hold");
    return *program;
}

uint32_t use_program(Instance& instance, dio_program* program) {
    return instance.runtime.drawing->use(held_program(instance, program));
}

bool try_fullscreen(Instance& instance, dio_program* program, const dio_target* target) {
    expect(held_program(instance, program).is_fullscreen, "draw_fullscreen needs a lone .frag");
    const auto is_owner = [target](const KeptBuffer& buffer) { return buffer.owns(target); };
    expect(target == nullptr || instance.targets_held.holds(target) ||
               std::ranges::any_of(instance.history, is_owner),
           "it drew into a target that it does not hold");
    instance.runtime.drawing->draw_fullscreen(*program, target);
    return true;
}

dio_status draw_fullscreen(const dio_host* host, dio_program* program, const dio_target* target) {
    return api_call<try_fullscreen, Needs::opengl>(host, program, target) ? DIO_OK : DIO_FAILED;
}

Input& input_named(Instance& instance, const char* name) {
    expect(name != nullptr, "an input needs a name");
    expect(!std::string_view(name).starts_with("dio_"),
           "inputs named dio_... are the host's to set");
    return instance.runtime.programs.inputs.of(instance.scope, name);
}

template <class Number>
void set_numbers(Instance& instance, const char* name, const Number* values, uint32_t count) {
    expect(values != nullptr || count == 0, "an input was set to numbers at a null pointer");
    input_named(instance, name).set_numbers(std::span(values, count));
}

void set_texture(Instance& instance, const char* name, uint32_t texture) {
    instance.runtime.drawing->set_texture(input_named(instance, name), texture);
}

void define_macro(Instance& instance, const char* name, int32_t value) {
    expect(name != nullptr && std::string_view(name).starts_with("self_"),
           "the name of a define starts with self_");
    instance.runtime.programs.define(instance.scope, name, value);
}

void enable_hook(Instance& instance, const char* name, bool enabled) {
    expect(name != nullptr, "shaders->enable_hook needs a name");
    for (size_t index = 0; index < instance.hooks.size(); ++index) {
        if (std::string_view(name) != instance.type().hooks[index].name) continue;
        if (std::exchange(instance.hooks[index].enabled, enabled) != enabled)
            instance.hooks_changed = true;
        return;
    }
    throw std::invalid_argument(
        fmt::format("it switched the hook \"{}\", which it does not declare", name));
}

bool draw_view(Instance& instance, const dio_view_request* request, dio_view_result* result) {
    expect(request != nullptr && request->size != 0 && (result == nullptr || result->size != 0),
           "views->draw needs a request, and structs with their sizes set");
    auto whole = read_struct<dio_view_request>(request, request->size);
    if (whole.output != nullptr)
        whole.output = instance.runtime.programs.find_output(instance.scope, whole.output).c_str();
    const auto drawn = instance.runtime.drawing->draw_view(instance, whole);
    if (drawn && result != nullptr) write_struct(*drawn, result);
    return drawn.has_value();
}

void supersample(Instance& instance, float factor) {
    expect(factor >= 1 && factor <= 4, "the supersampling factor is from 1 to 4");
    instance.supersampling = factor;
}

KeptBuffer& buffer_named(Instance& instance, const char* name) {
    expect(name != nullptr, "a buffer of history was asked for without a name");
    for (KeptBuffer& buffer : instance.history)
        if (std::string_view(name) == buffer.spec.name) return buffer;
    throw std::invalid_argument(
        fmt::format("it asked for the history \"{}\", which no pass of it declares", name));
}

bool open_history(Instance& instance, const char* name, int32_t width, int32_t height,
                  dio_history_state* state) {
    expect(state != nullptr && state->size != 0, "history->open needs a state with its size set");
    const auto opened =
        instance.runtime.drawing->open(buffer_named(instance, name), {width, height});
    if (opened) write_struct(*opened, state);
    return opened.has_value();
}

void enable_history(Instance& instance, const char* name, bool enabled) {
    expect(instance.is_being_set_up(), "history is switched only in create and configure");
    buffer_named(instance, name).enable(enabled);
}

void reconstruct(Instance& instance, bool enabled) {
    expect(instance.is_being_set_up(), "reconstruction is switched only in create and configure");
    instance.reconstructs = enabled;
}

} // namespace

constexpr dio_shaders_api shaders_api{
    sizeof(dio_shaders_api),
    api_call<create_program, Needs::opengl>,
    api_call<release_program, Needs::opengl>,
    api_call<use_program, Needs::opengl>,
    draw_fullscreen,
    api_call<set_numbers<float>, Needs::opengl>,
    api_call<set_numbers<int32_t>, Needs::opengl>,
    api_call<set_texture, Needs::opengl>,
    api_call<define_macro, Needs::opengl>,
    api_call<enable_hook, Needs::opengl>,
};

constexpr dio_history_api history_api{
    sizeof(dio_history_api),
    api_call<open_history, Needs::opengl>,
    api_call<enable_history, Needs::opengl>,
    api_call<reconstruct, Needs::opengl>,
};

constexpr dio_views_api views_api{
    sizeof(dio_views_api),
    api_call<draw_view, Needs::opengl>,
    api_call<supersample, Needs::opengl>,
};

} // namespace dio
