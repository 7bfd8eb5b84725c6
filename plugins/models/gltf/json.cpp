#include "json.hpp"

#include <diorama/error.hpp>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>

namespace models::gltf {

void Json::refuse(const std::string& cause) const {
    throw dio::InputError(fmt::format("{} {}", path_.empty() ? "the JSON" : path_, cause));
}

const Json& Json::required() const {
    if (!*this) refuse("is missing");
    return *this;
}

Json Json::operator[](const std::string& key) const {
    if (*this && !value_->is_object()) refuse("must be an object");
    const bool has_it = *this && value_->contains(key) && !value_->at(key).is_null();
    return Json(has_it ? &value_->at(key) : nullptr, path_.empty() ? key : path_ + '.' + key);
}

std::vector<std::string> Json::keys() const {
    std::vector<std::string> keys;
    if (!*this) return keys;
    if (!value_->is_object()) refuse("must be an object");
    for (const auto& member : value_->items())
        keys.push_back(member.key());
    return keys;
}

size_t Json::size() const {
    if (*this && !value_->is_array()) refuse("must be a list");
    return *this ? value_->size() : 0;
}

Json Json::at(size_t index) const {
    return Json(index < size() ? &value_->at(index) : nullptr, fmt::format("{}[{}]", path_, index));
}

std::vector<Json> Json::items() const {
    std::vector<Json> items;
    for (size_t index = 0; index < size(); ++index)
        items.push_back(at(index));
    return items;
}

bool Json::flag() const {
    if (*this && !value_->is_boolean()) refuse("must be true or false");
    return *this && value_->get<bool>();
}

std::string Json::text(const std::string& usual) const {
    if (*this && !value_->is_string()) refuse("must be a string");
    return *this ? value_->get<std::string>() : usual;
}

double Json::number(double usual) const {
    if (!*this) return usual;
    constexpr double largest = 1e30;
    if (!value_->is_number() || std::abs(value_->get<double>()) > largest)
        refuse("must be a number, of at most 1e30");
    return value_->get<double>();
}

float Json::within(double usual, double low, double high) const {
    return static_cast<float>(std::clamp(number(usual), low, high));
}

size_t Json::whole(size_t usual) const {
    if (!*this) return usual;
    if (!value_->is_number_unsigned() || value_->get<uint64_t>() > INT32_MAX)
        refuse("must be a whole number, from 0 to 2147483647");
    return value_->get<size_t>();
}

size_t Json::index_in(const Json& list) const {
    const size_t index = required().whole();
    if (index >= list.size())
        refuse(fmt::format("is {}, but the file has {} {}", index, list.size(), list.path()));
    return index;
}

void Json::expect_numbers(size_t count) const {
    if (*this && size() != count) refuse(fmt::format("must be {} numbers", count));
    for (size_t index = 0; index < size(); ++index)
        at(index).number();
}

} // namespace models::gltf
