// What each instruction means on any values, with every check. The machine comes here when no fast path
// applies.
#pragma once

#include "bytecode.h"

namespace langrun::ztilde {

class Operations {
 public:
  Operations(const Types& types, const Bytecode& bytecode, Job& job)
      : types_(types), bytecode_(bytecode), job_(job), budget_(job.budget) {}

  void execute(const Instruction& instruction, Value* registers);
  // The test of a conditional jump.
  [[nodiscard]] bool holds(const Instruction& jump, const Value* registers) const;
  // Gives the part that an Into instruction reaches.
  Value& enter(const Instruction& instruction, Value& aggregate, const Value* registers);
  void store(const Instruction& instruction, Value& aggregate, const Value* registers);

 private:
  Value compute(const Instruction& instruction, Value* registers);
  Value raise(const Value& base, const Value& exponent, bool of_integers);
  [[nodiscard]] bool contains(const Value& whole, const Value& part) const;
  Value prepended(const Value& item, const Value& sequence);
  void grow(Value& sequence, const Value& more, bool is_element);
  void admit(Value& sequence, const Value& item);
  void trace(const Instruction& instruction, const Value* registers);

  const Types& types_;
  const Bytecode& bytecode_;
  Job& job_;
  Budget& budget_;
};

}  // namespace langrun::ztilde
