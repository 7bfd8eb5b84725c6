// Owners of what the host hands out. An empty one (default-constructed) holds nothing.
#pragma once

#include "error.hpp"

#include <utility>

namespace dio {
namespace detail {

/// Holds a handle of the host's, and gives it back through `Table::*release`.
template <class Handle, auto table, auto release>
class Held {
public:
    Held() = default;
    Held(const dio_host* host, Handle handle) : host_(host), handle_(handle) {}
    Held(Held&& other) noexcept : host_(other.host_), handle_(std::exchange(other.handle_, {})) {}
    Held& operator=(Held&& other) noexcept {
        std::swap(host_, other.host_);
        std::swap(handle_, other.handle_);
        return *this;
    }
    ~Held() {
        if (handle_) ((host_->*table)->*release)(host_, handle_);
    }

    explicit operator bool() const { return static_cast<bool>(handle_); }
    Handle get() const { return handle_; }
    Handle operator->() const { return handle_; }

protected:
    const dio_host* host() const { return host_; }

private:
    const dio_host* host_ = nullptr;
    Handle handle_{};
};

} // namespace detail

using Image =
    detail::Held<const dio_image*, &dio_host::resources, &dio_resources_api::release_image>;
using SharedTexture =
    detail::Held<uint32_t, &dio_host::resources, &dio_resources_api::release_texture>;
using Target =
    detail::Held<const dio_target*, &dio_host::resources, &dio_resources_api::release_target>;

/// See dio_shaders_api. A program that does not compile throws.
class Program : public detail::Held<dio_program*, &dio_host::shaders, &dio_shaders_api::release> {
public:
    using Held::Held;

    /// Call it after setting inputs and before drawing. Returns the OpenGL name.
    uint32_t use() const {
        const uint32_t name = host()->shaders->use(host(), get());
        if (name == 0) throw std::runtime_error(host()->get_error(host()));
        return name;
    }

    void draw_fullscreen() const { draw_over(nullptr); }
    void draw_fullscreen(const Target& target) const { draw_over(target.get()); }
    void draw_fullscreen(const dio_target& target) const { draw_over(&target); }

private:
    void draw_over(const dio_target* target) const {
        if (host()->shaders->draw_fullscreen(host(), get(), target) != DIO_OK)
            throw std::runtime_error(host()->get_error(host()));
    }
};

} // namespace dio
