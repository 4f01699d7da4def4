#include "classroom/intake/gradescope_metadata.hpp"

#include <yaml-cpp/binary.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <sstream>

#include "base/archive.hpp"
#include "base/decoding.hpp"
#include "base/error.hpp"
#include "base/strings.hpp"

namespace judge::classroom {
namespace {

/// Follows the parser's events, since a tree of the whole file would take gigabytes for a large class.
class MetadataHandler : public YAML::EventHandler {
public:
    std::map<std::string, GradescopeSubmission> submissions;

    void OnDocumentStart(const YAML::Mark&) override {}
    void OnDocumentEnd() override {}
    void OnNull(const YAML::Mark&, YAML::anchor_t) override { take(""); }

    void OnAlias(const YAML::Mark&, YAML::anchor_t anchor) override {
        if (is_in_submitters(3) && people_.contains(anchor)) current().submitters.push_back(people_[anchor]);
        take(scalars_[anchor]);
    }

    void OnScalar(const YAML::Mark&, const std::string& tag, YAML::anchor_t anchor,
                  const std::string& written) override {
        std::string text = written;
        if (tag.ends_with("binary")) {  // how Ruby writes some names that are not ASCII
            const std::vector<unsigned char> bytes = YAML::DecodeBase64(written);
            text = decode_text(std::string(bytes.begin(), bytes.end()));
        }
        if (anchor != YAML::NullAnchor) scalars_[anchor] = text;
        take(text);
    }

    void OnSequenceStart(const YAML::Mark&, const std::string&, YAML::anchor_t,
                         YAML::EmitterStyle::value) override {
        levels_.push_back({});
    }

    void OnMapStart(const YAML::Mark&, const std::string&, YAML::anchor_t anchor,
                    YAML::EmitterStyle::value) override {
        if (levels_.size() == 1 && levels_[0].has_key) current();
        if (is_in_submitters(3)) current().submitters.emplace_back();
        levels_.push_back({.is_map = true, .anchor = anchor});
    }

    void OnSequenceEnd() override { leave(); }

    void OnMapEnd() override {
        if (is_in_submitters(4) && levels_.back().anchor != YAML::NullAnchor)
            people_[levels_.back().anchor] = current().submitters.back();
        leave();
    }

private:
    struct Level {
        bool is_map = false;
        YAML::anchor_t anchor = YAML::NullAnchor;
        bool has_key = false;
        std::string key;  // without the colon of a Ruby symbol
    };

    GradescopeSubmission& current() { return submissions[levels_[0].key]; }

    bool is_in_submitters(std::size_t depth) const {
        return levels_.size() == depth && levels_[1].key == "submitters" && !levels_[2].is_map;
    }

    void leave() {
        levels_.pop_back();
        if (!levels_.empty()) levels_.back().has_key = false;
    }

    void take(std::string_view text) {
        if (levels_.empty() || !levels_.back().is_map) return;
        Level& level = levels_.back();
        level.has_key = !level.has_key;
        if (level.has_key) {
            level.key = text.substr(text.starts_with(':') ? 1 : 0);
        } else if (levels_.size() == 2 && level.key == "created_at") {
            current().created_at = text;
        } else if (is_in_submitters(4)) {
            GradescopeSubmission::Submitter& submitter = current().submitters.back();
            if (level.key == "name") submitter.name = compose_accents(trim(text));
            if (level.key == "sid") submitter.sid = trim(text);
            if (level.key == "email") submitter.email = trim(text);
        }
    }

    std::vector<Level> levels_;
    std::map<YAML::anchor_t, std::string> scalars_;
    std::map<YAML::anchor_t, GradescopeSubmission::Submitter> people_;
};

}  // namespace

std::map<std::string, GradescopeSubmission> read_gradescope_metadata(std::string_view bytes) {
    std::istringstream stream(decode_text(bytes));
    MetadataHandler handler;
    try {
        YAML::Parser(stream).HandleNextDocument(handler);
    } catch (const YAML::Exception& error) {
        throw InputError("line {}: this is not valid YAML: {}", error.mark.line + 1, error.msg);
    }
    return std::move(handler.submissions);
}

}  // namespace judge::classroom
