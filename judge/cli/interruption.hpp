#pragma once

namespace judge::cli {

/// From now on, Ctrl-C, SIGTERM and SIGHUP remove the temporary folders before they end the judge.
void clean_up_when_interrupted();

/// From now on, a lack of memory ends the judge with a judge error. An exception would not do, since freeing
/// a large JSON value needs memory itself.
void give_up_when_out_of_memory();

}  // namespace judge::cli
