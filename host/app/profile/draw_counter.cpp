#include "draw_counter.hpp"

#include <string_view>

namespace dio {
namespace {

// OpenGL's functions have no user pointer to carry these.
GlLoader uncounted_loader = nullptr;
uint64_t draw_count = 0;

/// `slot`, the loader's pointer to a function, gives its type and tells it from others of the type.
template <auto* slot, class... Arguments>
dio_gl_function counted(const char* name, void(GLAPIENTRY* /*type*/)(Arguments...)) {
    using Function = void(GLAPIENTRY*)(Arguments...);
    static const auto real = reinterpret_cast<Function>(uncounted_loader(name));
    const Function counting = [](Arguments... arguments) {
        ++draw_count;
        real(arguments...);
    };
    return reinterpret_cast<dio_gl_function>(counting);
}

dio_gl_function load_counting(const char* name) {
#define DIO_COUNT(function)                                                                        \
    if (std::string_view(name) == #function) return counted<&(function)>(name, function)
    DIO_COUNT(glDrawArrays);
    DIO_COUNT(glDrawArraysInstanced);
    DIO_COUNT(glDrawArraysInstancedBaseInstance);
    DIO_COUNT(glDrawArraysIndirect);
    DIO_COUNT(glDrawElements);
    DIO_COUNT(glDrawElementsBaseVertex);
    DIO_COUNT(glDrawElementsInstanced);
    DIO_COUNT(glDrawElementsInstancedBaseVertex);
    DIO_COUNT(glDrawElementsInstancedBaseInstance);
    DIO_COUNT(glDrawElementsInstancedBaseVertexBaseInstance);
    DIO_COUNT(glDrawElementsIndirect);
    DIO_COUNT(glDrawRangeElements);
    DIO_COUNT(glDrawRangeElementsBaseVertex);
    DIO_COUNT(glMultiDrawArrays);
    DIO_COUNT(glMultiDrawArraysIndirect);
    DIO_COUNT(glMultiDrawElements);
    DIO_COUNT(glMultiDrawElementsBaseVertex);
    DIO_COUNT(glMultiDrawElementsIndirect);
    DIO_COUNT(glDispatchCompute);
    DIO_COUNT(glDispatchComputeIndirect);
#undef DIO_COUNT
    return uncounted_loader(name);
}

} // namespace

GlLoader counting_draws(GlLoader real) {
    uncounted_loader = real;
    return load_counting;
}

uint64_t draws_so_far() {
    return draw_count;
}

} // namespace dio
