// An owner of an OpenGL query.
#pragma once

#include <diorama/gl.hpp>

namespace dio::gl {

using Query = Object<&glDeleteQueries>;

inline Query make_query(GLenum target) {
    return detail::create<Query>(glCreateQueries, target);
}

inline GLuint64 query_result(GLuint query, GLenum question = GL_QUERY_RESULT) {
    GLuint64 result = 0;
    glGetQueryObjectui64v(query, question, &result);
    return result;
}

} // namespace dio::gl
