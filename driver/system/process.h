// Sets the process up so that its surroundings cannot turn an error into a crash.
#pragma once

namespace langrun {

void prepare_process();

}  // namespace langrun
