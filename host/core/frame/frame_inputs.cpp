#include "frame_inputs.hpp"

#include <diorama/frame.hpp>
#include <diorama/services.hpp>
#include <glm/matrix.hpp>

#include <numbers>

namespace dio {

void set_frame_inputs(Inputs& inputs, const dio_frame& frame, const Camera& camera) {
    const glm::dvec3 origin = Frame(frame).origin();
    inputs["dio_time"].set(frame.time);
    inputs["dio_seed"].set(frame.seed);
    inputs["dio_origin"].set(glm::vec3(origin));
    inputs["dio_tiled_origin"].set(
        glm::vec3(glm::mod(origin.x, DIO_TILE), origin.y, glm::mod(origin.z, DIO_TILE)));
    inputs["dio_pointer"].set(frame.pointer);
    inputs["dio_far"].set(camera.far);
    inputs["dio_camera_axes"].set(glm::mat3(camera.axes()));
    inputs["dio_is_joined"].set(0);
    inputs["dio_breeze"].set(Wind::breeze);

    inputs["dio_sun_direction"].set(frame.sun->direction);
    inputs["dio_sun_color"].set(frame.sun->color);
    inputs["dio_ambient"].set(frame.sun->ambient);
    inputs["dio_daylight"].set(frame.sun->daylight);
}

void set_history_inputs(Inputs& inputs, const dio_frame& frame, const Camera& previous,
                        glm::dvec2 size, const Sampling& sampling) {
    const glm::dvec3 origin = Frame(frame).origin();
    inputs["dio_elapsed"].set(frame.elapsed);
    inputs["dio_previous_eye"].set(glm::vec3(previous.origin(size) - origin));
    inputs["dio_previous_view_projection"].set(
        glm::mat4(previous.projection(size) * previous.view(origin)));
    inputs["dio_jitter"].set(glm::vec2(sampling.jitter));
    inputs["dio_view_jitter"].set(glm::vec2(sampling.jitter));
    inputs["dio_noise_shift"].set(glm::fract(frame.sample * std::numbers::phi));
    inputs["dio_main_texture_bias"].set(-std::log2(sampling.enlargement));
}

void set_view_inputs(Inputs& inputs, const dio_view& view) {
    const glm::dmat4 inverse = glm::inverse(glm::dmat4(to_mat4(view.view))) *
                               glm::inverse(glm::dmat4(to_mat4(view.projection)));
    inputs["dio_view"].set(view.view);
    inputs["dio_projection"].set(view.projection);
    const glm::mat4 projection = to_mat4(view.projection);
    const float pixel = 2 / (std::abs(projection[1][1]) * static_cast<float>(view.height));
    inputs["dio_lens"].set(glm::vec3(projection[3][2], projection[2][2], pixel));
    inputs["dio_view_projection"].set(view.view_projection);
    inputs["dio_inverse_view_projection"].set(glm::mat4(inverse));
    inputs["dio_eye"].set(view.eye);
    inputs["dio_forward"].set(View(view).forward());
    const auto [left, bottom, width, height] = view.region;
    inputs["dio_view_region"].set(glm::vec4(left, bottom, width, height));
    inputs["dio_view_size"].set(glm::vec2(view.width, view.height));
    inputs["dio_frustum"].set(view.frustum);
    inputs["dio_clip_plane"].set(view.clip_plane);
    inputs["dio_lod_scale"].set(view.lod_scale);
    inputs["dio_lod_pixels"].set(view.lod_pixels);
}

} // namespace dio
