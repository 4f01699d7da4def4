#include <archive.h>
#include <archive_entry.h>

#include <memory>
#include <utility>

#include "base/archive.hpp"
#include "base/error.hpp"
#include "base/utf8_locale.hpp"

namespace judge {

void write_zip(const std::function<std::optional<ZipEntry>()>& next,
               const std::function<void(std::string_view)>& sink) {
    const Utf8Locale locale;
    std::string bytes;
    const std::unique_ptr<archive, int (*)(archive*)> writer(archive_write_new(), archive_write_free);
    const std::unique_ptr<archive_entry, void (*)(archive_entry*)> header(archive_entry_new(),
                                                                          archive_entry_free);
    if (!writer || !header) throw std::bad_alloc();
    const auto check = [&](la_ssize_t status) {
        if (status >= 0) return;
        const char* cause = archive_error_string(writer.get());
        throw JudgeError("cannot make a zip: {}", cause == nullptr ? "libarchive failed" : cause);
    };
    const auto append = [](archive*, void* out, const void* block, std::size_t size) -> la_ssize_t {
        static_cast<std::string*>(out)->append(static_cast<const char*>(block), size);
        return static_cast<la_ssize_t>(size);
    };
    check(archive_write_set_format_zip(writer.get()));
    check(archive_write_set_options(writer.get(), "zip:hdrcharset=UTF-8"));
    check(archive_write_set_bytes_in_last_block(writer.get(), 1));
    check(archive_write_open(writer.get(), &bytes, nullptr, append, nullptr));
    for (std::optional<ZipEntry> given = next(); given; given = next()) {
        const ZipEntry& entry = *given;
        sink(std::exchange(bytes, {}));
        archive_entry_clear(header.get());
        archive_entry_copy_pathname(header.get(), entry.name.c_str());
        archive_entry_set_mode(header.get(), AE_IFREG | (entry.executable ? 0755 : 0644));
        archive_entry_set_size(header.get(), static_cast<la_int64_t>(entry.bytes.size()));
        check(archive_write_header(writer.get(), header.get()));
        if (!entry.bytes.empty())
            check(archive_write_data(writer.get(), entry.bytes.data(), entry.bytes.size()));
    }
    check(archive_write_close(writer.get()));
    sink(bytes);
}

std::string make_zip(const std::vector<ZipEntry>& entries) {
    std::string bytes;
    auto at = entries.begin();
    write_zip([&] { return at == entries.end() ? std::nullopt : std::optional(*at++); },
              [&](std::string_view piece) { bytes += piece; });
    return bytes;
}

}  // namespace judge
