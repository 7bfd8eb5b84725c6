#include "readers.hpp"

#include "core/base/words.hpp"
#include "file_kinds.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace dio {
Readers::List Readers::all() const {
    const std::lock_guard lock(mutex_);
    return readers_;
}

void Readers::replace(List readers) {
    const std::lock_guard lock(mutex_);
    readers_ = std::move(readers);
}

std::shared_ptr<Reader> Readers::named(const std::string& name) const {
    const std::lock_guard lock(mutex_);
    const auto found = std::ranges::find(readers_, name, &Reader::name);
    return found != readers_.end() ? *found : nullptr;
}

Decoded Readers::read(std::string_view gives, const fs::path& file, bool size_only) const {
    if (gives != "map") return decode(gives, file, read_bytes(file, max_read_file), size_only);
    for (const fs::path& tile : fs::is_directory(file) ? list_folder(file) : std::vector{file})
        for (const std::shared_ptr<Reader>& reader : all())
            if (reader->gives() == gives && reader->declares(tile)) return reader->read(file, {});
    return {};
}

Decoded Readers::decode(std::string_view gives, const fs::path& file, std::string_view bytes,
                        bool size_only) const {
    if (bytes.empty()) throw InputError(file, "is empty");

    List readers = all();
    std::erase_if(readers, [gives](const auto& reader) { return reader->gives() != gives; });
    const auto declares = [&](const auto& reader) { return reader->declares(file); };
    std::stable_partition(readers.begin(), readers.end(), declares);

    for (const std::shared_ptr<Reader>& reader : readers) {
        try {
            if (!reader->recognises(bytes)) continue;
        } catch (const InputError& error) {
            if (declares(reader)) throw InputError(file, error.what());
            continue; // A broken reader of other files is no concern of this one.
        }
        return reader->read(file, bytes, size_only);
    }
    throw InputError(file, describe_unread(gives, file, readers));
}

std::string Readers::describe_unread(std::string_view gives, const fs::path& file,
                                     const List& readers) const {
    std::vector<std::string> extensions;
    for (const auto& reader : readers)
        extensions.insert(extensions.end(), reader->extensions().begin(),
                          reader->extensions().end());
    const std::string known = fmt::format("Readers make {}s of {}", gives, join(extensions, " "));

    const std::optional<FileKind> kind = identify(file, home_);
    if (!kind)
        return fmt::format(
            "is damaged, or is no {} that a reader knows, of those on the plugin path. {}", gives,
            known);
    const std::shared_ptr<Reader> meant = named(kind->reader);
    if (kind->reader.empty() || (meant && meant->gives() != gives))
        return fmt::format("is {}, which is not read as the {} that is wanted{}. {}", kind->what,
                           gives, kind->mend.empty() ? "" : "; " + kind->mend, known);
    if (meant) return fmt::format("is damaged, or is not {}", kind->what);
    return fmt::format("is {0}, and needs the reader \"{1}\", but {1}{2} is in no plugin folder; "
                       "build or install it",
                       kind->what, kind->reader, SharedLibrary::extension);
}

} // namespace dio
