#include "service/output_files.hpp"

#include <fcntl.h>

#include "base/error.hpp"
#include "base/files.hpp"

namespace judge::service {

void require_junit_place(const fs::path& path) {
    std::error_code error;
    if (fs::is_directory(path, error)) throw InputError("{}: this is a folder, not a file", path.string());
    if (!fs::is_regular_file(path, error) || fs::file_size(path, error) == 0) return;
    std::string start(512, '\0');
    const Fd file(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
    if (::read(file.get(), start.data(), start.size()) < 0 || start.find("<testsuite") == std::string::npos) {
        throw InputError("{}: the file exists already and is no JUnit report, so it was left as it is",
                         path.string());
    }
}

}  // namespace judge::service
