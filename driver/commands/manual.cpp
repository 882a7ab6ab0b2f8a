#include "command_line.h"
#include "commands/commands.h"

namespace langrun {
namespace {

std::string roff(std::string_view text) {
  return "\\&" + replaced(replaced(replaced(text, "\\", "\\e"), "-", "\\-"), "'", "\\(aq");
}

std::string man_page(const Session& session) {
  const std::vector<CommandHelp> commands = describe_commands(session.languages);
  std::string page = fmt::format(
      ".TH LANGRUN 1 \"\" \"langrun {}\"\n.nh\n.ad l\n.SH NAME\nlangrun \\- run, check and compare "
      "university course languages\n.SH SYNOPSIS\n",
      version());
  for (const CommandHelp& each : commands)
    page += fmt::format(".B langrun {}\n[OPTIONS] {}\n.br\n", each.command.name, each.operands);
  page += ".SH LANGUAGES\n";
  for (const Language* each : session.languages)
    page += fmt::format(".TP\n.B {}\n{} ({}): {}\n", each->name, roff(each->title), each->extension,
                        roff(each->course));
  page += ".SH COMMANDS\n";
  for (const CommandHelp& each : commands) {
    page += fmt::format(".SS {}\n{}.\n", each.command.name.empty() ? "Course mode" : each.command.name,
                        roff(each.command.summary));
    for (const OptionHelp& option : each.options) {
      if (option.name != "--help")
        page += fmt::format(".TP\n\\fB{}\\fR \\fI{}\\fR\n{}\n", roff(option.name), option.value,
                            roff(option.description));
    }
    page += ".PP\n.EX\n" + replaced(roff(each.command.examples), "\n", "\n\\&") + "\n.EE\n";
  }
  return page + ".SH EXIT STATUS\n" + roff(exit_code_help) + ".\n";
}

std::string completion(const Session& session) {
  std::string names;
  std::string cases;
  for (const CommandHelp& each : describe_commands(session.languages)) {
    names += fmt::format(" {}", each.command.name);
    std::string options;
    for (const OptionHelp& option : each.options) {
      options += " " + option.name;
      const bool has_choices = option.value.find('|') != std::string::npos;
      const std::string values = option.value == "LANG" ? joined(language_names(session.languages), " ")
                                 : has_choices          ? replaced(option.value, "|", " ")
                                                        : "";
      if (!option.value.empty())
        cases += fmt::format("    {}:{}) words=\"{}\" ;;\n", each.command.name, option.name, values);
    }
    std::string operands = each.command.name.empty() ? "$commands" : "";
    if (each.operands == "[LANG...]") operands = joined(language_names(session.languages), " ");
    if (each.operands == "[CODE]") operands = "$(\"$1\" explain)";
    cases += fmt::format("    {}:*) if [[ $2 == -* ]]; then words=\"{}\"; else words=\"{}\"; fi ;;\n",
                         each.command.name, trimmed(options), operands);
  }
  return fmt::format(R"(# bash completion for langrun
_langrun() {{
  local commands="{}" command="" words=""
  if ((COMP_CWORD > 1)) && [[ " $commands " == *" ${{COMP_WORDS[1]}} "* ]]; then command=${{COMP_WORDS[1]}}; fi
  case "$command:$3" in
{}  esac
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$2")
}}
complete -o default -F _langrun langrun
)",
                     trimmed(names), cases);
}

}  // namespace

ExitCode run_manual(Session& session) {
  session.out.write(session.options.format == "man" ? man_page(session) : completion(session));
  return ExitCode::Accepted;
}

}  // namespace langrun
