#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "base/spool.hpp"
#include "toolchain/table/language.hpp"

namespace judge::classroom {

inline constexpr std::string_view gradescope_metadata_name = "submission_metadata.yml";

/// One thing in the class's folder or archive. An archive within it counts as a folder of its name.
struct Item {
    enum class Kind {
        source,    // by its extension
        text,      // a small .txt, or a file without an extension, which may be a source all the same
        other,     // of no use to the judge, and not kept
        folder,    // it shows that a student is there, even with no file
        refused,   // as it was handed in, it cannot be used
        lost,      // the judge could not read it, which is not the student's fault
        notebook,  // its code cells are kept
        page,      // HTML that a course site made of typed text
    };

    Kind kind = Kind::other;
    std::string path;
    Spool::Ticket bytes;  // of a source, a text, a notebook or a page
    std::string refusal;
    std::string language;  // of a notebook

    bool holds_code() const { return kind == Kind::source || kind == Kind::notebook; }
};

struct Download {
    std::vector<Item> items;  // in path order, without what editors, archivers and package managers leave
    std::string digest;       // covers the names and the bytes that were kept
};

/// Reads a folder or an archive. Folders of grades within it are skipped. Throws InputError if it cannot be
/// read to its end, since students might then be missed.
Download read_download(const std::filesystem::path& path, const toolchain::LanguageTable& languages,
                       Spool& spool);

}  // namespace judge::classroom
