// This uses the library's callbacks, because the LoadObj of 2.0.0rc10 refuses "f 1//0", counts a
// face's corners in a byte, and allocates for every face. The library asks for the next line only
// when it has dealt with the last, which is how each fault gets its line number.
#include "obj_stream.hpp"

#include <diorama/error.hpp>
#include <diorama/text.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <istream>

namespace models {
namespace {

/// Such as "7", "7/2" or "-1//3". The library reads indices with atoi, which stops at a stray
/// letter and wraps round, and says nothing.
bool is_corner(std::string_view word) {
    constexpr int most_digits = 9;
    int digits = 0;
    int slashes = 0;
    for (const char letter : word) {
        if (letter >= '0' && letter <= '9') {
            if (++digits > most_digits) return false;
        } else if (letter == '/' ? ++slashes <= 2
                                 : digits == 0 && (letter == '-' || letter == '+')) {
            digits = 0;
        } else {
            return false;
        }
    }
    return digits > 0;
}

class ObjStream : private std::streambuf {
public:
    ObjStream(Statements& source, const ObjListener& listener)
        : source_(source), listener_(listener) {}

    void run() {
        tinyobj::callback_t callbacks;
        callbacks.vertex_cb = [](void* self, double x, double y, double z, double /*weight*/) {
            static_cast<ObjStream*>(self)->listener_.numbers({x, y, z});
        };
        callbacks.normal_cb = callbacks.texcoord_cb = [](void* self, double x, double y, double z) {
            const ObjStream& that = *static_cast<ObjStream*>(self);
            const bool is_color = that.source_.keyword() == "v";
            (is_color ? that.listener_.color : that.listener_.numbers)({x, y, z});
        };
        callbacks.index_cb = [](void* self, tinyobj::index_t* indices, int count) {
            static_cast<ObjStream*>(self)->listener_.corners({indices, indices + count});
        };
        std::istream stream(this);
        stream.exceptions(std::ios::badbit); // Lets errors out of underflow().
        tinyobj::LoadObjWithCallback(stream, callbacks, this);
    }

private:
    int_type underflow() override {
        for (;; listener_.unparsed()) {
            if (!source_.next()) return traits_type::eof();
            if (offer_statement()) break;
        }
        line_ += '\n';
        setg(line_.data(), line_.data(), line_.data() + line_.size());
        return traits_type::to_int_type(line_.front());
    }

    /// The callbacks skip `fo`, `l`, `p` and `s`, so those go as a statement of the same form.
    bool offer_statement() {
        const std::string_view keyword = source_.keyword();
        if (keyword == "v") return offer_position();
        if (keyword == "f" || keyword == "fo" || keyword == "l" || keyword == "p")
            offer_corners();
        else if (keyword == "vn" || keyword == "vt")
            offer_attribute();
        else if (keyword == "s")
            offer_smoothing();
        else
            return false;
        return true;
    }

    /// Returns the words after the keyword.
    std::string_view offer_numbers(std::string_view keyword) {
        line_.assign(keyword).append(1, ' ').append(source_.rest());
        mend_commas(line_);
        return std::string_view(line_).substr(keyword.size());
    }

    bool offer_position() {
        std::string_view words = offer_numbers("v");
        if (skip_numbers(words, 3) < 3) return false;
        // The callbacks of 2.0.0rc10 drop a vertex's colour, so it goes as a normal of its own.
        const size_t end = line_.size() - words.size();
        if (skip_numbers(words, 3) == 3) line_.insert(end, "\nvn");
        return true;
    }

    void offer_attribute() {
        std::string_view words = offer_numbers(source_.keyword());
        do {
            if (skip_numbers(words, 3) > 0) continue;
            const std::string_view word = take_word(words);
            if (word.find_first_of("nN#") == std::string_view::npos)
                throw dio::InputError(source_.place(),
                                      fmt::format("\"{}\" needs numbers, but has {}",
                                                  source_.keyword(), in_quotes(source_.rest())));
            // Degenerate faces get NaNs, which stand for 0. The library reads "-1.#IND" as -1.
            overwrite(word, '0');
        } while (words.find_first_not_of(' ') != std::string_view::npos);
    }

    /// The library reads a word such as "off" as 0, which is flat.
    void offer_smoothing() {
        std::string_view words = offer_numbers("vt");
        if (skip_numbers(words, 1) == 0 || !take_word(words).empty())
            line_ = dio::lower_case(source_.rest()) == "on" ? "vt 1" : "vt 0";
    }

    void offer_corners() {
        line_.assign("f ").append(source_.rest());
        for (std::string_view words = std::string_view(line_).substr(2); !words.empty();) {
            std::string_view word = take_word(words);
            // The library would take the number after "1//" from the next corner.
            for (; word.ends_with('/'); word.remove_suffix(1))
                overwrite(word.substr(word.size() - 1), ' ');
            if (!is_corner(word))
                throw dio::InputError(
                    source_.place(),
                    fmt::format("{} is not a corner; write whole numbers, as in 7, 7/2 or 7/2/5",
                                in_quotes(word)));
        }
    }

    void overwrite(std::string_view part_of_line, char letter) {
        std::fill_n(&line_[part_of_line.data() - line_.data()], part_of_line.size(), letter);
    }

    Statements& source_;
    const ObjListener& listener_;
    std::string line_;
};

} // namespace

void stream_obj(Statements& source, const ObjListener& listener) {
    ObjStream(source, listener).run();
}

} // namespace models
