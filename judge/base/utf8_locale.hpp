#pragma once

#include <locale.h>

namespace judge {

/// Gives this thread a UTF-8 locale for as long as it lives. libarchive converts names to the thread's locale
/// and loses those that it cannot hold, and the C library knows letters beyond ASCII only in such a locale.
class Utf8Locale {
public:
    Utf8Locale();
    Utf8Locale(const Utf8Locale&) = delete;
    Utf8Locale& operator=(const Utf8Locale&) = delete;
    ~Utf8Locale();

private:
    locale_t previous_;
};

}  // namespace judge
