#include "sandbox/worker/namespaces.hpp"

#include <fcntl.h>
#include <mntent.h>
#include <sched.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <sys/syscall.h>

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <memory>
#include <set>

#include "sandbox/worker/system.hpp"

namespace judge::sandbox::worker {
namespace {

const std::string host = "/.host";  // the machine's root, while the new one is built

/// Every id of the present namespace as itself.
std::string identity_map(const std::string& file) {
    const std::string present = read_text("/proc/self/" + file);
    std::string map;
    unsigned first = 0, count = 0;
    int length = 0;
    for (const char* at = present.c_str(); std::sscanf(at, "%u %*u %u%n", &first, &count, &length) == 2;
         at += length) {
        map += std::to_string(first) + " " + std::to_string(first) + " " + std::to_string(count) + "\n";
    }
    return map;
}

void map_ids(pid_t child) {
    const std::string folder = "/proc/" + std::to_string(child) + "/";
    write_text(folder + "setgroups", "deny");
    for (const auto& [file, id] : {std::pair{"uid_map", ::geteuid()}, std::pair{"gid_map", ::getegid()}}) {
        // Root maps everyone, or it could not reach a file inside another user's folder.
        if (::geteuid() == 0 && write_text(folder + file, identity_map(file))) continue;
        const std::string own = std::to_string(id) + " " + std::to_string(id) + " 1\n";
        if (!write_text(folder + file, own)) fail("map the user into a user namespace");
    }
}

/// The folders, links and empty files of the new root. It is complete before anything is mounted on it,
/// so that nothing can be created in a real folder.
class Skeleton {
public:
    void add_folder(const std::string& path) {
        if (path.empty() || !folders_.insert(path).second) return;
        add_parent(path);
        made(::mkdir(path.c_str(), 0755), path);
    }

    void add_link(const std::string& path, const std::string& target) {
        add_parent(path);
        made(::symlink(target.c_str(), path.c_str()), path);
    }

    void add_mount_point(const std::string& path) {
        struct stat status {};
        must(::stat((host + path).c_str(), &status), "find", path);
        if (S_ISDIR(status.st_mode)) return add_folder(path);
        add_parent(path);
        made(::mknod(path.c_str(), S_IFREG | 0644, 0), path);
    }

private:
    void add_parent(const std::string& path) { add_folder(path.substr(0, path.rfind('/'))); }

    static void made(int result, const std::string& path) {
        if (result != 0 && errno != EEXIST) fail("make room in the sandbox for", path);
    }

    std::set<std::string> folders_;
};

void mount_view(const View& view) {
    std::set<std::string> paths(view.readable.begin(), view.readable.end());  // outer ones first
    paths.insert({"/dev/null", "/dev/zero", "/dev/random", "/dev/urandom"});
    if (!view.work_folder.empty()) paths.insert(view.work_folder);

    Skeleton skeleton;
    for (const std::string& path : paths) skeleton.add_mount_point(path);
    for (const std::string& path : view.waypoints) skeleton.add_folder(path);
    for (const View::Link& link : view.links) skeleton.add_link(link.path, link.target);
    skeleton.add_link("/dev/fd", "/proc/self/fd");
    skeleton.add_link("/dev/stdin", "/proc/self/fd/0");
    skeleton.add_link("/dev/stdout", "/proc/self/fd/1");
    skeleton.add_link("/dev/stderr", "/proc/self/fd/2");
    skeleton.add_folder("/proc");
    skeleton.add_folder(mounted_scratch);

    for (const std::string& path : paths) {
        // /dev/full reads the same, but cannot be mapped as shared memory that no one counts.
        const std::string source = host + (path == "/dev/zero" ? "/dev/full" : path);
        must(::mount(source.c_str(), path.c_str(), nullptr, MS_BIND | MS_REC, nullptr), "mount", path);
    }
}

void mount_proc() {
    constexpr unsigned long flags = MS_RDONLY | MS_NOSUID | MS_NODEV | MS_NOEXEC;
    if (::mount("proc", "/proc", "proc", flags, "hidepid=ptraceable,subset=pid") == 0) return;
    must(::mount("proc", "/proc", "proc", flags, "hidepid=2"), "mount /proc");  // before Linux 5.8
}

void make_read_only_except(const std::string& work_folder) {
    const std::unique_ptr<FILE, int (*)(FILE*)> table(::setmntent("/proc/self/mounts", "re"), ::endmntent);
    if (!table) fail("list the sandbox's mounts");
    mntent entry{};
    char buffer[16384];
    while (::getmntent_r(table.get(), &entry, buffer, sizeof buffer) != nullptr) {
        if (entry.mnt_dir == work_folder || ::hasmntopt(&entry, "ro") != nullptr) continue;
        // A user namespace may not drop the restrictions that a mount came with.
        unsigned long flags = MS_REMOUNT | MS_BIND | MS_RDONLY | MS_NOSUID;
        if (::hasmntopt(&entry, "nodev") != nullptr) flags |= MS_NODEV;
        if (::hasmntopt(&entry, "noexec") != nullptr) flags |= MS_NOEXEC;
        if (::mount(nullptr, entry.mnt_dir, nullptr, flags, nullptr) == 0) continue;
        const bool out_of_reach = errno == EACCES || errno == ENOENT;
        if (!out_of_reach) fail("write-protect", entry.mnt_dir);
    }
}

void mount_scratch(std::size_t size) {
    // A little over the limit, so that passing the limit can be seen.
    const std::string options = "mode=0700,size=" + std::to_string(size + 64 * kib) +
                                ",nr_inodes=" + std::to_string(size / (4 * kib) + 16);
    must(::mount("scratch", mounted_scratch, "tmpfs", MS_NOSUID | MS_NODEV | MS_NOEXEC, options.c_str()),
         "mount a scratch folder");
}

}  // namespace

pid_t fork_into_namespaces() {
    Pipe mapped;
    constexpr long flags = CLONE_NEWUSER | CLONE_NEWNS | CLONE_NEWPID | CLONE_NEWIPC | CLONE_NEWNET | SIGCHLD;
    const auto child = static_cast<pid_t>(must(::syscall(SYS_clone, flags, 0, 0, 0, 0), "create namespaces"));
    char go = 'g';
    if (child == 0) {
        mapped.writer.reset();
        if (::read(mapped.reader.get(), &go, 1) != 1) ::_exit(1);
    } else {
        map_ids(child);
        must(::write(mapped.writer.get(), &go, 1), "start a worker");
    }
    return child;
}

void enter_view(const View& view, std::size_t scratch) {
    must(::mount(nullptr, "/", nullptr, MS_REC | MS_PRIVATE, nullptr), "mount in a user namespace");
    // Any folder will do to start from: the new root moves away from it.
    must(::mount("root", "/dev", "tmpfs", MS_NOSUID | MS_NODEV, "mode=0755"), "mount a new root");
    const std::string old_root = "/dev" + host;
    must(::mkdir(old_root.c_str(), 0700), "make room for the old root");
    must(::syscall(SYS_pivot_root, "/dev", old_root.c_str()), "change to a new root");
    must(::chdir("/"), "enter the new root");
    mount_view(view);
    mount_proc();
    must(::umount2(host.c_str(), MNT_DETACH), "let go of the old root");
    ::rmdir(host.c_str());
    make_read_only_except(view.work_folder);
    if (view.work_folder.empty()) mount_scratch(scratch);
}

}  // namespace judge::sandbox::worker
