#pragma once

// Private to the archive files: how the names of entries are decoded and checked.

#include <locale.h>

#include <string>
#include <string_view>

#include "base/archive.hpp"

namespace judge {

/// libarchive converts names to the thread's locale, and loses those that it cannot hold. This makes that
/// locale UTF-8 for as long as it lives.
class Utf8Locale {
public:
    Utf8Locale();
    Utf8Locale(const Utf8Locale&) = delete;
    Utf8Locale& operator=(const Utf8Locale&) = delete;
    ~Utf8Locale();

private:
    locale_t previous_;
};

/// What a name that is not UTF-8 is taken to be.
enum class LegacyNames { code_page_437, windows_1252 };

/// Composed UTF-8, with slashes for backslashes.
std::string decode_entry_name(std::string_view stored, LegacyNames legacy);

/// Gives the entry the clean form of a decoded name, or refuses it. The root's clean name is empty.
void name_entry(ArchiveEntry& entry, std::string_view decoded);

/// The first reason stands.
void refuse_entry(ArchiveEntry& entry, std::string reason);

}  // namespace judge
