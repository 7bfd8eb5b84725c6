// The standard services, each with a sensible answer when nothing offers it. Make one where it is
// needed and let it go; see services.h.
#pragma once

#include "host.h"
#include "services/bodies.h"
#include "services/earth.h"
#include "services/ground.h"
#include "services/guide.h"
#include "services/lamps.h"
#include "services/overcast.h"
#include "services/sun.h"
#include "services/water.h"
#include "services/wind.h"

#include <glm/vec2.hpp>
#include <glm/vec3.hpp>

#include <algorithm>
#include <cmath>
#include <optional>
#include <span>
#include <stdexcept>
#include <vector>

namespace dio {

/// One provider of a service, if there is one.
template <class Table>
class Service {
public:
    Service(const dio_host* host, const char* name, uint32_t index = 0)
        : table_(static_cast<const Table*>(host->services->find(host, name, index, &self_))) {}

    explicit operator bool() const { return table_ != nullptr; }

    /// False if there is no provider, or it was built before the table had this function.
    template <class Function>
    bool has(Function Table::*function) const {
        static constexpr Table whole{};
        const auto offset = static_cast<size_t>(reinterpret_cast<const char*>(&(whole.*function)) -
                                                reinterpret_cast<const char*>(&whole));
        return table_ != nullptr && offset < table_->size && table_->*function != nullptr;
    }

    /// `service.call(&dio_ground::height, x, z)`. Throws unless it `has` the function.
    template <class Function, class... Arguments>
    auto call(Function Table::*function, Arguments... arguments) const {
        if (!has(function)) throw std::runtime_error("a service lacks a function that was called");
        return (table_->*function)(self_, arguments...);
    }

private:
    void* self_ = nullptr;
    const Table* table_;
};

/// The highest of all land at a point; a fertile plain at y = 0 if nothing offers any. A job may
/// carry a copy.
class Ground {
public:
    explicit Ground(const dio_host* host) : first_(host, DIO_SERVICE_GROUND) {
        for (uint32_t index = 1; const Land land{host, DIO_SERVICE_GROUND, index}; ++index)
            others_.push_back(land);
    }

    explicit operator bool() const { return static_cast<bool>(first_); }

    /// -INFINITY beyond the edge of the land.
    double height(glm::dvec2 xz) const {
        double highest = first_ ? first_.call(&dio_ground::height, xz.x, xz.y) : 0;
        for (const Land& land : others_)
            highest = std::max(highest, land.call(&dio_ground::height, xz.x, xz.y));
        return highest;
    }

    /// `fallback` beyond the edge of the land, and if nothing offers any.
    double height_or(glm::dvec2 xz, double fallback) const {
        const double found = height(xz);
        return first_ && std::isfinite(found) ? found : fallback;
    }

    /// `samples` has room for every point.
    void sample(std::span<const glm::dvec2> points, std::span<dio_ground_sample> samples) const {
        sample_all(&dio_ground::sample, points, samples);
    }

    /// See dio_ground.sample_own.
    void sample_own(std::span<const glm::dvec2> points,
                    std::span<dio_ground_sample> samples) const {
        sample_all(&dio_ground::sample_own, points, samples);
    }

    dio_ground_sample sample(glm::dvec2 xz) const {
        dio_ground_sample result{};
        sample({&xz, 1}, {&result, 1});
        return result;
    }

private:
    using Land = Service<dio_ground>;

    using Sampler = decltype(&dio_ground::sample);

    void sample_all(Sampler sampler, std::span<const glm::dvec2> points,
                    std::span<dio_ground_sample> samples) const {
        sample_one(first_, sampler, points, samples);
        for (const Land& land : others_) {
            std::vector<dio_ground_sample> rivals(points.size());
            sample_one(land, sampler, points, rivals);
            for (size_t index = 0; index < rivals.size(); ++index)
                if (rivals[index].height > samples[index].height) samples[index] = rivals[index];
        }
    }

    static void sample_one(const Land& land, Sampler sampler, std::span<const glm::dvec2> points,
                           std::span<dio_ground_sample> samples) {
        constexpr dio_ground_sample plain{0, {0, 1, 0}, {0.1f, 0.15f, 0.04f}, 1, 0};
        std::fill(samples.begin(), samples.end(), plain);
        if (land && !points.empty())
            land.call(land.has(sampler) ? sampler : &dio_ground::sample, &points.front().x,
                      static_cast<uint32_t>(points.size()), samples.data(), uint32_t{sizeof plain});
    }

    Land first_; // Apart from the others, so that the usual scene allocates nothing.
    std::vector<Land> others_;
};

/// The highest of all bodies of water at a point; -INFINITY where there is none.
class Water {
public:
    explicit Water(const dio_host* host) : host_(host) {}

    double level(glm::dvec2 xz) const { return highest_of(&dio_water::level, xz); }

    /// See dio_water.shore_level.
    double shore_level(glm::dvec2 xz) const { return highest_of(&dio_water::shore_level, xz); }

    struct Surface {
        double height = -HUGE_VAL;
        glm::vec3 normal{0, 1, 0};
    };

    /// With waves, at the frame's time or so many seconds before it.
    Surface surface(glm::dvec2 xz, double earlier = 0) const {
        Surface highest;
        for (uint32_t index = 0; const Body body{host_, DIO_SERVICE_WATER, index}; ++index) {
            Surface next;
            next.height = body.call(&dio_water::height, xz.x, xz.y, host_->frame->time - earlier,
                                    &next.normal.x);
            if (next.height > highest.height) highest = next;
        }
        return highest;
    }

private:
    using Body = Service<dio_water>;

    double highest_of(decltype(&dio_water::level) level, glm::dvec2 xz) const {
        double highest = -HUGE_VAL;
        for (uint32_t index = 0; const Body body{host_, DIO_SERVICE_WATER, index}; ++index)
            highest = std::max(highest,
                               body.call(body.has(level) ? level : &dio_water::level, xz.x, xz.y));
        return highest;
    }
    const dio_host* host_;
};

/// The last provider's wind; a steady light breeze if there is none, as in <diorama/wind.glsl>.
class Wind : public Service<dio_wind> {
public:
    explicit Wind(const dio_host* host)
        : Service(host, DIO_SERVICE_WIND, last(host)), time_(host->frame->time) {}

    static constexpr glm::vec3 breeze{2.0f, 0.0f, -1.0f};

    glm::vec3 at(glm::dvec3 position) const {
        glm::vec3 velocity = breeze;
        if (*this) call(&dio_wind::at, &position.x, &velocity.x);
        return velocity;
    }

    glm::vec3 mean() const {
        glm::vec3 velocity = breeze;
        if (*this) call(&dio_wind::mean, &velocity.x);
        return velocity;
    }

    glm::dvec3 drift() const {
        glm::dvec3 offset = glm::dvec3(breeze) * time_;
        if (*this) call(&dio_wind::drift, &offset.x);
        return offset;
    }

private:
    static uint32_t last(const dio_host* host) {
        uint32_t index = 0;
        while (Service<dio_wind>(host, DIO_SERVICE_WIND, index + 1))
            ++index;
        return index;
    }

    double time_;
};

/// Between the scene and places on Earth, which are a latitude and a longitude in degrees. There
/// are no answers unless some land has a place.
class Earth {
public:
    explicit Earth(const dio_host* host) : host_(host) {}

    struct Spot {
        glm::dvec2 xz;
        double off_map; ///< True metres; 0 on the map.
    };

    std::optional<Spot> to_scene(glm::dvec2 place) const {
        const auto found = first_answer(&dio_earth::to_scene, place);
        return found ? std::optional(Spot{glm::dvec2(*found), found->z}) : std::nullopt;
    }

    std::optional<glm::dvec2> to_earth(glm::dvec2 xz) const {
        const auto found = first_answer(&dio_earth::to_earth, xz);
        return found ? std::optional(glm::dvec2(*found)) : std::nullopt;
    }

private:
    std::optional<glm::dvec3> first_answer(decltype(&dio_earth::to_scene) function,
                                           glm::dvec2 from) const {
        glm::dvec3 answer(0);
        for (uint32_t index = 0; const Service<dio_earth> service{host_, DIO_SERVICE_EARTH, index};
             ++index)
            if (service.call(function, from.x, from.y, &answer.x)) return answer;
        return std::nullopt;
    }

    const dio_host* host_;
};

/// How far weather has closed in the sky, from 0 to 1: the most that any provider says.
inline float overcast(const dio_host* host) {
    float most = 0;
    for (uint32_t index = 0; const Service<dio_overcast> service{host, DIO_SERVICE_OVERCAST, index};
         ++index)
        most = std::max(most, service.call(&dio_overcast::amount));
    return most;
}

} // namespace dio
