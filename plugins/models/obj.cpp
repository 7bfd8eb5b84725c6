// tinyobjloader reads the geometry through its callback interface, which streams and takes faces of
// any size. It reads what it does not understand as zero, loses names at a space and knows no line
// numbers, so it is fed one screened statement at a time, and the rest go straight to the builder.
#include "obj.hpp"

#include "obj_builder.hpp"

#include <diorama/error.hpp>
#include <diorama/text.hpp>

#include <fmt/format.h>
#include <tiny_obj_loader.h>

#include <algorithm>
#include <istream>
#include <utility>

namespace models {
namespace {

constexpr auto is_digit = [](char letter) { return letter >= '0' && letter <= '9'; };

/// The usual spelling, such as "-1.25", which needs no closer look.
bool is_plain_decimal(std::string_view word) {
    if (word.starts_with('-')) word.remove_prefix(1);
    const auto point = std::find_if_not(word.begin(), word.end(), is_digit);
    if (point == word.begin()) return false;
    return point == word.end() || (*point == '.' && std::all_of(point + 1, word.end(), is_digit));
}

/// Such as "7", "7/2", "-1//3", with no number that overflows an int.
bool is_corner(std::string_view word) {
    constexpr int most_digits = 9;
    int digits = 0;
    int slashes = 0;
    for (const char letter : word) {
        const bool is_sign = digits == 0 && (letter == '-' || letter == '+');
        if (letter != '/' && !is_sign && !is_digit(letter)) return false;
        digits = is_digit(letter) ? digits + 1 : 0;
        if (digits > most_digits || (letter == '/' && ++slashes > 2)) return false;
    }
    return digits > 0;
}

/// Statements of the format that say nothing about how polygons look.
bool is_irrelevant(std::string_view keyword) {
    constexpr std::string_view keywords[] = {
        "vp",    "vc",  "vw",       "mg",       "lod",        "usemap",   "maplib",
        "bevel", "end", "c_interp", "d_interp", "shadow_obj", "trace_obj"};
    return std::find(std::begin(keywords), std::end(keywords), keyword) != std::end(keywords);
}

class ObjReader : private std::streambuf {
public:
    ObjReader(std::string_view text, const std::string& file, std::span<const std::string> parts,
              Warnings& warnings)
        : file_(file), source_(text, file), builder_(source_, parts), warnings_(warnings) {}

    Obj read() {
        tinyobj::callback_t callbacks;
        callbacks.vertex_cb = [](void* self, double x, double y, double z, double /*weight*/) {
            static_cast<ObjReader*>(self)->builder_.add_position({x, y, z});
        };
        callbacks.normal_cb = [](void* self, double x, double y, double z) {
            static_cast<ObjReader*>(self)->builder_.add_normal({x, y, z});
        };
        callbacks.texcoord_cb = [](void* self, double u, double v, double /*w*/) {
            static_cast<ObjReader*>(self)->builder_.add_uv({u, v});
        };
        callbacks.index_cb = [](void* self, tinyobj::index_t* indices, int count) {
            static_cast<ObjReader*>(self)->add_element({indices, indices + count});
        };
        std::istream stream(this);
        stream.exceptions(std::ios::badbit); // Lets errors out of underflow().
        tinyobj::LoadObjWithCallback(stream, callbacks, this);
        return builder_.finish(file_, warnings_);
    }

private:
    /// Called once the library has dealt with the previous statement.
    int_type underflow() override {
        screened_.clear();
        while (screened_.empty()) {
            if (!source_.next()) return traits_type::eof();
            screen_statement();
        }
        screened_ += '\n';
        setg(screened_.data(), screened_.data(), screened_.data() + screened_.size());
        return traits_type::to_int_type(screened_.front());
    }

    void screen_statement() {
        const std::string_view keyword = source_.keyword();
        if (keyword == "f" || keyword == "fo")
            screen_element(Element::face);
        else if (keyword == "v")
            screen_position();
        else if (keyword == "vn" || keyword == "vt")
            screen_attribute();
        else if (keyword == "l")
            screen_element(Element::line);
        else if (keyword == "p")
            screen_element(Element::points);
        else if (keyword == "s")
            builder_.use_smoothing(smoothing_group());
        else if (keyword == "o")
            builder_.start_object(source_.name());
        else if (keyword == "g")
            builder_.start_group(source_.name());
        else if (keyword == "usemtl")
            builder_.use_material(source_.name());
        else if (keyword == "mtllib")
            builder_.add_library(source_.name());
        else if (!is_irrelevant(keyword))
            warn_of_unknown_statement();
    }

    /// False if `word` is not a number.
    bool pass_number(std::string_view word) {
        screened_ += ' ';
        if (is_plain_decimal(word)) {
            screened_ += word;
            return true;
        }
        const std::optional<double> number = to_number(word);
        screened_ += fmt::format("{}", number.value_or(0));
        return number.has_value();
    }

    void screen_position() {
        std::string_view words = source_.rest();
        screened_ = "v";
        for (int axis = 0; axis < 3; ++axis) {
            if (pass_number(take_word(words))) continue;
            screened_.clear();
            builder_.add_unreadable_position();
            return;
        }
        // Three more numbers are a colour; one more is a weight, which only curves use.
        glm::vec3 color{0};
        for (int channel = 0; channel < 3; ++channel) {
            const std::optional<double> number = to_number(take_word(words));
            if (!number) return;
            color[channel] = static_cast<float>(std::clamp(*number, 0.0, 255.0));
        }
        builder_.set_color(color);
    }

    /// Exporters print NaNs for the normals of degenerate faces. They read as zero, which is none.
    void screen_attribute() {
        std::string_view words = source_.rest();
        screened_ = source_.keyword();
        do {
            const std::string_view word = take_word(words);
            const bool is_nan = word.find_first_of("nN#") != std::string_view::npos;
            if (!pass_number(word) && !is_nan)
                throw dio::InputError(source_.place(),
                                      fmt::format("\"{}\" needs numbers, but has {}",
                                                  source_.keyword(), in_quotes(source_.rest())));
        } while (!words.empty());
    }

    void screen_element(Element element) {
        element_ = element;
        screened_ = "f ";
        for (std::string_view words = source_.rest(); !words.empty();) {
            std::string_view word = take_word(words);
            // The library would take the number after "1//" from the next corner.
            while (word.ends_with('/'))
                word.remove_suffix(1);
            if (!is_corner(word))
                throw dio::InputError(
                    source_.place(),
                    fmt::format("{} is not a corner; write whole numbers, as in 7, 7/2 or 7/2/5",
                                in_quotes(word)));
            screened_.append(word).push_back(' ');
        }
    }

    void add_element(std::span<const tinyobj::index_t> indices) {
        corners_.clear();
        for (const tinyobj::index_t& index : indices)
            corners_.push_back({index.vertex_index, index.texcoord_index, index.normal_index});
        if (element_ == Element::face && corners_.size() < 3 && !has_short_face_) {
            has_short_face_ = true;
            warnings_.push_back(source_.place() + ": faces of fewer than three corners have no "
                                                  "surface; the file may have been cut short");
        }
        builder_.add_element(element_, corners_);
    }

    uint32_t smoothing_group() const {
        if (dio::lower_case(source_.rest()) == "on") return 1;
        const double number = to_number(source_.rest()).value_or(0);
        return static_cast<uint32_t>(std::clamp(number, 0.0, absent - 1.0));
    }

    void warn_of_unknown_statement() {
        if (std::exchange(has_unknown_statement_, true)) return;
        warnings_.push_back(fmt::format("{}: {} and any other unknown statements are skipped; "
                                        "export curves and surfaces as polygons",
                                        source_.place(), in_quotes(source_.keyword())));
    }

    std::string file_;
    Statements source_;
    ObjBuilder builder_;
    Warnings& warnings_;
    std::string screened_;
    Element element_ = Element::face;
    std::vector<WrittenCorner> corners_;
    bool has_unknown_statement_ = false;
    bool has_short_face_ = false;
};

} // namespace

Obj parse_obj(std::string_view text, const std::string& file, std::span<const std::string> parts,
              Warnings& warnings) {
    return ObjReader(text, file, parts, warnings).read();
}

} // namespace models
