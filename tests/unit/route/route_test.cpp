#include "flight.hpp"
#include "support/picture.hpp"

#include <diorama/error.hpp>
#include <glm/geometric.hpp>
#include <gmock/gmock.h>

namespace route {
namespace {

using testing::ElementsAre;
using Place = glm::dvec2;

TEST(Gpx, GivesSegmentsAndWaypointsAndPrefersTracksToRoutes) {
    const std::string planned = "<g:rte><g:rtept lat='9' lon='8'/></g:rte>";
    const Features features = parse_route(
        "\xEF\xBB\xBF<?xml version='1.0'?><g:gpx><g:wpt lon='2' lat=' +1.5'/>" + planned +
            "<g:trk><g:name>a</g:name><g:trkseg><g:trkpt lat='3' "
            "lon='-4'><g:ele>7</g:ele></g:trkpt></g:trkseg>"
            "<g:trkseg><g:trkpt lat='5' lon='6'/></g:trkseg></g:trk></g:gpx>",
        "a");
    EXPECT_THAT(features.markers, ElementsAre(Place(1.5, 2)));
    EXPECT_THAT(features.lines, ElementsAre(ElementsAre(Place(3, -4)), ElementsAre(Place(5, 6))));
    EXPECT_THAT(parse_route("<gpx>" + planned + "</gpx>", "a").lines,
                ElementsAre(ElementsAre(Place(9, 8))));
}

TEST(GeoJson, HasTheLongitudeFirst) {
    const Features features = parse_route(R"({"type": "FeatureCollection", "features": [
        {"type": "Feature", "geometry": null},
        {"type": "Feature", "geometry": {"type": "MultiLineString", "coordinates": [[[1, 2, 900], [3, 4]]]}},
        {"type": "Feature", "geometry": {"type": "Point", "coordinates": [120, 5]}}]})",
                                          "a");
    EXPECT_THAT(features.lines, ElementsAre(ElementsAre(Place(2, 1), Place(4, 3))));
    EXPECT_THAT(features.markers, ElementsAre(Place(5, 120)));
}

TEST(RouteFile, EachFaultIsNamedWithItsPlace) {
    for (const auto& [text, message] : std::vector<std::pair<std::string, std::string>>{
             {"<gpx>\n<wpt lat='1x' lon='2'/></gpx>",
              "a:2: <wpt> needs a number of degrees for lat"},
             {"<gpx>\n\n<wpt lat='nan' lon='2'/></gpx>", "a:3: latitude nan"},
             {"<gpx>\n<trk>", "is not sound XML"},
             {"<kml/>", "not GPX"},
             {"<gpx/>", "has no track"},
             {"lat,lon", "neither"},
             {R"({"type": "LineString", "coordinates": [[1, 2], [34, -118]]})",
              "coordinates[1]: latitude -118 and longitude 34 are not on Earth; are they swapped?"},
             {R"({"type": "Point", "coordinates": [1]})", "[longitude, latitude]"},
             {R"({"type": "Point", "crs": "EPSG:3857", "coordinates": [1, 2]})", "WGS 84"},
             {R"({"type": "Point",)", "is not sound JSON"},
             {R"({"a": )" + std::string(100'000, '['), "nested"}})
        EXPECT_THAT([&text = text] { parse_route(text, "a"); },
                    testing::ThrowsMessage<dio::InputError>(testing::HasSubstr(message)));
}

/// A wall 1,500 m high, across the way.
double walled(glm::dvec2 xz) {
    return 1500 * std::exp(-std::pow((xz.x - 4000) / 300, 2));
}

Course course_over_wall() {
    const auto locate = [](Place place) { return dio::Earth::Spot{place, 0}; };
    return lay_course({{{{0, 0}, {8000, 0}, {8000, 60}, {5000, 60}}}}, locate, walled);
}

TEST(Course, LiesOnTheLandBetweenItsPoints) {
    const Course course = course_over_wall();
    EXPECT_NEAR(course.length(), 11060, 1e-6);
    EXPECT_LT(glm::distance(course.at(4000), {4000, 1500, 0}), 0.1);
}

TEST(Flight, ClearsTheHillsAndIsSmoothEvenWhereTheWayTurnsBack) {
    const Course course = course_over_wall();
    const Flight flight(course, walled, 1000, 20);
    constexpr double frame = 1.0 / 900;
    for (int index = 1; index < 900; ++index) {
        const double now = index * frame;
        const glm::dvec3 eye = flight.eye(now);
        ASSERT_GT(eye.y, walled({eye.x, eye.z}) + 50) << now;
        ASSERT_LT(glm::length(flight.eye(now - frame) - 2.0 * eye + flight.eye(now + frame)), 2)
            << now;
        const glm::dvec3 to_head = glm::normalize(course.at(now * course.length()) - eye);
        ASSERT_GT(glm::dot(to_head, glm::normalize(flight.target(now) - eye)), 0.93) << now;
    }
}

} // namespace
} // namespace route
