// A view without a host, for testing maths that takes one.
#pragma once

#include <diorama/frame.hpp>

#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

namespace dio::test {

/// A main view of 400 x 200 pixels and 90 degrees from top to bottom, which sees for 1000 m.
inline dio_view make_view(glm::vec3 eye, glm::vec3 look_at) {
    dio_view view{.size = sizeof view,
                  .kind = DIO_VIEW_MAIN,
                  .width = 400,
                  .height = 200,
                  .region = {0, 0, 400, 200},
                  .clip_plane = {0, 0, 0, 1},
                  .lod_scale = 1,
                  .lod_pixels = 100};
    const glm::mat4 matrix = glm::lookAt(eye, look_at, {0, 1, 0});
    const glm::mat4 projection = glm::perspectiveRH_ZO(glm::radians(90.0f), 2.0f, 1000.0f, 0.1f);
    store(eye, view.eye);
    store(matrix, view.view);
    store(projection, view.projection);
    store(projection * matrix, view.view_projection);

    const glm::mat4 rows = glm::transpose(projection * matrix);
    int index = 0;
    for (const glm::vec4 plane : {rows[3] + rows[0], rows[3] - rows[0], rows[3] + rows[1],
                                  rows[3] - rows[1], rows[3] - rows[2], rows[2]})
        store(plane / glm::length(glm::vec3(plane)), view.frustum[index++]);
    return view;
}

} // namespace dio::test
