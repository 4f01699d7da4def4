#include "sandbox/view.hpp"

#include <algorithm>
#include <set>

#include "base/error.hpp"
#include "base/files.hpp"
#include "sandbox/table.hpp"

namespace judge::sandbox {
namespace {

bool lies_inside(const fs::path& path, const fs::path& folder) {
    const std::string &inner = path.native(), &outer = folder.native();
    return inner.size() > outer.size() && inner.starts_with(outer) && inner[outer.size()] == '/';
}

class ViewBuilder {
public:
    /// The real path. Notes what it takes to get there under the given name.
    fs::path follow(const fs::path& path) {
        links_left_ = 40;
        return follow_from("/", fs::absolute(path));
    }

    void show(const fs::path& path) {
        const fs::path real = follow(path);
        for (const char* prefix : {"/", "/usr", "/usr/local", "/usr/share"}) {
            if (real.native() == prefix) return;
        }
        shown_.insert(real);
    }

    View finish(const std::vector<fs::path>& hidden) {
        std::set<fs::path> parts;
        for (const fs::path& path : shown_) add_around(path, hidden, parts);
        for (const fs::path& path : parts) {
            if (view_.readable.empty() || !lies_inside(path, view_.readable.back())) {
                view_.readable.push_back(path);
            }
        }
        return view_;
    }

private:
    fs::path follow_from(fs::path at, const fs::path& path) {
        for (const fs::path& part : path) {
            if (part.empty() || part == ".") continue;
            if (part == "..") {
                view_.waypoints.push_back(at);
                at = at.parent_path();
                continue;
            }
            at /= part;
            std::error_code not_a_link;
            const fs::path target = fs::read_symlink(at, not_a_link);
            if (not_a_link) continue;
            if (--links_left_ < 0) throw JudgeError("{}: too many links in a row", at.string());
            view_.links.push_back({at, target});
            at = follow_from(at.parent_path(), target);
        }
        return at;
    }

    void add_around(const fs::path& path, const std::vector<fs::path>& hidden, std::set<fs::path>& parts) {
        if (std::none_of(hidden.begin(), hidden.end(), [&](auto& one) { return lies_inside(one, path); })) {
            parts.insert(path);
            return;
        }
        for (const fs::path& entry : sorted_entries(path)) {
            std::error_code not_a_link;
            const fs::path target = fs::read_symlink(entry, not_a_link);
            if (!not_a_link) {
                view_.links.push_back({entry, target});
            } else if (std::find(hidden.begin(), hidden.end(), entry) == hidden.end()) {
                add_around(entry, hidden, parts);
            }
        }
    }

    View view_;
    std::set<fs::path> shown_;
    int links_left_ = 0;
};

std::vector<fs::path> find_system_paths() {
    std::vector<fs::path> paths;
    for (const std::string& pattern : read_table("system-paths.txt")) {
        for (const fs::path& path : matching_paths("/", pattern)) {
            if (::access(path.c_str(), F_OK) == 0) paths.push_back(path);
        }
    }
    return paths;
}

}  // namespace

View make_view(const std::vector<fs::path>& readable, const std::optional<fs::path>& work_folder,
               const std::vector<fs::path>& hidden) {
    static const ViewBuilder system = [] {
        ViewBuilder builder;
        for (const fs::path& path : find_system_paths()) builder.show(path);
        return builder;
    }();
    ViewBuilder builder = system;
    for (const fs::path& path : readable) builder.show(path);
    const fs::path real_work_folder = work_folder ? builder.follow(*work_folder) : fs::path();
    View view = builder.finish(hidden);
    view.work_folder = real_work_folder;
    return view;
}

}  // namespace judge::sandbox
