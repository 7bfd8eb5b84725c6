#include "probe.hpp"

#include "app/system/platform.hpp"

#include <diorama/frame.hpp>
#include <diorama/gl.hpp>
#include <glm/ext/matrix_transform.hpp>

namespace dio {
namespace {

enum class Probing { color_view, reflection, shadow_map, vertex_hooks };

void draw_with_vertex_hooks(const dio_host* host) {
    dio_program* program = host->shaders->create(host, "probe.vert probe.frag", nullptr);
    if (host->shaders->use(host, program) != 0) glDrawArrays(GL_TRIANGLES, 0, 3);
    host->shaders->release(host, program);
}

dio_status run_probe(void* /*self*/, const dio_host* host, const dio_view* view) {
    const auto probing = static_cast<Probing>(static_cast<int>(dio_get(host, "does").number[0]));
    if (probing == Probing::vertex_hooks) {
        draw_with_vertex_hooks(host);
        return DIO_OK;
    }

    dio_view_request request{
        .size = sizeof request, .kind = DIO_VIEW_COLOR, .width = 40, .height = 24};
    glm::mat4 matrix = to_mat4(view->view);
    glm::mat4 projection = to_mat4(view->projection);
    gl::Texture depth;
    if (probing == Probing::reflection) { // In a floor at y = 0, drawn only in part.
        const auto height = static_cast<float>(host->frame->origin[1]);
        matrix = glm::scale(glm::translate(matrix, {0, -2 * height, 0}), {1, -1, 1});
        store(glm::vec4(0, 1, 0, height), request.clip_plane);
        store(glm::ivec4(4, 2, 30, 20), request.region);
        request.lod_scale = 0.5f;
    } else if (probing == Probing::shadow_map) {
        constexpr float reach = 60;
        matrix = glm::lookAt(to_vec3(host->frame->sun->direction) * reach, glm::vec3(0), {0, 0, 1});
        projection = orthographic(glm::dvec3(reach));
        depth = gl::make_texture(
            {.format = GL_DEPTH_COMPONENT32F, .size = {request.width, request.height}});
        request.kind = DIO_VIEW_DEPTH;
        request.depth_texture = depth;
    }
    store(matrix, request.view);
    store(projection, request.projection);
    host->views->draw(host, &request, nullptr);
    return DIO_OK;
}

} // namespace

std::shared_ptr<const PluginType> make_probe() {
    const dio_param does{.name = "does",
                         .type = DIO_ENUM,
                         .choices =
                             "a colour view|a reflection|a depth view|hooks in a vertex shader"};
    const dio_pass pass{
        .name = "probe", .stage = DIO_STAGE_SURFACE, .views = DIO_VIEW_MAIN, .run = run_probe};
    const dio_plugin descriptor{.size = sizeof descriptor,
                                .abi_version = DIO_ABI_VERSION,
                                .params = {&does, 1, sizeof does},
                                .passes = {&pass, 1, sizeof pass}};
    return std::make_shared<PluginType>(describe_plugin(
        &descriptor, installation().data("shaders") / "host/probe", installation()));
}

} // namespace dio
