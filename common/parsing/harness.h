// The state of one parse: it builds trees as ANTLR enters and leaves rules, and hands them over item by item.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "parsing/scanner.h"

namespace langrun {

class Continuations;

// Stores the children of finished rules, and frees all that came after a mark at once.
class NodeArena {
 public:
  struct Mark {
    std::uint32_t block = 0;
    std::uint32_t used = 0;
  };
  [[nodiscard]] Mark mark() const { return top_; }
  void release(Mark mark) { top_ = mark; }
  const Node* store(std::span<const Node> nodes);

 private:
  std::vector<std::vector<Node>> blocks_;
  Mark top_;
};

class Harness {
 public:
  Harness(const Syntax& syntax, Job& job, const Listener& listener);

  TokenQueue tokens;
  std::size_t state = 0;  // where the parser is in ANTLR's transition network

  void enter(std::size_t rule) {
    if (rules_[rules_[rule].twin].open++ > Limits::max_nesting) [[unlikely]]
      fail_nesting();
    Frame& frame = frames_.emplace_back();
    frame.rule = static_cast<std::uint32_t>(rule);
    frame.caller = static_cast<std::uint32_t>(state);
    frame.first_child = static_cast<std::uint32_t>(pending_.size());
    frame.mark = arena_.mark();
  }
  void leave() {
    const Frame& frame = frames_.back();
    RuleInfo& rule = rules_[frame.rule];
    if (!rule.folded || pending_.size() != frame.first_child + 1) finish(frame);
    --rules_[rule.twin].open;
    frames_.pop_back();
  }
  void consume() {
    previous_ = tokens.current().span;
    previous_kind_ = tokens.current().kind;
    pending_.push_back(tokens.current());
    tokens.advance();
  }
  // A left-recursive rule makes what it has so far the first child of itself. Returns how deep that has gone.
  std::size_t wrap_left_operand();

  // Before each decision. Where the choice is whether another item follows, errors are skipped right here.
  void before_decision() {
    last_decision_ = {state, tokens.current().span.begin};
    if (lists_[state].item != no_list) guard_list();
  }
  // Reports that `wanted` is not next. Returns whether parsing can go on as if it were.
  bool report_missing(Kind wanted);
  void report_error();
  // Skips to the end of the current rule if that is an item, and otherwise abandons the rule.
  bool recover();
  // After a failed prediction between items: reports, skips, and says whether to predict again.
  bool recover_in_list();
  [[noreturn]] void fail_nesting() const;
  [[nodiscard]] std::size_t depth() const { return frames_.size(); }

 private:
  struct Frame {
    std::uint32_t rule;
    std::uint32_t caller;
    std::uint32_t first_child;
    std::uint32_t wraps;
    NodeArena::Mark mark;
    bool broken;
  };
  struct RuleInfo {
    std::uint32_t open = 0;
    std::uint32_t twin = 0;  // the rule whose `open` counts this one: mostly itself
    bool folded = false;
    const Item* item = nullptr;
  };
  static constexpr std::int32_t not_looked_at = -2;
  static constexpr std::int32_t no_list = -1;
  struct List {
    std::int32_t item = not_looked_at;  // an index into the syntax's items
    std::vector<bool> starters{};       // by token: whether it surely can come next
  };
  struct Decision {
    std::size_t state = 0;
    std::uint32_t offset = ~0U;
  };

  Node close(const Frame& frame);
  void finish(const Frame& frame);

  // recovery.cpp
  void guard_list();
  [[nodiscard]] Continuations continuations() const;
  [[nodiscard]] std::vector<Node> tokens_since(std::size_t first_child) const;
  [[nodiscard]] const Frame* innermost_item() const;
  [[nodiscard]] bool is_among(const Node& token, const std::vector<std::string_view>& spellings) const;
  [[nodiscard]] bool starts_line(const Node& token) const;
  bool skip_in_list();
  void skip_item(const Item& item, Frame& frame);

  // wording.cpp
  void report_error(std::size_t first_child, bool reads_on_if_inserted);
  [[nodiscard]] std::string describe_expected(const Continuations& here, bool at_current_token) const;

  const Syntax& syntax_;
  Job& job_;
  const Listener& listener_;
  std::vector<RuleInfo> rules_;
  std::vector<std::uint32_t> finished_;
  std::vector<std::uint32_t> broken_;
  std::vector<List> lists_;  // by state
  std::vector<Frame> frames_;
  std::vector<Node> pending_;  // the children so far of all open rules
  NodeArena arena_;
  Span previous_;
  Kind previous_kind_ = stray_character;
  Decision last_decision_;
  std::size_t follow_ons_ = 0;
  std::uint32_t quiet_at_ = ~0U;  // an error at this offset follows from the last one
};

}  // namespace langrun
