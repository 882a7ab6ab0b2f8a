// A random choice within a property.
#pragma once

#include <rapidcheck.h>

namespace langrun::tests {

inline std::size_t below(std::size_t bound) {
  return *rc::gen::resize(100, rc::gen::inRange<std::size_t>(0, bound));
}

}  // namespace langrun::tests
