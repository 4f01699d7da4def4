#include "sandbox/worker/allocations.hpp"

#include <linux/seccomp.h>
#include <sys/ioctl.h>
#include <sys/mman.h>

#include <cerrno>

#include "sandbox/worker/confinement.hpp"

namespace judge::sandbox::worker {

AllocationWatch::AllocationWatch(const std::string& filter)
    : listener_(install_filter(filter.data(), filter.size() / sizeof(sock_filter),
                               SECCOMP_FILTER_FLAG_NEW_LISTENER)) {}

AllocationWatch::Ruling AllocationWatch::rule(std::size_t& room) const {
    seccomp_notif request{};
    if (::ioctl(listener_.get(), SECCOMP_IOCTL_NOTIF_RECV, &request) != 0) return Ruling::granted;
    const std::size_t size = request.data.args[1];
    const bool granted = (request.data.args[3] & MAP_SHARED) != 0 && size <= room;
    seccomp_notif_resp response{request.id, 0, 0, SECCOMP_USER_NOTIF_FLAG_CONTINUE};
    if (granted && ::ioctl(listener_.get(), SECCOMP_IOCTL_NOTIF_SEND, &response) == 0) {
        room -= size;
        return Ruling::granted;
    }
    response = {request.id, 0, -ENOMEM, 0};
    ::ioctl(listener_.get(), SECCOMP_IOCTL_NOTIF_SEND, &response);
    return granted ? Ruling::granted : Ruling::refused;
}

}  // namespace judge::sandbox::worker
