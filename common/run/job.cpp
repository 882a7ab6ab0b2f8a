#include "run/job.h"

#include <new>

#include "diagnostics/shared.h"

namespace langrun {

void Job::guard(const std::function<void()>& work) {
  try {
    work();
  } catch (const Stop&) {
    // Its diagnostics are in the list already.
  } catch (Failure& failure) {
    diagnostics.add(std::move(failure.diagnostic));
  } catch (const std::bad_alloc&) {
    diagnostics.add(shared::memory_limit.at({}, "what the system gives: out of memory"));
  }
}

}  // namespace langrun
