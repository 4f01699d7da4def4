#include "common/texts.hpp"

namespace huffman::message_size {

Jury make_jury() {
    Jury jury;
    add_text_profiles<1>(jury);
    return jury;
}

}  // namespace huffman::message_size

JUDGE_JURY("message-size", huffman::message_size::make_jury)
