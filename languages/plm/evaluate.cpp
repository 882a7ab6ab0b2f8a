#include "evaluate.h"

#include <map>
#include <memory>

#include "closed_forms.h"
#include "value/arithmetic.h"
#include "value/big_number.h"

namespace langrun::plm {
namespace {

double bits_of(const Value& positive) { return log2_of(IntegerView(positive).get()); }
double words_in(const Value& number) { return static_cast<double>(mpz_size(IntegerView(number).get())); }

// Results by routine and argument. All are forgotten when they grow large.
class Memo {
 public:
  explicit Memo(const Budget& budget)
      : most_bytes_(std::min(64e6, static_cast<double>(budget.limits().max_memory) / 4)) {}

  [[nodiscard]] const Value* find(Routines::Id routine, const Value& argument) const {
    const auto found = results_.find({routine, argument});
    return found == results_.end() ? nullptr : &found->second;
  }
  void store(Routines::Id routine, const Value& argument, const Value& result) {
    constexpr double entry_bytes = 160;
    bytes_ += entry_bytes + sizeof(mp_limb_t) * (words_in(argument) + words_in(result));
    if (bytes_ > most_bytes_) {
      // Results for 1 stay: only they keep a routine of huge degree from taking exponential time.
      std::erase_if(results_, [](const auto& entry) {
        return std::is_gt(compare(entry.first.second, Value::integer(1)));
      });
      bytes_ = 0;
    }
    results_.emplace(Key{routine, argument}, result);
  }

 private:
  using Key = std::pair<Routines::Id, Value>;
  struct Order {
    bool operator()(const Key& left, const Key& right) const {
      return left.first != right.first ? left.first < right.first
                                       : std::is_lt(compare(left.second, right.second));
    }
  };
  std::map<Key, Value, Order> results_;
  double most_bytes_;
  double bytes_ = 0;
};

class Evaluator {
 public:
  Evaluator(const Routines& routines, Job& job)
      : routines_(routines),
        job_(job),
        work_(job.budget),
        memo_(job.budget),
        constants_(routines.size()),
        closed_forms_(routines, constants_, job, work_) {}

  Value run(Routines::Id start) {
    enter(start, Value());
    while (!frames_.empty()) {
      Frame& frame = frames_.back();
      if (frame.steps.empty()) {
        leave();
        continue;
      }
      const Step& step = frame.steps.front();
      frame.steps = frame.steps.subspan(1);
      work_.spend(Work::overhead / 2);
      switch (step.op) {
        case Op::Number: values_.push_back(parse_integer(job_.source.text(step.span), job_.budget)); break;
        case Op::Parameter: values_.push_back(frame.argument); break;
        case Op::Call: call(step.operand); break;
        case Op::Add:
        case Op::Multiply: combine(step);
      }
    }
    return values_.back();
  }

 private:
  struct Frame {
    Routines::Id routine;
    std::span<const Step> steps;
    Value argument;
    double work_before;
  };

  void enter(Routines::Id routine, Value argument) {
    frames_.push_back({routine, routines_.body(routine), std::move(argument), work_.done()});
  }

  void call(Routines::Id id) {
    const Routine& routine = routines_[id];
    if (routine.degree == 0) {
      const bool is_known = !constants_[id].is(Tag::Int) || constants_[id].as_int() != 0;
      return is_known ? values_.push_back(constants_[id]) : enter(id, Value());
    }
    Value& top = values_.back();
    // The result is at least argument^degree.
    if (const double bits = bits_of(top); bits > 0) job_.budget.check_bits(bits * routine.degree);
    if (const Value* known = routine.call_sites > 1 ? recall(id, top) : nullptr) {
      top = *known;
    } else if (const Polynomial* form = closed_forms_.if_cheaper(id, words_in(top))) {
      const Value result =
          make_integer(value_at(*form, mpz_class(IntegerView(top).get()), work_), job_.budget);
      if (routine.call_sites > 1) memo_.store(id, top, result);
      top = result;
    } else {
      enter(id, std::move(top));
      values_.pop_back();
    }
  }

  const Value* recall(Routines::Id id, const Value& argument) {
    work_.spend(8 * Work::overhead + words_in(argument));
    return memo_.find(id, argument);
  }

  void leave() {
    const Frame& frame = frames_.back();
    const Routine& routine = routines_[frame.routine];
    if (routine.degree == 0) {
      constants_[frame.routine] = values_.back();
    } else {
      if (routine.call_sites > 1) memo_.store(frame.routine, frame.argument, values_.back());
      closed_forms_.note_run(frame.routine, work_.done() - frame.work_before, bits_of(frame.argument),
                             bits_of(values_.back()));
    }
    frames_.pop_back();
  }

  void combine(const Step& step) {
    Value result =
        fold_balanced(std::span(values_).last(step.operand), [&](const Value& left, const Value& right) {
          const bool adds = step.op == Op::Add;
          work_.spend(adds ? Work::overhead + words_in(left) + words_in(right)
                           : Work::of_product(words_in(left), words_in(right)));
          return adds ? add(left, right, job_.budget) : multiply(left, right, job_.budget);
        });
    values_.resize(values_.size() - step.operand);
    values_.push_back(std::move(result));
  }

  const Routines& routines_;
  Job& job_;
  Work work_;
  Memo memo_;
  std::vector<Value> constants_;  // by routine. Each is positive, so 0 means not yet known
  ClosedForms closed_forms_;
  std::vector<Frame> frames_;
  std::vector<Value> values_;
};

}  // namespace

Value evaluate(const Program& program, const CallGraph& graph, Job& job) {
  Routines routines(program, job.source);
  for (const NameId id : graph.components.order) {
    if (graph.reachable[id]) routines.add(id);
  }
  const Routines::Id main = routines.for_positive(Program::main);
  if (main == Routines::zero) return {};
  return located(*program.names.declaration(Program::main),
                 [&] { return Evaluator(routines, job).run(main); });
}

}  // namespace langrun::plm
