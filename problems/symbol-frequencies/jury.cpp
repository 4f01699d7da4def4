#include "common/texts.hpp"

namespace huffman::symbol_frequencies {

Jury make_jury() {
    Jury jury;
    add_text_profiles<0>(jury);
    return jury;
}

}  // namespace huffman::symbol_frequencies

JUDGE_JURY("symbol-frequencies", huffman::symbol_frequencies::make_jury)
