// Any bytes, read as a PGM or a raw heightmap, give heights or an InputError.
#include "gpu/netpbm.hpp"
#include "heightmap_file.hpp"
#include "scratch_file.hpp"

#include <diorama/error.hpp>

#include <array>

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    if (size == 0) return 0;
    constexpr std::array names{".r16", ".raw", ".r32", "N57E011.hgt"};
    const std::string bytes(data + 1, data + size);
    const std::filesystem::path file = write_input(bytes, names[data[0] % names.size()]);
    const auto ignore = [](const std::string& /*warning*/) {};
    try {
        if (dio::is_netpbm(bytes))
            terrain::from_image(dio::decode_netpbm(bytes, "fuzz"), {"fuzz"}, ignore);
        else
            terrain::read_raw({{file}}, ignore);
    } catch (const dio::InputError&) {
        // A refusal is a right answer.
    }
    std::filesystem::remove(file);
    return 0;
}
