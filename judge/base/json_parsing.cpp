#include <algorithm>
#include <nlohmann/json.hpp>

#include "base/decoding.hpp"
#include "base/error.hpp"
#include "base/json.hpp"
#include "base/limits.hpp"
#include "base/printable.hpp"
#include "base/strings.hpp"
#include "base/utf8.hpp"

namespace judge {
namespace {

/// Builds the document from parser events. The library's own builder has no depth limit, lets a repeated key
/// win silently, and takes quadratic time over a large ordered object.
class DocumentBuilder {
public:
    explicit DocumentBuilder(std::string_view text) : text_(text) {}

    bool null() { return put(nullptr); }
    bool boolean(bool value) { return put(value); }
    bool number_integer(std::int64_t value) { return put(value); }
    bool number_unsigned(std::uint64_t value) { return put(value); }
    bool number_float(double value, const std::string&) { return put(value); }
    bool string(std::string& value) { return put(std::move(value)); }
    static bool binary(Json::binary_t&) { return false; }
    bool start_object(std::size_t) { return open(); }
    bool start_array(std::size_t) { return open(); }

    bool key(std::string& name) {
        open_.back().keys.push_back(std::move(name));
        return true;
    }

    bool end_array() {
        Json array(std::move(open_.back().values));
        open_.pop_back();
        return put(std::move(array));
    }

    bool end_object() {
        Container members = std::move(open_.back());
        open_.pop_back();
        refuse_repeats(members.keys);
        Json::object_t object;
        object.reserve(members.keys.size());
        for (std::size_t i = 0; i < members.keys.size(); ++i) {
            object.emplace_back(std::move(members.keys[i]), std::move(members.values[i]));
        }
        return put(std::move(object));
    }

    bool parse_error(std::size_t position, const std::string&, const Json::exception& error) {
        const std::string_view before = text_.substr(0, position == 0 ? 0 : position - 1);
        const auto line = std::count(before.begin(), before.end(), '\n') + 1;
        const std::size_t column = utf8_length(before.substr(before.rfind('\n') + 1)) + 1;
        std::string_view cause = error.what();
        const std::size_t dash = cause.find(" - ");
        cause.remove_prefix(dash != std::string_view::npos ? dash + 3 : cause.find("] ") + 2);
        throw InputError("line {}, column {}: broken JSON{}: {}", line, column, where(),
                         printable(elide_middle(cause, 160)));
    }

    Json take() { return std::move(root_); }

private:
    struct Container {
        std::vector<std::string> keys;
        Json::array_t values;
    };

    bool open() {
        if (open_.size() == max_json_depth) {
            throw InputError("the JSON is nested deeper than the limit of {} levels", max_json_depth);
        }
        open_.emplace_back();
        return true;
    }

    bool put(Json value) {
        if (open_.empty()) {
            root_ = std::move(value);
        } else {
            open_.back().values.push_back(std::move(value));
        }
        return true;
    }

    void refuse_repeats(const std::vector<std::string>& keys) const {
        std::vector<std::string_view> sorted(keys.begin(), keys.end());
        std::sort(sorted.begin(), sorted.end());
        const auto repeat = std::adjacent_find(sorted.begin(), sorted.end());
        if (repeat != sorted.end()) throw InputError("the key {} occurs twice{}", quote(*repeat), where());
    }

    std::string where() const {
        std::string path;
        for (const Container& container : open_) {
            if (container.keys.size() > container.values.size()) {
                path += (path.empty() ? "" : ".") + container.keys.back();
            } else if (container.keys.empty() && !(container.values.empty() && &container == &open_.back())) {
                path += fmt::format("[{}]", container.values.size());
            }
        }
        return path.empty() ? "" : " in " + printable(elide_middle(path, 80));
    }

    std::string_view text_;
    std::vector<Container> open_;
    Json root_;
};

}  // namespace

Json parse_json(std::string_view text) {
    if (trim(text).empty()) throw InputError("it is empty, where JSON was expected");
    if (text.find('\0') != std::string_view::npos) throw InputError("it holds binary data, not JSON");
    DocumentBuilder builder(text);
    Json::sax_parse(text.data(), text.data() + text.size(), &builder);
    return builder.take();
}

Json read_json_file(const std::filesystem::path& path, std::size_t limit) {
    const std::string text = read_text_file(path, limit);
    return at_place(path.string(), [&] { return parse_json(text); });
}

}  // namespace judge
