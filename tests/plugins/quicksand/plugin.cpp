// Ground that has a height, but cannot be sampled.
#include <diorama/plugin.hpp>

namespace {

struct Settings {
    void declare(dio::Params& /*params*/) {}
};

class Quicksand : public dio::Plugin<Settings> {
public:
    using Plugin::Plugin;

    // NOLINTBEGIN(readability-convert-member-functions-to-static): dio::method takes members.
    double height(double /*x*/, double /*z*/) const { return 0; }
    void sample(const double* /*xz*/, uint32_t /*count*/, dio_ground_sample* /*samples*/,
                uint32_t /*stride*/) const {
        throw std::runtime_error("it gave way");
    }
    // NOLINTEND(readability-convert-member-functions-to-static)
};

constexpr dio_ground ground{sizeof ground, dio::method<&Quicksand::height>,
                            dio::method<&Quicksand::sample>};

} // namespace

DIO_PLUGIN(Quicksand, "Ground whose sample throws") {
    plugin.service(DIO_SERVICE_GROUND, &ground);
}
