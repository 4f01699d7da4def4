#include "exchange/importing/grouping.hpp"

#include <algorithm>
#include <numeric>

#include "base/error.hpp"
#include "base/printable.hpp"
#include "base/strings.hpp"

namespace judge::exchange {
namespace {

using problem::Scoring;
using FlatGroups = std::vector<FlatGroup>;

constexpr double highest_score = 1e8;
constexpr double usual_score = 100;

/// The group's name in the kit: "secret/small" becomes "small".
std::string flat_name(const std::string& path) {
    const bool is_inner = path.starts_with("secret/") && path != "secret/sample" && path != "secret/secret";
    return is_inner ? path.substr(path.find('/') + 1) : path.empty() ? "all" : path;
}

FlatGroup whole_group(const TestNode& node, double points, Scoring scoring) {
    FlatGroup flat{{flat_name(node.path), points, true, scoring}, node.path, node.cases()};
    for (const TestNode* test_case : flat.cases) {
        if (!test_case->setting("full_feedback").flag(test_case->path.starts_with("sample/")))
            flat.group.visible = false;
    }
    return flat;
}

[[noreturn]] void refuse_scoring(const TestNode& node, const std::string& rule) {
    throw InputError("{}: scoring by {} is not supported", node.place(), rule);
}

double points_of(const FlatGroups& groups) {
    return std::accumulate(groups.begin(), groups.end(), 0.0,
                           [](double sum, const FlatGroup& flat) { return sum + flat.group.points; });
}

bool is_all_or_nothing(const FlatGroups& groups) {
    return groups.size() == 1 &&
           (groups[0].group.scoring == Scoring::all_or_nothing || groups[0].cases.size() == 1);
}

void add_requirement(FlatGroups& groups, const std::string& name) {
    for (FlatGroup& flat : groups) {
        std::vector<std::string>& required = flat.group.required;
        if (std::find(required.begin(), required.end(), name) == required.end()) required.push_back(name);
    }
}

FlatGroups joined(const std::vector<FlatGroups>& parts) {
    FlatGroups all;
    for (const FlatGroups& part : parts) all.insert(all.end(), part.begin(), part.end());
    return all;
}

/// The least of several scores, each of which is all or nothing.
FlatGroups least_of(const TestNode& node, const std::vector<FlatGroups>& parts) {
    if (parts.size() == 1) return parts[0];
    double least = highest_score;
    for (const FlatGroups& part : parts) {
        if (!is_all_or_nothing(part)) refuse_scoring(node, "`min` over groups that give part scores");
        least = std::min(least, points_of(part));
    }
    return {whole_group(node, least, Scoring::all_or_nothing)};
}

FlatGroups pass_fail_groups(const TestNode& root) {
    FlatGroups groups;
    for (const TestNode& part : root.children) {
        const bool is_last = &part == &root.children.back();
        groups.push_back(whole_group(part, is_last ? usual_score : 0,
                                     is_last ? Scoring::all_or_nothing : Scoring::each_case));
    }
    if (groups.size() > 1) groups.back().group.required = {groups.front().group.name};
    return groups;
}

/// The settings of the legacy format's default grader.
struct Grader {
    explicit Grader(const TestNode& node) {
        breaks = node.setting("on_reject").choice({"break", "continue"}, "break") == "break";
        const Settings& flags = node.setting("grader_flags");
        for (const std::string& flag : flags.words()) {
            if (flag == "sum" || flag == "avg" || flag == "min" || flag == "max") {
                aggregation = flag;
            } else if (flag == "worst_error" || flag == "first_error" || flag == "always_accept") {
                always_accepts = flag == "always_accept";
            } else if (flag == "accept_if_any_accepted") {
                accepts_any = true;
            } else if (flag == "ignore_sample") {
                ignores_sample = node.path.empty();
            } else {
                flags.refuse("the default grader has no flag " + quote(flag));
            }
        }
    }

    std::string aggregation = "sum";
    bool breaks = true;
    bool always_accepts = false;
    bool accepts_any = false;
    bool ignores_sample = false;
};

FlatGroup legacy_cases(const TestNode& node, const Grader& grader) {
    if (node.setting("reject_score").number(-highest_score, highest_score).value_or(0) != 0)
        node.setting("reject_score").refuse("a score for rejected cases is not supported");
    const std::size_t count = node.cases().size();
    const double each = node.setting("accept_score").number(0, highest_score).value_or(1);
    const double points = grader.aggregation == "sum" ? each * static_cast<double>(count) : each;
    if (points == 0) return whole_group(node, 0, Scoring::each_case);
    if (count == 1 || grader.aggregation == "min") return whole_group(node, points, Scoring::all_or_nothing);
    if (grader.aggregation == "max") refuse_scoring(node, "`max`");
    if (!grader.breaks) return whole_group(node, points, Scoring::each_case);
    if (grader.always_accepts || grader.accepts_any)
        refuse_scoring(node, "the cases before the first failure (on_reject: break)");
    return whole_group(node, points, Scoring::all_or_nothing);
}

/// Under `on_reject: break`, nothing after a rejected child is judged.
void require_earlier_children(const TestNode& node, const Grader& grader, std::vector<FlatGroups>& parts) {
    for (std::size_t i = 0; i + 1 < parts.size(); ++i) {
        const TestNode& child = node.children[i];
        const bool never_rejects = !child.is_case && Grader(child).always_accepts;
        if (never_rejects || (grader.ignores_sample && child.path == "sample")) continue;
        if (!child.is_case && Grader(child).accepts_any && child.cases().size() > 1)
            refuse_scoring(child, "`accept_if_any_accepted` below `on_reject: break`");
        for (std::size_t later = i + 1; later < parts.size(); ++later) {
            for (const FlatGroup& flat : parts[i]) add_requirement(parts[later], flat.group.name);
        }
    }
}

FlatGroups legacy_groups(const TestNode& node) {
    const Grader grader(node);
    const auto is_case = [](const TestNode& child) { return child.is_case; };
    if (std::all_of(node.children.begin(), node.children.end(), is_case)) return {legacy_cases(node, grader)};

    std::vector<FlatGroups> parts;
    for (const TestNode& child : node.children) {
        if (grader.ignores_sample && child.path == "sample") {
            parts.push_back({whole_group(child, 0, Scoring::each_case)});
        } else {
            parts.push_back(legacy_groups(child));
        }
    }
    if (grader.breaks) require_earlier_children(node, grader, parts);
    if (grader.ignores_sample || grader.aggregation == "sum") return joined(parts);
    if (grader.aggregation == "min") return least_of(node, parts);
    const auto scoring_parts =
        std::count_if(parts.begin(), parts.end(), [](const FlatGroups& part) { return points_of(part) > 0; });
    if (grader.aggregation == "max" && scoring_parts > 1) refuse_scoring(node, "`max`");
    FlatGroups groups = joined(parts);
    for (FlatGroup& flat : groups)
        flat.group.points /= grader.aggregation == "avg" ? static_cast<double>(parts.size()) : 1;
    return groups;
}

/// The drafts keep the same settings under `scoring`, by other names.
const Settings& modern_setting(const TestNode& node, const char* key, const char* draft_key) {
    if (node.settings[key]) return node.settings[key];
    const Settings& scoring = node.settings["scoring"];
    return scoring[key] ? scoring[key] : scoring[draft_key];
}

std::optional<double> stated_score(const TestNode& node) {
    const Settings& score = modern_setting(node, "max_score", "score");
    return score.text() == "unbounded" ? std::nullopt : score.number(0, highest_score);
}

class ModernGrouping {
public:
    ModernGrouping(const TestNode& root, PackageVersion version) : root_(root), version_(version) {}

    FlatGroups groups() {
        std::vector<FlatGroups> parts;
        for (const TestNode& part : root_.children) {
            if (part.path == "sample") {
                parts.push_back({whole_group(part, 0, Scoring::each_case)});
            } else {
                const bool is_unbounded = modern_setting(part, "max_score", "score").text() == "unbounded";
                parts.push_back(flatten(part, is_unbounded ? std::nullopt : std::optional(usual_score)));
            }
        }
        FlatGroups all = joined(parts);
        for (auto flat = all.begin(); flat != all.end(); ++flat) name_requirements(all.begin(), flat);
        return all;
    }

private:
    FlatGroups flatten(const TestNode& node, std::optional<double> fallback) {
        const auto points = stated_score(node) ? stated_score(node) : fallback;
        const std::string aggregation =
            modern_setting(node, "score_aggregation", "aggregation")
                .choice({"pass-fail", "sum", "min"}, node.path == "secret" ? "sum" : "pass-fail");
        const bool has_groups =
            std::any_of(node.children.begin(), node.children.end(),
                        [](const TestNode& child) { return !child.is_case && child.has_settings; });
        FlatGroups groups;
        if (has_groups && aggregation != "pass-fail") {
            const std::vector<FlatGroups> parts = flatten_children(node, points);
            groups = aggregation == "min" ? least_of(node, parts) : joined(parts);
            if (stated_score(node) && points_of(groups) > *points + 1e-6)
                throw InputError("{}: its groups are worth more than its max_score", node.place());
        } else if (points) {
            groups = {whole_group(node, *points,
                                  aggregation == "sum" ? Scoring::each_case : Scoring::all_or_nothing)};
        } else {
            throw InputError("{}: it has no max_score, and unbounded scores are not supported", node.place());
        }
        for (const std::string& path : modern_setting(node, "require_pass", "require-pass").words())
            add_requirement(groups, path);
        return groups;
    }

    /// In the drafts, groups without a score share what the others leave.
    std::vector<FlatGroups> flatten_children(const TestNode& node, std::optional<double> points) {
        double stated = 0;
        double unstated = 0;
        for (const TestNode& child : node.children) {
            if (child.is_case) throw InputError("{}: it has both cases and groups", node.place());
            stated += stated_score(child).value_or(0);
            unstated += stated_score(child) ? 0 : 1;
        }
        std::optional<double> share;
        if (points && unstated > 0 && version_ != PackageVersion::modern)
            share = std::max(0.0, *points - stated) / unstated;
        std::vector<FlatGroups> parts;
        for (const TestNode& child : node.children) parts.push_back(flatten(child, share));
        return parts;
    }

    /// Until now the requirements are paths.
    static void name_requirements(FlatGroups::iterator first, FlatGroups::iterator flat) {
        std::vector<std::string> names;
        for (const std::string& path : flat->group.required) {
            const std::size_t before = names.size();
            for (auto earlier = first; earlier != flat; ++earlier) {
                if ((earlier->path + '/').starts_with(path + '/') || earlier->group.name == path)
                    names.push_back(earlier->group.name);
            }
            if (names.size() == before && path != "sample")
                throw InputError("data/{}: require_pass: there is no earlier group {}", flat->path,
                                 quote(path));
        }
        flat->group.required = std::move(names);
    }

    const TestNode& root_;
    PackageVersion version_;
};

bool uses_any_key(const TestNode& node, std::initializer_list<const char*> keys) {
    return std::any_of(keys.begin(), keys.end(), [&](const char* key) { return bool(node.settings[key]); }) ||
           std::any_of(node.children.begin(), node.children.end(),
                       [&](const TestNode& child) { return uses_any_key(child, keys); });
}

}  // namespace

std::vector<FlatGroup> flatten_groups(const TestNode& root, const Metadata& metadata) {
    if (!metadata.is_scored) return pass_fail_groups(root);
    // Packages mix the versions, so the keys decide before the version does.
    const bool has_legacy_keys = uses_any_key(root, {"accept_score", "reject_score", "grader_flags"});
    const bool has_modern_keys =
        uses_any_key(root, {"max_score", "score_aggregation", "require_pass", "scoring"});
    if (has_legacy_keys && has_modern_keys)
        throw InputError(
            "data: its groups are scored partly by accept_score or grader_flags, and partly by max_score");
    const bool is_legacy =
        has_legacy_keys || (!has_modern_keys && metadata.version == PackageVersion::legacy);
    FlatGroups groups = is_legacy ? legacy_groups(root) : ModernGrouping(root, metadata.version).groups();
    if (points_of(groups) == 0) throw InputError("data: no group is worth any points");
    return groups;
}

}  // namespace judge::exchange
