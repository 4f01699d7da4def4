#pragma once

// Private to the archive files: how the names of entries are decoded and checked.

#include <string>
#include <string_view>

#include "base/archive.hpp"

namespace judge {

/// What Windows in the West writes zip names in.
inline constexpr char zip_code_page[] = "CP437";

/// Composed UTF-8, with slashes for backslashes. A name is decoded first, since in Shift-JIS, GBK and Big5
/// the second byte of a character may be a backslash's. With no `code_page`, it is guessed from this name
/// alone.
std::string decode_entry_name(std::string_view stored, const std::string& code_page = {});

/// Gives the entry the clean form of a decoded name, or refuses it. The root's clean name is empty.
void name_entry(ArchiveEntry& entry, std::string_view decoded);

/// The first reason stands.
void refuse_entry(ArchiveEntry& entry, Refusal refusal);

}  // namespace judge
