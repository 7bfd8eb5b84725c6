// A sky from image files: its texture, and the light that it gives.
#pragma once

#include "image_light.hpp"
#include "light.hpp"
#include "settings.hpp"

#include <diorama/gl.hpp>
#include <diorama/host.hpp>

namespace skybox {

class ImageSky {
public:
    ImageSky(dio::Host host, const ImageFiles& files);

    const ImageFiles& files() const { return files_; }
    bool is_panorama() const { return is_panorama_; }
    GLuint texture() const { return texture_; }
    /// The mipmap whose texels are nearest in size to the view's pixels.
    float level_for(const dio::View& view) const;

    /// Sets the inputs of capture.frag, for a map of this many texels a side.
    void offer_for_capture(dio::Host host, int side) const;

    const Dome& dome() const { return light_.dome; }
    /// `to_sun`, if given, replaces the direction of the image's brightest part.
    Light light(float rotation, float brightness, std::optional<glm::vec3> to_sun) const;

private:
    ImageFiles files_;
    bool is_panorama_ = false;
    float texels_per_radian_ = 0;
    dio::gl::Texture texture_;
    ImageLight light_;
};

} // namespace skybox
