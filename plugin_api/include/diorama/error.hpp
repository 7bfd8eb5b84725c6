// Errors in C++ plugins: throw, and the wrapper turns it into a status at the boundary.
#pragma once

#include "host.h"

#include <stdexcept>
#include <string>

namespace dio {

/// The scene, or a file that it names, is at fault. Any other exception is a plain failure.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
    InputError(const std::string& place, const std::string& cause)
        : std::runtime_error(place + ": " + cause) {}
};

namespace detail {

/// `host` is whatever has a `set_error`.
template <class Caller, class Body>
dio_status guarded(const Caller* host, Body&& body) noexcept {
    try {
        body();
        return DIO_OK;
    } catch (const InputError& error) {
        host->set_error(host, error.what());
        return DIO_BAD_INPUT;
    } catch (const std::exception& error) {
        host->set_error(host, error.what());
    } catch (...) {
        host->set_error(host, "threw something that is not a std::exception");
    }
    return DIO_FAILED;
}

} // namespace detail

/// Runs `body`, and lets no exception out.
template <class Body>
dio_status guarded(const dio_host* host, Body&& body) noexcept {
    return detail::guarded(host, body);
}

} // namespace dio
