// Parameters in C++. A settings struct gives the defaults, and names each member once:
//
//     struct Settings {
//         float radius = 2;
//         void declare(dio::Params& params) {
//             params.add("radius", radius, "Size of the ring").unit("m").range(0, 100);
//         }
//     };
//
// The same function then both describes the parameters to the host and loads their values.
#pragma once

#include "host.h"

#include <glm/vec2.hpp>
#include <glm/vec3.hpp>

#include <list>
#include <optional>
#include <string>
#include <type_traits>
#include <vector>

namespace dio {

/// A file or folder that exists, and where the scene names it.
struct Path {
    std::string path;
    std::string place = {};

    explicit operator bool() const { return !path.empty(); }
    bool operator==(const Path& other) const { return path == other.path; }
};

/// Refines a parameter that Params::add has declared.
class Param {
public:
    Param& range(double min, double max) {
        param_.min = min;
        param_.max = max;
        return *this;
    }
    Param& unit(const char* unit) { return set(param_.unit, unit); }
    /// Names an enum's values, which count up from 0: "sine|gerstner".
    Param& choices(const char* names) { return set(param_.choices, names); }
    /// Makes a vec3 a colour.
    Param& color() {
        return set(param_.type, dio_type{param_.type == DIO_VEC4 ? DIO_RGBA : DIO_COLOR});
    }
    Param& required() {
        return set(param_.flags,
                   (param_.flags & ~uint32_t{DIO_PARAM_OPTIONAL}) | DIO_PARAM_REQUIRED);
    }
    /// The ends of its range meet, as those of hours and angles do.
    Param& cyclic() { return set(param_.flags, param_.flags | DIO_PARAM_CYCLIC); }

private:
    friend class Params;
    explicit Param(dio_param& param) : param_(param) {}

    template <class T>
    Param& set(T& field, T value) {
        field = value;
        return *this;
    }

    dio_param& param_;
};

namespace detail {

template <class T>
dio_array as_array(const std::vector<T>& items) {
    return {items.data(), static_cast<uint32_t>(items.size()), sizeof(T)};
}

template <class T>
constexpr dio_type type_of() {
    if constexpr (std::is_same_v<T, bool>)
        return DIO_BOOL;
    else if constexpr (std::is_enum_v<T>)
        return DIO_ENUM;
    else if constexpr (std::is_integral_v<T>)
        return DIO_INT;
    else if constexpr (std::is_floating_point_v<T>)
        return DIO_FLOAT;
    else if constexpr (std::is_same_v<T, std::string>)
        return DIO_STRING;
    else if constexpr (std::is_same_v<T, Path>)
        return DIO_PATH;
    else
        return T::length() == 2 ? DIO_VEC2 : T::length() == 3 ? DIO_VEC3 : DIO_VEC4;
}

template <class T>
T from_value(const dio_value& value) {
    constexpr dio_type type = type_of<T>();
    if constexpr (type == DIO_PATH)
        return {value.text, value.place};
    else if constexpr (type == DIO_STRING)
        return value.text;
    else if constexpr (type == DIO_VEC2)
        return T(value.number[0], value.number[1]);
    else if constexpr (type == DIO_VEC3)
        return T(value.number[0], value.number[1], value.number[2]);
    else if constexpr (type == DIO_VEC4)
        return T(value.number[0], value.number[1], value.number[2], value.fourth);
    else if constexpr (type == DIO_ENUM)
        return static_cast<T>(static_cast<int>(value.number[0]));
    else
        return static_cast<T>(value.number[0]);
}

} // namespace detail

class Params {
public:
    /// A bool, int, float, double, enum, glm vec2, vec3 or vec4 (float or double), string or Path.
    template <class T>
    Param add(const char* name, T& member, const char* help) {
        dio_param& param = next(name, help, detail::type_of<T>());
        if (host_ != nullptr)
            member = detail::from_value<T>(get(name));
        else
            set_default(param, member);
        return Param(param);
    }

    /// A parameter without a default.
    template <class T>
    Param add(const char* name, std::optional<T>& member, const char* help) {
        dio_param& param = next(name, help, detail::type_of<T>());
        param.flags = DIO_PARAM_OPTIONAL;
        if (host_ != nullptr) {
            const dio_value value = get(name);
            member = value.is_set ? std::optional(detail::from_value<T>(value)) : std::nullopt;
        }
        return Param(param);
    }

    /// A list of records, which have a `declare` of their own. A range limits its length.
    template <class Record>
    Param add(const char* name, std::vector<Record>& member, const char* help) {
        dio_param& param = next(name, help, DIO_LIST);
        if (host_ == nullptr) {
            Params& fields = lists_.emplace_back(Params());
            Record{}.declare(fields);
            param.fields = fields.declared();
            return Param(param);
        }
        member.resize(get(name).count);
        for (uint32_t index = 0; index < member.size(); ++index) {
            Params fields(host_, host_->params->record(host_, name, index));
            member[index].declare(fields);
        }
        return Param(param);
    }

    /// Stores where the scene has this record or plugin entry, for messages about it as a whole.
    void locate(std::string& place) const {
        if (host_ != nullptr) place = get(nullptr).place;
    }

private:
    template <class>
    friend class Plugin;
    template <class>
    friend class Descriptor;

    /// Describes: collects the declarations, with the members' values as defaults.
    Params() = default;
    /// Loads: overwrites the members with the scene's values.
    explicit Params(const dio_host* host, const dio_record* record = nullptr)
        : host_(host), record_(record) {}

    dio_array declared() const { return detail::as_array(declared_); }

    dio_param& next(const char* name, const char* help, dio_type type) {
        dio_param& param = host_ != nullptr ? ignored_ : declared_.emplace_back();
        param.name = name;
        param.help = help;
        param.type = type;
        return param;
    }

    dio_value get(const char* name) const {
        dio_value value{};
        value.size = sizeof value;
        host_->params->get(host_, record_, name, &value);
        return value;
    }

    template <class T>
    void set_default(dio_param& param, const T& member) {
        if constexpr (std::is_same_v<T, Path>) {
            set_default(param, member.path);
        } else if constexpr (std::is_same_v<T, std::string>) {
            param.text = texts_.emplace_back(member).c_str();
        } else if constexpr (std::is_class_v<T>) {
            for (int axis = 0; axis < T::length(); ++axis)
                (axis < 3 ? param.value[axis] : param.fourth) = member[axis];
        } else {
            param.value[0] = static_cast<double>(member);
        }
    }

    const dio_host* host_ = nullptr;
    const dio_record* record_ = nullptr;
    dio_param ignored_{};
    std::vector<dio_param> declared_;
    std::list<Params> lists_; // Lists, since declarations point into their elements.
    std::list<std::string> texts_;
};

} // namespace dio
