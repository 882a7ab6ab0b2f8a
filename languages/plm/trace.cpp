// The evaluator skips and merges calls. A trace is for following the program, so it makes them one by one.
#include "evaluate.h"
#include "value/arithmetic.h"
#include "value/print.h"
#include "work.h"

namespace langrun::plm {
namespace {

constexpr std::size_t most_steps = 500'000;
constexpr std::size_t most_digits = 1000;
constexpr std::size_t deepest_indent = 20;

struct Frame {
  const Step* call;
  std::span<const Step> steps;
  Value argument;
};

bool trace_all(const Program& program, Job& job) {
  Budget small({.max_digits = most_digits});
  std::vector<Frame> frames{{nullptr, program.body(Program::main), {}}};
  std::vector<Value> values;
  const auto show = [&](const std::string& result) {
    const Frame& frame = frames.back();
    job.trace->step(frame.call->span,
                    fmt::format("{:{}}{}({}){}", "", 2 * std::min(frames.size() - 2, deepest_indent),
                                excerpt(job.source.text(frame.call->span)), brief(frame.argument), result));
  };
  for (std::size_t count = 0; count < most_steps; ++count) {
    if (frames.back().steps.empty()) {
      if (frames.size() == 1) return true;
      show(" = " + brief(values.back()));
      frames.pop_back();
      continue;
    }
    const Step& step = frames.back().steps.front();
    frames.back().steps = frames.back().steps.subspan(1);
    if (step.op == Op::Number) {
      values.push_back(parse_integer(job.source.text(step.span), small));
    } else if (step.op == Op::Parameter) {
      values.push_back(frames.back().argument);
    } else if (step.op == Op::Call) {
      frames.push_back({&step, program.body(step.operand), values.back()});
      values.pop_back();
      show("");
    } else {
      const Value result =
          fold_balanced(std::span(values).last(step.operand), [&](const Value& left, const Value& right) {
            return (step.op == Op::Add ? add : multiply)(left, right, small);
          });
      values.resize(values.size() - step.operand);
      values.push_back(result);
    }
  }
  return false;
}

}  // namespace

void trace_calls(const Program& program, Job& job) {
  std::string reason = "there are too many calls";
  try {
    if (trace_all(program, job)) return;
  } catch (const Failure&) {
    reason = "the numbers are too long";
  }
  job.trace->step(*program.names.declaration(Program::main),
                  reason + " to show; the rest is worked out without making each call");
}

}  // namespace langrun::plm
