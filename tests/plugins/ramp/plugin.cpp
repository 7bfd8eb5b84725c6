// Nothing but a service: ground that rises to the east, through y = 0 at x = 0.
#include <diorama/plugin.hpp>

namespace {

struct Settings {
    double slope = 0.05;

    void declare(dio::Params& params) {
        params.add("slope", slope, "The rise in a metre").range(-1, 1);
    }
};

class Ramp : public dio::Plugin<Settings> {
public:
    using Plugin::Plugin;

    double height(double x, double /*z*/) const { return settings.slope * x; }

    void sample(const double* xz, uint32_t count, dio_ground_sample* samples,
                uint32_t /*stride*/) const {
        for (size_t index = 0; index < count; ++index)
            samples[index] = {.height = height(xz[2 * index], 0), .normal = {0, 1, 0}};
    }
};

constexpr dio_ground ground{sizeof ground, dio::method<&Ramp::height>, dio::method<&Ramp::sample>};

} // namespace

DIO_PLUGIN(Ramp, "An even slope") {
    plugin.service(DIO_SERVICE_GROUND, &ground);
}
