#include "base/utf8_locale.hpp"

#include <initializer_list>

namespace judge {
namespace {

/// Null, which leaves a thread's locale as it is, on a host that has none.
locale_t find_utf8_locale() {
    for (const char* name : {"C.UTF-8", "en_US.UTF-8", ""}) {
        if (const locale_t found = ::newlocale(LC_CTYPE_MASK, name, nullptr)) return found;
    }
    return nullptr;
}

}  // namespace

Utf8Locale::Utf8Locale() {
    static const locale_t utf8 = find_utf8_locale();
    previous_ = ::uselocale(utf8);
}

Utf8Locale::~Utf8Locale() {
    ::uselocale(previous_);
}

}  // namespace judge
