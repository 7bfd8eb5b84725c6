// The common formats of image.
#include "netpbm.hpp"
#include "stb.hpp"

namespace image {
namespace {

bool recognises(std::string_view bytes) {
    return is_netpbm(bytes) || is_known_to_stb(bytes);
}

void read(const dio::Reading& file) {
    is_netpbm(file.bytes()) ? read_netpbm(file) : read_with_stb(file);
}

} // namespace
} // namespace image

DIO_IMAGE_READER("PNG, JPEG, BMP, TGA, GIF, Photoshop, Radiance HDR and Netpbm images",
                 ".png .jpg .jpeg .jfif .bmp .tga .gif .psd .hdr .pic .pgm .ppm .pnm",
                 image::recognises, image::read)
