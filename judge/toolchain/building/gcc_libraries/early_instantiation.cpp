// A plugin for GCC that gives it `#pragma judge instantiate`.
//
// GCC instantiates templates at the end of a unit, but writes a precompiled header before that. So what the
// library's own inline functions need is instantiated again for every program, and costs half of a small
// one's compile. At the end of a header, the pragma has that done once. The standard allows either place.

#include <cstdlib>

// GCC exports these to its plugins. Declaring them here spares installing its headers.
struct cpp_reader;  // NOLINT(readability-identifier-naming)
void c_register_pragma(const char* space, const char* name, void (*handler)(cpp_reader*));
void instantiate_pending_templates(int retries);
extern int at_eof;

namespace {

struct GccVersion {
    const char* number;
};

// Before 12, operators were looked up where a template was instantiated, so the place would matter.
constexpr long first_version = 12;
constexpr long last_tried_version = 14;

void instantiate_as_at_the_end(cpp_reader* /*reader*/) {
    at_eof = 1;  // or GCC 14 goes over the constructors a second time, and crashes
    instantiate_pending_templates(0);
    at_eof = 0;
}

}  // namespace

extern "C" {

int plugin_is_GPL_compatible;  // NOLINT(readability-identifier-naming)

int plugin_init(const void* /*arguments*/, const GccVersion* version) {
    const long major = std::strtol(version->number, nullptr, 10);
    if (major >= first_version && major <= last_tried_version)
        c_register_pragma("judge", "instantiate", instantiate_as_at_the_end);
    return 0;
}
}
