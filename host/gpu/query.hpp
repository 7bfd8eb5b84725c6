// An owner of an OpenGL query.
#pragma once

#include <diorama/gl.hpp>

namespace dio::gl {

using Query = Object<&glDeleteQueries>;

inline Query make_query(GLenum target) {
    return detail::create<Query>(glCreateQueries, target);
}

} // namespace dio::gl
