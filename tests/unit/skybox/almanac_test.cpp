#include "almanac.hpp"

#include <glm/geometric.hpp>
#include <glm/trigonometric.hpp>
#include <gtest/gtest.h>

namespace skybox {
namespace {

Heavens on(const char* date, double utc_hour, glm::dvec2 place) {
    return heavens_at(parse_date(date).value_or(0) + utc_hour / 24, place);
}

TEST(Almanac, AgreesWithNrelsExample) {
    const Bearing sun = on("2003-10-17", 19.508333, {39.742476, -105.1786}).sun;
    EXPECT_NEAR(sun.azimuth + 360, 194.34, 0.02);
    EXPECT_NEAR(sun.elevation, 39.89, 0.02);
}

TEST(Almanac, HasPolarDayAndNight) {
    for (int hour = 0; hour < 24; ++hour) {
        EXPECT_GT(on("2026-06-21", hour, {78.2, 15.6}).sun.elevation, 11);
        EXPECT_LT(on("2026-12-21", hour, {78.2, 15.6}).sun.elevation, -11);
        EXPECT_NEAR(on("2026-12-21", hour, {-90, 0}).sun.elevation, 23.47, 0.02);
    }
}

TEST(Almanac, TheMoonCoversTheSunInAnEclipse) {
    // At Dallas.
    const Heavens heavens = on("2024-04-08", 18.71, {32.78, -96.8});
    EXPECT_LT(glm::degrees(glm::distance(heavens.sun.direction(), heavens.moon.direction())), 0.2);
    EXPECT_LT(heavens.moon_lit, 1e-3);
}

TEST(Almanac, TheMoonHasItsPhase) {
    EXPECT_NEAR(on("1992-04-12", 0, {0, 0}).moon_lit, 0.6786, 0.005); // Meeus's example 48.a
    EXPECT_GT(on("2025-03-14", 7, {0, 0}).moon_lit, 0.999);           // An eclipse of the moon
}

TEST(Almanac, KnowsWhichDaysThereAre) {
    EXPECT_EQ(parse_date("2000-01-02"), 0.5);
    EXPECT_TRUE(parse_date("2024-02-29"));
    for (const char* text : {"2026-02-29", "21/06/2026", "2026-06", "2026-06-21 12:00", ""})
        EXPECT_FALSE(parse_date(text)) << text;
}

} // namespace
} // namespace skybox
