// Any bytes, read as an image or a raw heightmap, give heights or an InputError.
#include "heightmap_image.hpp"
#include "raw_file.hpp"
#include "scratch_file.hpp"

#include <diorama/error.hpp>

#include <array>
#include <cmath>

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    if (size == 0) return 0;
    constexpr std::array names{".r16", ".raw", ".r32", "N57E011.hgt"};
    const std::string bytes(data + 1, data + size);
    const std::filesystem::path file = write_input(bytes, names[data[0] % names.size()]);
    const auto ignore = [](const std::string& /*warning*/) {};
    try {
        const auto side = static_cast<int32_t>(std::sqrt(bytes.size() / 4));
        const dio_image image{sizeof image, side,
                              side,         data[0] % 3U == 0 ? 1 + data[0] / 4 % 4 : 1,
                              data[0] % 3U, bytes.data()};
        if (data[0] >= 128 && side > 0)
            terrain::from_image(image, {{"fuzz"}}, ignore);
        else
            terrain::read_raw({{file}}, ignore);
    } catch (const dio::InputError&) {
        // A refusal is a right answer.
    }
    std::filesystem::remove(file);
    return 0;
}
