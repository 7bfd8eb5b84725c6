#include "film.hpp"

#include "app/system/whole_file.hpp"
#include "core/base/words.hpp"

#include <fmt/format.h>

namespace dio {
namespace {

/// The filters that follow "vflip,", and the encoder's options.
std::string encoding(Format format, glm::ivec2 odd, bool has_alpha) {
    // Players guess at colours that a film does not label, and many play only 4:2:0. ffmpeg 7
    // takes the labels from the frames, and earlier versions from the options.
    const std::string to_video =
        std::string("scale=out_color_matrix=bt709:flags=bicubic+accurate_rnd,format=") +
        (has_alpha ? "yuva420p" : "yuv420p") +
        ",setparams=range=tv:colorspace=bt709:"
        "color_primaries=bt709:color_trc=iec61966-2-1 -color_range tv -colorspace bt709 "
        "-color_primaries bt709 -color_trc iec61966-2-1";
    switch (format) {
    case Format::mp4:
        return fmt::format(
            "format=gbrp,pad=iw+{0}:ih+{1},fillborders=right={0}:bottom={1}:mode=smear,"
            "{2} -c:v libx264 -crf 18 -movflags +faststart -f mp4",
            odd.x, odd.y, to_video);
    case Format::webm:
        return to_video + " -c:v libvpx-vp9 -crf 26 -b:v 0 -cpu-used 3 -row-mt 1 -f webm";
    default: // One palette for the whole film would keep every frame in memory.
        return "split[a][b];[a]palettegen=stats_mode=single[palette];"
               "[b][palette]paletteuse=new=1:dither=bayer:bayer_scale=4 -f gif";
    }
}

} // namespace

Film::Film(fs::path file, Format format, glm::ivec2 size, double fps, bool has_alpha, Log& log)
    : file_(std::move(file)) {
    constexpr double fastest_gif = 50;
    if (format == Format::gif && fps > fastest_gif)
        throw InputError(file_, "players slow a GIF of over 50 frames a second right down; "
                                "lower --fps, or use .mp4 or .webm");
    const glm::ivec2 odd = format == Format::mp4 ? size % 2 : glm::ivec2(0);
    if (odd != glm::ivec2(0))
        log.write(DIO_LOG_WARNING,
                  fmt::format("{}: MP4 players need even sizes, so the last pixels are repeated to "
                              "make {}x{}; .webm keeps the size",
                              file_.string(), size.x + odd.x, size.y + odd.y));

    encoded_ = open_scratch_beside(file_);
    // As a file rather than a pipe, so that ffmpeg can go back and write the index.
    const std::string command = fmt::format(
        "ffmpeg -loglevel error -xerror -f rawvideo -pixel_format {} "
        "-video_size {}x{} -framerate {} -i pipe:0 -vf vflip,{} "
        "-fflags +bitexact -y file:/dev/stdout",
        has_alpha ? "rgba" : "rgb24", size.x, size.y, fps, encoding(format, odd, has_alpha));
    try {
        ffmpeg_.emplace(split(command), encoded_);
    } catch (const std::system_error& error) {
        fail(fmt::format("is needed for films, and cannot be started ({}); install it (on Debian: "
                         "apt install ffmpeg), or write pictures, as in -o frames/%04d.png",
                         error.code().message()));
    }
}

void Film::add(const Picture& picture) {
    if (ffmpeg_->feed({reinterpret_cast<const char*>(picture.bytes.data()), picture.bytes.size()}))
        return;
    const std::string failure = ffmpeg_->finish();
    fail(failure.empty() ? "stopped before the last frame" : failure);
}

void Film::finish() {
    if (const std::string failure = ffmpeg_->finish(); !failure.empty()) fail(failure);
    write_whole(file_, encoded_);
}

void Film::fail(const std::string& how) const {
    throw std::runtime_error(fmt::format("cannot write {}: ffmpeg {}", file_.string(), how));
}

} // namespace dio
