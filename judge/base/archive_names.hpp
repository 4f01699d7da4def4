#pragma once

// Private to the archive files: how the names of entries are decoded and checked.

#include <string>
#include <string_view>

#include "base/archive.hpp"

namespace judge {

/// What a name that is not UTF-8 is taken to be.
enum class LegacyNames { code_page_437, windows_1252 };

/// Composed UTF-8, with slashes for backslashes.
std::string decode_entry_name(std::string_view stored, LegacyNames legacy);

/// Gives the entry the clean form of a decoded name, or refuses it. The root's clean name is empty.
void name_entry(ArchiveEntry& entry, std::string_view decoded);

/// The first reason stands.
void refuse_entry(ArchiveEntry& entry, std::string reason);

}  // namespace judge
