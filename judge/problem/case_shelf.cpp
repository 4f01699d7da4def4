#include "problem/case_shelf.hpp"

#include <fcntl.h>

#include <nlohmann/json.hpp>

#include "base/error.hpp"
#include "base/temp_dir.hpp"
#include "value/json_form.hpp"

namespace judge::problem {

CaseShelf::CaseShelf(value::Signature signature)
    : signature_(std::move(signature)),
      file_(::open(system_temp_folder().c_str(), O_TMPFILE | O_RDWR | O_CLOEXEC, 0600)) {}

void CaseShelf::put(Case& shelved) {
    std::string text = '[' + value::json_text(signature_.input, *shelved.input);
    if (shelved.expected) text += ',' + value::json_text(signature_.answer, *shelved.expected);
    text += ']';
    const auto offset = static_cast<off_t>(end_.fetch_add(text.size()));
    if (::pwrite(file_.get(), text.data(), text.size(), offset) != static_cast<ssize_t>(text.size())) return;
    shelved.place = {shared_from_this(), offset, text.size()};
    shelved.input = shelved.expected = nullptr;
}

void CaseShelf::restore(Case& shelved) const {
    std::string text(shelved.place.size, '\0');
    if (::pread(file_.get(), text.data(), text.size(), shelved.place.offset) !=
        static_cast<ssize_t>(text.size()))
        throw_errno("read a case from a temporary file");
    const Json values = parse_json(text);
    shelved.input = share(value::from_json(signature_.input, values[0], "input"));
    if (values.size() > 1)
        shelved.expected = share(value::from_json(signature_.answer, values[1], "expected"));
}

Case off_the_shelf(Case stored) {
    if (stored.place.shelf) stored.place.shelf->restore(stored);
    return stored;
}

}  // namespace judge::problem
