#include "toolchain/building/shortcuts.hpp"

#include <cstdlib>
#include <string_view>

namespace judge::toolchain {

bool shortcuts_allowed() {
    const char* chosen = std::getenv("JUDGE_SHORTCUTS");
    return chosen == nullptr || std::string_view(chosen) != "off";
}

}  // namespace judge::toolchain
