#pragma once

// The path that version 1.0 had. New code includes the header below.
#include "common/drawing/contrast.hpp"

namespace huffman {

using Exhibit = Panel;
inline constexpr auto code_exhibit = code_panel;

}  // namespace huffman
