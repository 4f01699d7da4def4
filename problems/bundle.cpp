// The entry point of judge-jury, which serves the jury of one bundled problem.

#include <judge/jury.hpp>

int main(int argc, char** argv) {
    const auto found = judge::bundled_juries.find(argc == 2 ? argv[1] : "");
    if (found != judge::bundled_juries.end()) return judge::serve(found->second());

    std::fputs("usage: judge-jury PROBLEM\nwhere PROBLEM is one of:\n", stderr);
    for (const auto& [id, make] : judge::bundled_juries) std::fprintf(stderr, "  %s\n", id.c_str());
    return 2;
}
