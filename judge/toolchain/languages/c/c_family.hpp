#pragma once

#include "toolchain/languages/family.hpp"
#include "toolchain/sources/source_layout.hpp"

namespace judge::toolchain {

/// C, and all that C++ shares with it: which files are compiled, how they are linked, and how programs die.
class CFamily : public Family {
public:
    std::string_view name() const override { return "c"; }
    std::vector<SourceFile> support_files() const override { return read_support_files("c"); }
    Words placeholders() const override { return {"includes", "link"}; }
    const Syntax& syntax() const override;
    bool links_all_files() const override { return true; }
    bool looks_like_program(const Tokens& tokens) const override;
    Plan plan(const BuildRequest& request) const override;
    Attempt build(const BuildRequest& request, const Plan& plan,
                  const CompilerAccess& compiler) const override;
    std::string_view useful_part(std::string_view log) const override;
    std::optional<CrashReport> find_crash(std::string_view log) const override;

protected:
    Plan plan_units(const BuildRequest& request, const SourceLayout& layout) const;
};

}  // namespace judge::toolchain
