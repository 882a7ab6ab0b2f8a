#include "parsing/lexer_table.h"

namespace langrun {

namespace atn = antlr4::atn;

LexerTable::LexerTable(antlr4::Lexer& lexer)
    : LexerATNSimulator(&lexer, lexer.getATN(), lexer.getInterpreter<LexerATNSimulator>()->_decisionToDFA,
                        lexer.getInterpreter<LexerATNSimulator>()->getSharedContextCache()),
      starts_(lexer.getATN().modeToStartState.size(), unknown),
      ascii_((dead + 1) * ascii_size, dead),
      acceptances_(dead + 1),
      originals_(dead + 1) {}

LexerTable::State LexerTable::after_other(State state, std::size_t symbol) {
  const std::uint64_t key = std::uint64_t{state} << 32U | static_cast<std::uint32_t>(symbol);
  if (const auto known = others_.find(key); known != others_.end()) return known->second;
  return others_[key] = follow(state, symbol);
}

LexerTable::State LexerTable::add_start(std::size_t mode) {
  return starts_[mode] =
             number(addDFAState(computeStartState(&no_input_, atn.modeToStartState[mode]).release()));
}

LexerTable::State LexerTable::add_ascii_edge(State state, unsigned char c) {
  const State target = follow(state, c);
  return ascii_[state * ascii_size + c] = target;
}

LexerTable::State LexerTable::follow(State state, std::size_t symbol) {
  antlr4::dfa::DFAState* target = computeTargetState(&no_input_, originals_[state], symbol);
  return target == ERROR.get() ? dead : number(target);
}

LexerTable::State LexerTable::number(antlr4::dfa::DFAState* state) {
  if (const auto known = numbers_.find(state); known != numbers_.end()) return known->second;
  Acceptance acceptance;
  if (state->isAcceptState) {
    // A rule that only runs commands, such as `-> more`, has no token type of its own.
    constexpr std::size_t untyped = 0x7FFE;
    acceptance.token = static_cast<std::uint16_t>(state->prediction == 0 ? untyped : state->prediction);
    if (const auto& executor = state->lexerActionExecutor) {
      const auto actions = executor->getLexerActions();
      acceptance.skipped = actions.size() == 1 && actions[0]->getActionType() == atn::LexerActionType::SKIP;
      if (!acceptance.skipped) acceptance.commands = executor.get();
    }
  }
  ascii_.resize(ascii_.size() + ascii_size, unknown);
  acceptances_.push_back(acceptance);
  originals_.push_back(state);
  return numbers_[state] = static_cast<State>(originals_.size() - 1);
}

}  // namespace langrun
