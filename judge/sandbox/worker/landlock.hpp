#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "base/fd.hpp"
#include "sandbox/protocol.hpp"

namespace judge::sandbox::worker {

/// A view as Landlock rules. Each program gets a ruleset of its own, to which it adds its part of /proc.
class LandlockRules {
public:
    /// `folder` is the scratch or work folder.
    LandlockRules(const View& view, const std::string& folder);

    Fd for_program() const;
    /// With all of /proc, since a fork server's copies can only narrow what it has.
    Fd for_fork_server() const;

private:
    struct Rule {
        Fd file;
        std::uint64_t access;
    };

    static Rule make_rule(const std::string& path, std::uint64_t access);
    static void add_rule(const Fd& ruleset, const Rule& rule);

    int version_;
    std::uint64_t handled_;
    std::vector<Rule> rules_;
};

}  // namespace judge::sandbox::worker
