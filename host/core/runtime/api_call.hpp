// Makes a C function of the ABI from a C++ one that takes the Instance, and throws.
#pragma once

#include "core/base/expect.hpp"
#include "instance.hpp"

#include <diorama/error.hpp>

namespace dio {

/// What a call needs of the place that it is made from.
enum class Needs { nothing, main_thread, opengl };

/// An InputError is the plugin's to handle, as a null result; any other exception fails it.
template <auto function, Needs needs, class Result, class... Arguments>
Result serve_call(const dio_host* host, Arguments... arguments) noexcept {
    Instance& instance = Instance::of(host);
    try {
        expect(needs == Needs::nothing ||
                   std::this_thread::get_id() == instance.runtime.main_thread,
               "a job made a call that belongs to the main thread");
        expect(needs != Needs::opengl || instance.runtime.driver != nullptr,
               "`check` made a call that needs OpenGL");
        return function(instance, arguments...);
    } catch (const InputError& error) {
        host->set_error(host, error.what());
    } catch (const std::exception& error) {
        host->set_error(host, error.what());
        instance.fail(DIO_FAILED, error.what());
    }
    return Result();
}

template <auto function, Needs needs, class Result, class... Arguments>
constexpr auto bind_call(Result (* /*function*/)(Instance&, Arguments...)) {
    return &serve_call<function, needs, Result, Arguments...>;
}

template <auto function, Needs needs>
inline constexpr auto api_call = bind_call<function, needs>(function);

} // namespace dio
