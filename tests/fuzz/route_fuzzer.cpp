// Any bytes, read as a route, give a course or an InputError.
#include "course.hpp"

#include <diorama/error.hpp>

#include <cstdlib>

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer chooses the name.
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    try {
        const route::Course course = route::lay_course(
            route::parse_route({data, data + size}, "fuzz"),
            [](glm::dvec2 place) {
                return dio::Earth::Spot{place, std::max(place.x, 0.0)};
            },
            [](glm::dvec2 xz) { return xz.x <= 0 ? 0 : -HUGE_VAL; });
        if (!std::isfinite(course.length())) std::abort();
    } catch (const dio::InputError&) {
        return 0; // A refusal is a right answer.
    }
    return 0;
}
