#include "toolchain/build_folder.hpp"

#include "base/strings.hpp"

namespace judge::toolchain {

Variables folder_variables(const fs::path& folder, const Tool& tool, const Words& flags, const Plan& plan,
                           PathForm form) {
    Variables variables = plan.variables;
    for (const auto& [name, paths] : plan.paths) {
        Words& words = variables[name];
        for (const std::string& path : paths)
            words.push_back(form == PathForm::absolute ? (folder / path).string() : path);
    }
    variables["tool"] = {tool.program};
    variables["bin"] = {tool.program.parent_path()};
    variables["prefix"] = {tool.prefix};
    variables["flags"] = flags;
    variables["root"] = {folder / sources_folder};
    variables["support"] = {folder / support_folder};
    variables["out"] = {folder / output_folder};
    variables["program"] = {folder / output_folder / "program"};
    return variables;
}

std::string with_own_names(std::string_view log, const fs::path& folder, const std::vector<Rename>& renames) {
    std::string text = replace_all(log, folder.string() + "/", "");
    for (const Rename& rename : renames) text = replace_all(text, rename.stored, rename.shown);

    // A cached program may still know the folder that it was built in.
    const std::string mark = stored_path("");
    std::string result;
    std::string_view rest = text;
    for (std::size_t found = rest.find(mark); found != rest.npos; found = rest.find(mark)) {
        const std::string_view before = rest.substr(0, found);
        result += before.ends_with('/') ? before.substr(0, before.find_last_of(" \t\n\"'(") + 1) : before;
        rest.remove_prefix(found + mark.size());
    }
    return result.append(rest);
}

}  // namespace judge::toolchain
