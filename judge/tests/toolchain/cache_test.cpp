#include "toolchain/building/cache.hpp"

#include <doctest/doctest.h>

#include <atomic>
#include <set>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/parallel.hpp"
#include "base/temp_dir.hpp"
#include "workshop.hpp"

namespace judge::toolchain::tests {
namespace {

struct OwnCache {
    TempDir home;
    ScopedVariable variable{"XDG_CACHE_HOME", home.path()};

    std::vector<fs::path> entries(const char* kind) const {
        return sorted_entries(home.path() / "judge/entries" / kind);
    }
};

TEST_CASE_FIXTURE(OwnCache, "the cache keeps bytes by kind and key, for the next judge") {
    const std::string bytes("a\0b", 3);
    Cache(Caching::on).put("results", "key", bytes);
    Cache cache(Caching::on);
    CHECK(cache.get("results", "key").value_or("absent") == bytes);
    CHECK_FALSE(cache.get("results", "other"));
    CHECK_FALSE(cache.get("builds", "key"));
    CHECK_FALSE(Cache(Caching::off).get("results", "key"));
    CHECK(cache.status().fault.empty());
}

TEST_CASE_FIXTURE(OwnCache, "a damaged, cut or misplaced entry is absent") {
    Cache cache(Caching::on);
    cache.put("results", "key", "the right bytes");
    cache.put("others", "key", "the other bytes");
    const fs::path path = entries("results").at(0);
    const std::string stored = read_file(path, mib);
    for (const std::string& damaged : {stored.substr(0, stored.size() - 1) + "z", stored.substr(0, 10),
                                       std::string(), read_file(entries("others").at(0), mib)}) {
        write_file(path, damaged);
        CHECK_FALSE(cache.get("results", "key"));
    }
}

TEST_CASE_FIXTURE(OwnCache, "the cache stays within its limit, and the oldest entries go") {
    const ScopedVariable limit("JUDGE_CACHE_MIB", "1");
    Cache cache(Caching::on);
    for (int i = 0; i < 60; ++i) {
        cache.put("results", std::to_string(i), std::string(50 * kib, 'x'));
        if (i == 30) write_file(home.path() / "judge/usage", "nonsense");
        REQUIRE(cache.status().bytes <= mib);
    }
    CHECK_FALSE(cache.get("results", "0"));
    CHECK(cache.get("results", "59"));
}

TEST_CASE_FIXTURE(OwnCache, "a limit that is no number is refused") {
    const ScopedVariable limit("JUDGE_CACHE_MIB", "lots");
    CHECK_THROWS_AS(Cache{Caching::on}, InputError);
}

TEST_CASE_FIXTURE(OwnCache, "a cache that cannot be written forgets, and says why") {
    write_file(home.path() / "judge", "a file where the folder should be");
    Cache cache(Caching::on);
    cache.put("results", "key", "bytes");
    CHECK_FALSE(cache.get("results", "key"));
    CHECK_FALSE(cache.status().fault.empty());
}

TEST_CASE_FIXTURE(OwnCache, "judges that share a cache, which is deleted meanwhile, never read wrong bytes") {
    const ScopedVariable limit("JUDGE_CACHE_MIB", "1");
    std::atomic<int> hits = 0, wrong = 0;
    parallel_for(4, 4, [&](std::size_t judge) {
        Cache cache(Caching::on);
        for (std::size_t i = 0; i < 100; ++i) {
            const std::string key(1, static_cast<char>('a' + i % 26));
            const std::string bytes(60 * kib, key[0]);
            cache.put("results", key, bytes);
            if (const auto found = cache.get("results", key)) ++(*found == bytes ? hits : wrong);
            if (judge == 0 && i % 25 == 0) remove_tree(home.path() / "judge");
        }
    });
    CHECK(hits > 0);
    CHECK(wrong == 0);
}

TEST_CASE_FIXTURE(OwnCache, "a build is reused, is rebuilt when corrupt, and outlives the cache") {
    const BuildRequest request =
        request_for({{"a.c", "int puts(const char*); int main() { puts(\"hi\"); }"}});
    const auto build = [&](const auto& meanwhile) {
        Toolchain toolchain(workshop().sandbox(), Caching::on);
        const auto program = toolchain.build(request).program;
        REQUIRE(program != nullptr);
        CHECK(program->key() == toolchain.build_key(request));
        meanwhile();
        CHECK(program->run(value::Value(""), patient).output == "hi\n");
    };
    build([] {});
    const fs::path entry = entries("builds").at(0);
    const fs::path twin = home.path() / "twin";
    fs::create_hard_link(entry, twin);
    build([&] { CHECK(fs::equivalent(entry, twin)); });

    std::string stored = read_file(entry, 64 * mib);
    stored[stored.size() / 2] ^= 1;
    write_file(entry, stored);
    build([&] {
        CHECK((read_file(entry, 64 * mib) != stored));
        remove_tree(home.path() / "judge");
    });
}

TEST_CASE_FIXTURE(OwnCache, "a compile that meets its time limit is an error that is not kept") {
    const ScopedVariable settings("XDG_CONFIG_HOME", home.path());
    write_file(home.path() / "judge/languages.json", R"({"languages": [{"id": "slow", "extensions": [".slow"],
        "tool": ["sh"], "compile": ["{tool}", "{entry}"], "run": ["{tool}", "{entry}"], "compile_seconds": 1}]})");
    Toolchain toolchain(workshop().sandbox(), Caching::on);
    const Build build =
        toolchain.build({{"a", {{"a.slow", "while :; do :; done"}}}, &toolchain.languages().named("slow")});
    CHECK(build.program == nullptr);
    CHECK_HAS(build.log, "the compiler was stopped: it took more than 1 second");
    CHECK(entries("builds").empty());
}

TEST_CASE("a build's key covers all that decides its behaviour") {
    const BuildRequest base = request_for({{"a.cpp", "int solve_it(int n) { return n; }"}, {"b.h", "int b;"}},
                                          Style::function, signature_of("n: int -> int"));
    std::vector<BuildRequest> requests(8, base);
    requests[1].source.files[1].text = "int c;";
    requests[2].source.files[1].path = "c.h";
    requests[3].style = Style::program;
    requests[4].mode = BuildMode::debug;
    requests[5].signature = signature_of("n: int -> float");
    requests[6].entry = "b.h";
    std::vector<std::string> keys;
    for (const BuildRequest& request : requests) keys.push_back(workshop().build_key(request));
    CHECK(keys[7] == keys[0]);
    keys.pop_back();

    const TempDir settings;
    const ScopedVariable variable("XDG_CONFIG_HOME", settings.path());
    sandbox::Sandbox bare(sandbox::Isolation::none);
    if (workshop().sandbox().isolation() != bare.isolation())
        keys.push_back(Toolchain(bare, Caching::off).build_key(base));
    write_file(settings.path() / "judge/languages.json",
               R"({"languages": [{"id": "cpp", "flags": ["-O0"]}]})");
    const LanguageTable changed;
    requests[7].language = &changed.named("cpp");
    keys.push_back(workshop().build_key(requests[7]));

    CHECK(std::set<std::string>(keys.begin(), keys.end()).size() == keys.size());
}

}  // namespace
}  // namespace judge::toolchain::tests
