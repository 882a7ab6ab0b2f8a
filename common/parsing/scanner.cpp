#include "parsing/scanner.h"

#include <utility>

#include "parsing/lexer_table.h"

namespace langrun {
namespace {

namespace atn = antlr4::atn;

constexpr std::size_t checkpoint_distance = 128;

}  // namespace

void Scanner::next(Node& token) {
  std::size_t begin = offset_;
  Kind kind = end_of_file;
  while (offset_ < text_.size()) {
    const Match match = longest_match();
    if (match.end == offset_) {
      begin = offset_;
      offset_ += first_code_point(text_.substr(offset_)).size;
      kind = stray_character;
      break;
    }
    offset_ = match.end;
    const LexerTable::Acceptance& accepted = table_.acceptance(match.state);
    kind = accepted.token;
    Outcome outcome = accepted.skipped ? Outcome::Skip : Outcome::Token;
    if (accepted.commands != nullptr) outcome = run_commands(match.state, kind);
    if (outcome == Outcome::Token) break;
    if (outcome == Outcome::Skip) begin = offset_;
    kind = outcome == Outcome::Skip ? end_of_file : stray_character;  // in case the text ends here
  }
  token.kind = kind;
  token.span = {static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(offset_)};
  token.source = text_.data();
}

// Nearly every token is short and ASCII, and needs none of the other loop's care.
inline Scanner::Match Scanner::longest_match() {
  Match match{LexerTable::dead, offset_};
  LexerTable::State state = table_.start(mode_);
  const std::size_t stop = std::min(text_.size(), offset_ + checkpoint_distance);
  for (std::size_t at = offset_; at < stop;) {
    const auto byte = static_cast<unsigned char>(text_[at++]);
    if (byte >= 0x80) break;
    state = table_.after_ascii(state, byte);
    if (state == LexerTable::dead) return match;
    if (table_.acceptance(state).token != 0) match = {state, at};
  }
  return long_or_unusual_match();
}

// An opening mark that is never closed makes a lexer read to the end of the file and back, and one on every
// line makes that quadratic. So checkpoints from which no token was reached are remembered (Reps, 1998).
Scanner::Match Scanner::long_or_unusual_match() {
  Match match{LexerTable::dead, offset_};
  LexerTable::State state = table_.start(mode_);
  std::vector<std::uint64_t> since_match;
  for (std::size_t at = offset_; state != LexerTable::dead;) {
    const std::size_t before = at;
    if (at == text_.size()) {
      state = table_.after_other(state, antlr4::Token::EOF);
    } else if (const auto byte = static_cast<unsigned char>(text_[at]); byte < 0x80) {
      state = table_.after_ascii(state, byte);
      ++at;
    } else {
      const CodePoint next = first_code_point(text_.substr(at));
      state = table_.after_other(state, next.value);
      at += next.size;
    }
    if (table_.acceptance(state).token != 0) {
      match = {state, at};
      since_match.clear();
    } else if (at / checkpoint_distance != before / checkpoint_distance) {
      since_match.push_back(std::uint64_t{state} << 32U | at);
      if (dead_ends_.contains(since_match.back())) break;
    }
    if (at == before) break;
  }
  dead_ends_.insert(since_match.begin(), since_match.end());
  return match;
}

Scanner::Outcome Scanner::run_commands(std::uint32_t state, Kind& kind) {
  Outcome outcome = Outcome::Token;
  for (const auto& action : table_.acceptance(state).commands->getLexerActions()) {
    if (action->getActionType() == atn::LexerActionType::SKIP) {
      outcome = Outcome::Skip;
    } else if (action->getActionType() == atn::LexerActionType::MORE) {
      outcome = Outcome::More;
    } else if (const auto* channel = dynamic_cast<atn::LexerChannelAction*>(action.get())) {
      if (channel->getChannel() != 0) outcome = Outcome::Skip;
    } else if (const auto* type = dynamic_cast<atn::LexerTypeAction*>(action.get())) {
      kind = static_cast<Kind>(type->getType());
    } else if (auto* mode = dynamic_cast<atn::LexerModeAction*>(action.get())) {
      mode_ = static_cast<std::size_t>(mode->getMode());
    } else if (const auto* push = dynamic_cast<atn::LexerPushModeAction*>(action.get())) {
      outer_modes_.push_back(std::exchange(mode_, static_cast<std::size_t>(push->getMode())));
    } else if (action->getActionType() == atn::LexerActionType::POP_MODE && !outer_modes_.empty()) {
      mode_ = outer_modes_.back();
      outer_modes_.pop_back();
    }
  }
  return outcome;
}

Node TokenQueue::peek(std::size_t ahead) {
  if (ahead == 0) return current_;
  while (peeked() < ahead) scanner_.next(ahead_.emplace_back());
  return ahead_[taken_ + ahead - 1];
}

void TokenQueue::take_peeked() {
  current_ = ahead_[taken_++];
  if (taken_ < ahead_.size()) return;
  ahead_.clear();
  taken_ = 0;
}

void scan(const Grammar& grammar, std::string_view text, const std::function<bool(const Node&)>& visit) {
  TokenQueue tokens(grammar, text);
  while (tokens.current().kind != end_of_file && visit(tokens.current())) tokens.advance();
}

}  // namespace langrun
