// A value of a glTF's JSON that knows where it is, and refuses to be read as what it is not.
#pragma once

#include <glm/vec4.hpp>
#include <nlohmann/json_fwd.hpp>

#include <optional>
#include <string>
#include <vector>

namespace models::gltf {

/// Every fault is a dio::InputError that starts with the path, such as "nodes[3].mesh". A value
/// that is left out has no members and no items, and reads as the default that is given.
class Json {
public:
    explicit Json(const nlohmann::json* value, std::string path = {})
        : value_(value), path_(std::move(path)) {}

    explicit operator bool() const { return value_ != nullptr; }
    const std::string& path() const { return path_; }
    [[noreturn]] void refuse(const std::string& cause) const;
    /// Refuses one that is left out.
    const Json& required() const;

    Json operator[](const std::string& key) const;
    Json extension(const std::string& name) const { return (*this)["extensions"][name]; }
    std::vector<std::string> keys() const;

    size_t size() const;
    Json at(size_t index) const;
    std::vector<Json> items() const;

    bool flag() const;
    std::string text(const std::string& usual = {}) const;
    /// Finite, and within a float's range.
    double number(double usual = 0) const;
    /// The same, brought within what makes sense.
    float within(double usual, double low, double high) const;
    /// Not negative.
    size_t whole(size_t usual = 0) const;
    /// The number of an item of `list`. It may not be left out.
    size_t index_in(const Json& list) const;
    /// That item.
    Json item_of(const Json& list) const { return list.at(index_in(list)); }

    /// Refuses anything but so many numbers.
    void expect_numbers(size_t count) const;
    template <int length>
    glm::vec<length, float> numbers(glm::vec<length, float> usual) const {
        expect_numbers(length);
        for (int axis = 0; *this && axis < length; ++axis)
            usual[axis] = static_cast<float>(at(axis).number());
        return usual;
    }

private:
    const nlohmann::json* value_;
    std::string path_;
};

} // namespace models::gltf
