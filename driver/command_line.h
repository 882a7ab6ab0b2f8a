// The commands and their options. The help, the man page and the completion are all made from these.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "session.h"

namespace langrun {

struct Command {
  std::string_view name;  // empty for course mode
  std::string_view summary;
  ExitCode (*run)(Session&);
  std::string_view examples;
};

struct OptionHelp {
  std::string name;
  std::string value;  // `FILE` or `text|json`; empty for a flag
  std::string description;
};

struct CommandHelp {
  Command command;
  std::string operands;
  std::vector<OptionHelp> options;
};

// Fills the session's options. Returns null if it has answered by itself, as for --help.
const Command* parse_command_line(std::vector<std::string> arguments, Session& session);
std::vector<CommandHelp> describe_commands(Languages languages);
std::string_view version();

inline constexpr std::string_view exit_code_help =
    "0 accepted; 1 rejected, failed while running, or a test failed; 2 wrong usage or an unusable file; 3 a "
    "limit was reached";

}  // namespace langrun
