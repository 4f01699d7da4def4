#include "base/archive.hpp"

#include <archive.h>
#include <archive_entry.h>
#include <doctest/doctest.h>
#include <sys/stat.h>

#include <cstdlib>
#include <map>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/random.hpp"
#include "base/strings.hpp"
#include "base/temp_dir.hpp"

namespace judge {
namespace {

struct Packed {
    std::string name;
    std::string bytes;  // or a link's target
    unsigned mode = AE_IFREG | 0644;
};

constexpr unsigned hard_link_mode = 0644;

/// Stores names as they are given, with no mark of their encoding.
std::string pack(const char* format, const char* compression, const std::vector<Packed>& entries,
                 const char* options = "") {
    std::string bytes(8 * mib, '\0');
    std::size_t used = 0;
    archive* writer = archive_write_new();
    REQUIRE(archive_write_set_format_by_name(writer, format) == ARCHIVE_OK);
    if (*compression != '\0') REQUIRE(archive_write_add_filter_by_name(writer, compression) == ARCHIVE_OK);
    REQUIRE(archive_write_set_options(writer, options) == ARCHIVE_OK);
    archive_write_set_passphrase(writer, "for the test");
    archive_write_open_memory(writer, bytes.data(), bytes.size(), &used);
    for (const Packed& entry : entries) {
        archive_entry* header = archive_entry_new();
        archive_entry_set_pathname(header, entry.name.c_str());
        archive_entry_set_mode(header, entry.mode);
        archive_entry_set_mtime(header, 1'700'000'000, 0);
        const bool is_file = S_ISREG(entry.mode);
        archive_entry_set_size(header, is_file ? static_cast<la_int64_t>(entry.bytes.size()) : 0);
        if (S_ISLNK(entry.mode)) archive_entry_set_symlink(header, entry.bytes.c_str());
        if (entry.mode == hard_link_mode) archive_entry_set_hardlink(header, entry.bytes.c_str());
        REQUIRE(archive_write_header(writer, header) >= ARCHIVE_WARN);
        if (is_file) archive_write_data(writer, entry.bytes.data(), entry.bytes.size());
        archive_entry_free(header);
    }
    archive_write_free(writer);
    return bytes.substr(0, used);
}

std::string entry_line(const ArchiveEntry& entry) {
    using Kind = ArchiveEntry::Kind;
    if (entry.kind == Kind::folder) return entry.name + "/\n";
    if (entry.kind == Kind::link) return entry.name + " -> " + entry.target + "\n";
    const EntryBytes content = entry.read(100);
    if (content.refusal)
        return entry.name + " ! " + content.refusal.text.substr(0, content.refusal.text.find(" (")) + "\n";
    return entry.name + " = " + content.bytes + "\n";
}

/// A line for each entry, then the error if there is one, without libarchive's own words.
std::string listing(std::string_view bytes, const ArchiveLimits& limits = {}) {
    std::string text;
    try {
        walk_archive_bytes(
            bytes, "class", [&](const ArchiveEntry& entry) { text += entry_line(entry); }, limits);
    } catch (const InputError& error) {
        const std::string message = error.what();
        text += message.substr(0, message.find(" ("));
    }
    return text;
}

const std::vector<Packed> three_files{{"a", "first"}, {"b", "second"}, {"c", "third", AE_IFREG | 0755}};

TEST_CASE("every kind of archive gives the same entries") {
    const std::vector<Packed> entries{{"./", "", AE_IFDIR | 0755},
                                      {"./a/", "", AE_IFDIR | 0755},
                                      {"./a//b.py", "pass"},
                                      {"a/run", "#!", AE_IFREG | 0755},
                                      {"a/link", "../../outside", AE_IFLNK | 0777},
                                      {"empty", ""}};
    const std::string expected = "a/\na/b.py = pass\na/run = #!\na/link -> ../../outside\nempty = \n";
    CHECK(listing(pack("zip", "", entries)) == expected);
    CHECK(listing(pack("zip", "", entries, "zip:zip64")) == expected);
    for (const char* compression : {"", "gzip", "bzip2", "xz", "zstd"})
        CHECK(listing(pack("gnutar", compression, entries)) == expected);
    walk_archive_bytes(pack("zip", "", {{"a", "12345"}}), "class",
                       [](const ArchiveEntry& entry) { CHECK(entry.size == 5); });
}

TEST_CASE("names become composed UTF-8 in the C locale") {
    CHECK(listing(pack("zip", "", {{"Ren\x82\\main.c", "1"}, {"Rene\u0301/b", "2"}, {"w\\", ""}})) ==
          "Ren\u00E9/main.c = 1\nRen\u00E9/b = 2\nw/\n");
    CHECK(listing(make_zip({{"Zoe\u0308/\u5B66\u751F.py", "3"}})) == "Zo\u00EB/\u5B66\u751F.py = 3\n");
    CHECK(listing(pack("gnutar", "", {{"Ren\xE9", "4"}, {"\u1112\u1161\u11AB", "5"}})) ==
          "Ren\u00E9 = 4\n\uD55C = 5\n");
    CHECK(MB_CUR_MAX == 1);
}

TEST_CASE("bad entries are refused by name, and the rest are read") {
    CHECK(
        listing(pack("gnutar", "",
                     {{"a/../../x", "1"},
                      {"..\\x", "1"},
                      {"/x", "1"},
                      {"C:\\x", "1"},
                      {"pipe", "", AE_IFIFO | 0644},
                      {"a..b", "2"},
                      {"d/same", "a..b", hard_link_mode}})) ==
        "a/../../x ! its path has '..', which may lead out of the archive\n"
        "../x ! its path has '..', which may lead out of the archive\n"
        "/x ! its path is absolute\nC:/x ! its path is absolute\npipe ! it is a device, a pipe or a socket\n"
        "a..b = 2\nd/same -> ../a..b\n");
    CHECK(listing(pack("zip", "", {{"a", "1"}, {"b", "2"}}, "zip:encryption=traditional")) ==
          "a ! it is encrypted\nb ! it is encrypted\n");
}

TEST_CASE("one damaged entry does not lose the others") {
    const std::string unreadable = "b ! it is damaged, or packed in an unknown way\n";
    std::string zip = pack("zip", "", three_files, "zip:compression=store");
    CHECK(listing(replace_all(zip, "second", "SECOND")) == "a = first\n" + unreadable + "c = third\n");

    zip = pack("zip", "", {three_files[0], three_files[1], three_files[2], {"d", "a", AE_IFLNK | 0777}});
    zip[zip.find("PK\3\4", 1)] = 'x';
    CHECK(listing(zip) == "a = first\nb ! its header is damaged\nc = third\nd -> a\n");
    zip[0] = 'x';
    CHECK(listing(zip) == "a ! its header is damaged\nb ! its header is damaged\nc = third\nd -> a\n");

    std::string tar = pack("ustar", "", three_files);
    tar[1024] = 'x';
    CHECK(listing(tar) == "a = first\n(entry 2) ! it is damaged, or packed in an unknown way\nc = third\n");
}

TEST_CASE("an archive that is cut short gives what it has, and then says so") {
    const std::string zip = pack("zip", "", three_files);
    CHECK(listing(zip.substr(0, zip.rfind("PK\3\4") + 10)) ==
          "a = first\nb = second\nclass: it is damaged or cut short after \"b\"");
    CHECK(listing(pack("ustar", "", three_files).substr(0, 1100)) ==
          "a = first\nclass: it is damaged or cut short after \"a\"");

    // The directory of the zip inside is now the last one in the file.
    const std::string outer = pack("zip", "", {{"a", "1"}, {"inner.zip", zip}}, "zip:compression=store");
    CHECK(listing(outer.substr(0, outer.rfind("PK\7\10"))).starts_with("a = 1\ninner.zip"));
}

TEST_CASE("what is no archive is refused") {
    CHECK(listing("") == "class: it is empty");
    CHECK(listing("%PDF-1.7" + std::string(2000, 'x')) ==
          "class: it is not a zip or tar archive, nor a 7z or rar");
    CHECK(listing(pack("raw", "gzip", {{"a", "int main() {}"}})) ==
          "class: it is not a zip or tar archive, nor a 7z or rar");
    CHECK(listing(pack("raw", "gzip", {{"a", pack("ustar", "gzip", three_files)}})) ==
          "class: it is compressed more than once");
    CHECK(listing(make_zip({})) == "");
    CHECK_THROWS_WITH(walk_archive("no/such.zip", {}), "no/such.zip: No such file or directory");
}

TEST_CASE("limits hold, whatever the headers say") {
    const std::vector<Packed> bomb{{"a", "1"}, {"zeros", std::string(2 * mib, '\0')}, {"c", "3"}};
    const ArchiveLimits small{.entry_bytes = mib, .total_bytes = mib};
    const std::string refused = "a = 1\nzeros ! it is larger than 1 MiB\n";
    const std::string stopped = "class: it unpacks to more than 1 MiB, at \"zeros\"";
    std::string zip = pack("zip", "", bomb);
    CHECK(listing(zip, small) == refused + "c = 3\n");  // a zip's entry is skipped without inflating it
    CHECK(listing(pack("ustar", "gzip", bomb), small) == refused + stopped);
    CHECK(listing(zip.substr(0, zip.find("PK\1\2")), small).ends_with(stopped));
    CHECK(listing(zip, {.entries = 2}) == "class: it has more than 2 entries");
    CHECK(listing(pack("ustar", "", three_files), {.entries = 2}) ==
          "a = first\nb = second\nclass: it has more than 2 entries");

    const std::string true_size("\0\0\x20\0", 4);
    zip = replace_all(zip, true_size + "\5", std::string("\1\0\0\0\5", 5));
    std::string refusal;
    walk_archive_bytes(zip, "class", [&](const ArchiveEntry& entry) {
        CHECK(entry.size == 1);
        refusal += entry.read(mib).refusal.text;
    });
    CHECK(!refusal.empty());

    const std::vector<Packed> many(40, {"part", std::string(100 * kib, 'x')});
    const char* too_much = "class: it unpacks to more than 1 MiB, at \"part\"";
    CHECK_THROWS_WITH(walk_archive_bytes(
                          pack("zip", "", many), "class", [](const auto& entry) { entry.read(mib); }, small),
                      too_much);
    CHECK_THROWS_WITH(walk_archive_bytes(
                          pack("ustar", "gzip", many), "class", [](const auto&) {}, small),
                      too_much);
}

TEST_CASE("a folder is walked in name order, and its links are not followed") {
    const TempDir folder;
    write_file(folder.path() / "Rene\u0301/main.py", "pass");
    write_file(folder.path() / "big", std::string(101, 'x'));
    fs::create_directory_symlink("Rene\u0301", folder.path() / "link");
    REQUIRE(::mkfifo((folder.path() / "pipe").c_str(), 0600) == 0);
    std::string text;
    walk_archive(folder.path(), [&](const ArchiveEntry& entry) { text += entry_line(entry); });
    CHECK(text == "Ren\u00E9/\nRen\u00E9/main.py = pass\nbig ! it is larger than " + size_text(100) +
                      "\nlink -> Ren\u00E9\npipe ! it is a device, a pipe or a socket\n");
}

TEST_CASE("a zip inside an archive file is walked from the visitor") {
    const TempDir folder;
    const std::vector<Packed> entries{{"inner.zip", make_zip({{"run", "#!", true}})}};
    for (const char* format : {"zip", "ustar"}) {
        write_file(folder.path() / "class", pack(format, "", entries));
        std::string text;
        walk_archive(folder.path() / "class", [&](const ArchiveEntry& entry) {
            CHECK(has_archive_extension(entry.name));
            text += listing(entry.read(mib).bytes);
        });
        CHECK(text == "run = #!\n");
    }
}

TEST_CASE("a zip is made without a time") {
    const std::string zip = make_zip({{"a", "1"}});
    CHECK(zip.substr(10, 4) == std::string("\0\0\x21\0", 4));  // the format's first day
    CHECK(zip == make_zip({{"a", "1"}}));
}

TEST_CASE("damage to a zip never gives wrong bytes, and never drops a file in silence") {
    Random random(6);
    for (int round = 0; round < 1500; ++round) {
        std::vector<ZipEntry> entries;
        std::map<std::string, int> unseen;
        for (int count = 0; count < 4; ++count) {
            entries.push_back({fmt::format("file-{}", count), fmt::format("{:x<200}", random.next())});
            ++unseen[entries.back().bytes];
        }
        std::string zip = make_zip(entries);
        const std::size_t place = random.below(zip.size());
        if (random.one_in(4))
            zip.resize(place);
        else
            zip[place] = static_cast<char>(random.next());
        CAPTURE(round);
        std::size_t visited = 0;
        try {
            walk_archive_bytes(zip, "class", [&](const ArchiveEntry& entry) {
                ++visited;
                const EntryBytes content = entry.read(mib);
                if (!content.refusal) CHECK(unseen.erase(content.bytes) == 1);
            });
            CHECK(visited == entries.size());
        } catch (const InputError& error) {
            CHECK(std::string_view(error.what()).starts_with("class: "));
        }
    }
}

}  // namespace
}  // namespace judge
