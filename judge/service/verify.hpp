#pragma once

#include <string>
#include <vector>

#include "service/engine.hpp"
#include "service/verification.hpp"

namespace judge::service {

struct VerifyRequest {
    Settings settings;
    std::vector<std::string> problems;  // if empty, all of the first kit
};

struct VerifyResult {
    std::size_t verified = 0;
    std::size_t faulty = 0;
};

/// Verifies problems side by side. The details of each go to Events::on_verified.
VerifyResult verify(const VerifyRequest& request, Events& events, const std::stop_token& stop);

}  // namespace judge::service
