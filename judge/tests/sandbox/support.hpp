#pragma once

#include <doctest/doctest.h>

#include <functional>
#include <string>

#include "base/files.hpp"
#include "sandbox/sandbox.hpp"

namespace judge::sandbox::testing {

using namespace std::chrono_literals;

/// The strongest first.
std::vector<Isolation> levels_of_this_machine();

/// Calls `test` with a new sandbox of each level that this machine has.
void at_each_level(const std::function<void(Sandbox&)>& test);
/// The same without `none`.
void at_real_levels(const std::function<void(Sandbox&)>& test);

fs::path data_file(const std::string& name);

Command shell(const std::string& script);
Command compiler(std::vector<std::string> arguments, const fs::path& work_folder);

/// Runs tests/data/sandbox/rogue.c, which is compiled on first use.
Command rogue();

/// Whether the rogue got its way. It must not be killed for trying.
bool gets_its_way(Sandbox& sandbox, const std::string& deed, const Command& command = rogue());

/// A name for processes that no others on the machine have.
std::string unique_name();
std::size_t count_processes(const std::string& name);

/// Waits up to half a minute for `condition`.
bool eventually(const std::function<bool()>& condition);

/// Sets an environment variable for as long as it lives.
class ScopedVariable {
public:
    ScopedVariable(std::string name, const std::string& value);
    ScopedVariable(const ScopedVariable&) = delete;
    ScopedVariable& operator=(const ScopedVariable&) = delete;
    ~ScopedVariable();

private:
    std::string name_;
    std::optional<std::string> before_;
};

}  // namespace judge::sandbox::testing
