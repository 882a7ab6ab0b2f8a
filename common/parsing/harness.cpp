#include "parsing/harness.h"

#include <algorithm>

#include "diagnostics/shared.h"
#include "parsing/continuations.h"

namespace langrun {

bool Node::is_any(std::initializer_list<std::string_view> spellings) const {
  return std::ranges::any_of(spellings, [this](std::string_view each) { return is(each); });
}

const Node* Node::find(Kind wanted) const {
  const Node* found = std::ranges::find(*this, wanted, &Node::kind);
  return found == end() ? nullptr : found;
}

const Node* NodeArena::store(std::span<const Node> nodes) {
  constexpr std::size_t first_block_size = 64;
  while (top_.block == blocks_.size() || top_.used + nodes.size() > blocks_[top_.block].size()) {
    if (top_.block < blocks_.size()) {
      top_ = {top_.block + 1, 0};
    } else {
      blocks_.emplace_back(
          std::max(nodes.size(), first_block_size << std::min<std::size_t>(blocks_.size(), 10)));
    }
  }
  Node* stored = blocks_[top_.block].data() + top_.used;
  top_.used += static_cast<std::uint32_t>(nodes.size());
  std::ranges::copy(nodes, stored);
  return stored;
}

Harness::Harness(const Syntax& syntax, Job& job, const Listener& listener)
    : tokens(syntax.grammar, job.source.text()),
      syntax_(syntax),
      job_(job),
      listener_(listener),
      rules_(syntax.grammar.rule_names().size()),
      finished_(rules_.size()),
      broken_(rules_.size()),
      lists_(count_states(syntax.grammar)) {
  for (std::uint32_t rule = 0; rule < rules_.size(); ++rule) rules_[rule].twin = rule;
  for (const auto& [rule, twin] : syntax.twins) rules_[rule - first_rule].twin = twin - first_rule;
  for (const Kind rule : syntax.folded) rules_[rule - first_rule].folded = true;
  for (const Item& item : syntax.items) rules_[item.rule - first_rule].item = &item;
}

Node Harness::close(const Frame& frame) {
  const std::span children = std::span(pending_).subspan(frame.first_child);
  const Span span = children.empty() ? previous_.after() : Span{children.front().span.begin, previous_.end};
  const Node node{static_cast<Kind>(first_rule + frame.rule),
                  frame.broken,
                  static_cast<std::uint32_t>(children.size()),
                  span,
                  arena_.store(children),
                  tokens.current().source};
  pending_.resize(frame.first_child);
  return node;
}

void Harness::finish(const Frame& frame) {
  job_.budget.check_time();
  const Node node = close(frame);
  ++finished_[frame.rule];
  const Item* item = rules_[frame.rule].item;
  if (&frame == frames_.data() || (item != nullptr && !item->nested)) {
    listener_(node);
    arena_.release(frame.mark);
  } else {
    pending_.push_back(node);
  }
}

std::size_t Harness::wrap_left_operand() {
  Frame& frame = frames_.back();
  pending_.push_back(close(frame));
  return ++frame.wraps;
}

void Harness::fail_nesting() const {
  fail(shared::nesting_limit.at(previous_, Limits::max_nesting).with_help("no flag raises this limit"));
}

void parse(const Syntax& syntax, Job& job, const Listener& listener, Kind start) {
  Harness harness(syntax, job, listener);
  syntax.grammar.run_parser(harness, start - first_rule);
}

}  // namespace langrun
