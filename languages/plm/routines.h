// Functions with everything removed that cannot affect their value.
#pragma once

#include <limits>
#include <span>
#include <vector>

#include "ast.h"

namespace langrun::plm {

// Whether a value is zero follows from whether the argument is, so each function gets one routine for 0 and
// one for all other arguments. In a routine every value is positive and every argument is used. So none
// exceeds the routine's result, and a number past the digit limit means that the answer is past it too.
struct Routine {
  std::uint32_t begin;
  std::uint32_t end;
  double degree;  // as a polynomial. A routine of degree 0 is a constant, and is called without an argument
  std::uint32_t call_sites = 0;
};

class Routines {
 public:
  using Id = std::uint32_t;
  static constexpr Id zero = std::numeric_limits<Id>::max();

  Routines(const Program& program, const Source& source);
  // Its callees have been added before it.
  void add(NameId function);

  [[nodiscard]] Id for_positive(NameId function) const { return variants_[function].for_positive; }
  [[nodiscard]] std::size_t size() const { return routines_.size(); }
  const Routine& operator[](Id id) const { return routines_[id]; }
  // Here the operand of a call is a routine.
  [[nodiscard]] std::span<const Step> body(Id id) const {
    return std::span(steps_).subspan(routines_[id].begin, routines_[id].end - routines_[id].begin);
  }

 private:
  struct Variants {
    Id for_zero = zero;
    Id for_positive = zero;
  };
  // An operand that is zero has no steps.
  struct Operand {
    std::size_t begin;
    double degree;
    bool is_zero;
  };
  Id prune(NameId function, bool argument_is_zero);
  void number(const Step& step);
  void call(const Step& step);
  void combine(const Step& step);
  Id split_off(const Operand& operand);

  const Program& program_;
  const Source& source_;
  std::vector<Variants> variants_;
  std::vector<Routine> routines_;
  std::vector<Step> steps_;
  std::vector<Step> draft_;
  std::vector<Operand> operands_;
};

}  // namespace langrun::plm
