#pragma once

namespace judge::cli {

/// From now on, Ctrl-C, SIGTERM and SIGHUP remove the temporary folders before they end the judge.
void clean_up_when_interrupted();

}  // namespace judge::cli
