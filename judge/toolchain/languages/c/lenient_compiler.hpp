#pragma once

#include <optional>

#include "toolchain/languages/c/repairs.hpp"
#include "toolchain/languages/family.hpp"

namespace judge::toolchain {

/// Compiles one C or C++ submission with zeroed variables, repairs and notes. What one plan needed is used
/// for the next.
class LenientCompiler {
public:
    /// A log that has `harness_mark` blames the judge's own text, so nothing is repaired for it.
    LenientCompiler(const BuildRequest& request, const CompilerAccess& compiler,
                    std::string harness_mark = "");

    Attempt compile(const Plan& plan);

    /// How many repairs have been kept.
    std::size_t repair_count() const { return repairs_ ? repairs_->notes().size() : 0; }

private:
    Attempt repair_and_link(const Plan& plan);
    Attempt zero_and_link(const Plan& plan) const;
    Attempt link(const Plan& plan) const;

    const BuildRequest& request_;
    const CompilerAccess& compiler_;
    const std::string harness_mark_;
    std::optional<Repairs> repairs_;  // none where the language's row asks for strictness
    Words warning_flags_;
    Words initialising_flags_;
};

}  // namespace judge::toolchain
