#include "route_file.hpp"

#include <diorama/error.hpp>

#include <fmt/format.h>
#include <pugixml.hpp>

#include <algorithm>
#include <charconv>

namespace route {
namespace {

/// Without its namespace's prefix.
std::string_view tag_of(pugi::xml_node node) {
    const std::string_view tag = node.name();
    return tag.substr(tag.find(':') + 1);
}

class Gpx {
public:
    Gpx(const std::string& text, const std::string& name) : text_(text), name_(name) {}

    Features read() {
        pugi::xml_document document;
        const auto parsed = document.load_buffer(text_.data(), text_.size(), pugi::parse_minimal,
                                                 pugi::encoding_utf8);
        if (!parsed)
            throw dio::InputError(where(parsed.offset),
                                  fmt::format("is not sound XML: {}", parsed.description()));
        const pugi::xml_node root = document.document_element();
        if (tag_of(root) != "gpx")
            throw dio::InputError(
                name_,
                fmt::format("is XML with <{:.40}> at its root, not GPX; convert it", tag_of(root)));

        Features tracked;
        std::vector<std::vector<glm::dvec2>> planned;
        for (const pugi::xml_node node : root) {
            if (tag_of(node) == "wpt") tracked.markers.push_back(place_of(node));
            if (tag_of(node) == "rte") planned.push_back(line_of(node, "rtept"));
            if (tag_of(node) != "trk") continue;
            for (const pugi::xml_node segment : node)
                if (auto line = line_of(segment, "trkpt"); !line.empty())
                    tracked.lines.push_back(std::move(line));
        }
        // A planner writes the same way twice: as its turns, and in full.
        if (tracked.lines.empty()) tracked.lines = std::move(planned);
        return tracked;
    }

private:
    std::string where(ptrdiff_t offset) const {
        return fmt::format(
            "{}:{}", name_,
            1 + std::count(text_.begin(),
                           text_.begin() + std::clamp<ptrdiff_t>(offset, 0, std::ssize(text_)),
                           '\n'));
    }

    double degrees_of(pugi::xml_node node, const char* attribute) const {
        std::string word = node.attribute(attribute).value();
        word.erase(0, word.find_first_not_of(" \t+"));
        word.erase(word.find_last_not_of(" \t") + 1);
        std::ranges::replace(word, ',', '.');
        double degrees = 0;
        const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), degrees);
        if (error != std::errc() || end != word.data() + word.size())
            throw dio::InputError(
                where(node.offset_debug()),
                fmt::format("<{}> needs a number of degrees for {}, not \"{:.40}\"", tag_of(node),
                            attribute, word));
        return degrees;
    }

    glm::dvec2 place_of(pugi::xml_node node) const {
        const glm::dvec2 place(degrees_of(node, "lat"), degrees_of(node, "lon"));
        if (!is_on_earth(place)) refuse_place(place, where(node.offset_debug()));
        return place;
    }

    std::vector<glm::dvec2> line_of(pugi::xml_node parent, std::string_view tag) const {
        std::vector<glm::dvec2> line;
        for (const pugi::xml_node node : parent)
            if (tag_of(node) == tag) line.push_back(place_of(node));
        return line;
    }

    const std::string& text_;
    const std::string& name_;
};

} // namespace

Features parse_gpx(const std::string& text, const std::string& name) {
    return Gpx(text, name).read();
}

} // namespace route
