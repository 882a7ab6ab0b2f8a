// A report as GitHub-flavoured Markdown.
#include <algorithm>

#include "report/formats.h"
#include "source/text.h"

namespace langrun {
namespace {

std::string plain(std::string_view text) {
  std::string result;
  for (const char c : escaped(text)) {
    if (c == '<' || c == '>' || c == '&') {
      result += c == '<' ? "&lt;" : c == '>' ? "&gt;" : "&amp;";
      continue;
    }
    if (std::string_view("\\`*_[]|#~$!").find(c) != std::string_view::npos) result += '\\';
    result += c;
  }
  return result;
}

// A code span cannot be trusted with markup, a backslash or a bar in every renderer; <code> can.
std::string code(std::string_view line) {
  if (trimmed(line).empty()) return "";
  const std::size_t indent = line.find_first_not_of(' ');
  const std::string margin = replaced(line.substr(0, indent), " ", "&nbsp;");
  line.remove_prefix(indent);
  if (line.find_first_of("<\\`|") == std::string_view::npos) return margin + "`" + escaped(line) + "`";
  const bool has_only_backticks =
      line.find_first_of("<\\|") == std::string_view::npos && line.find("``") == std::string_view::npos;
  if (has_only_backticks) return margin + "`` " + escaped(line) + " ``";
  return margin + "<code>" + plain(line) + "</code>";
}

std::string row_of(const std::vector<Cell>& cells) {
  std::string text = "|";
  for (const Cell& cell : cells) {
    std::vector<std::string> lines;
    for (const std::string_view line : lines_of(cell.text))
      lines.push_back(cell.is_code ? code(line) : plain(line));
    text += " " + joined(lines, "<br>") + " |";
  }
  return text + '\n';
}

}  // namespace

std::string to_markdown(const Report& report) {
  std::vector<std::string> blocks;
  if (!report.title.empty()) blocks.push_back("# " + plain(report.title) + '\n');
  for (const Fact& fact : report.facts)
    blocks.push_back("**" + plain(fact.label) + ":** " + plain(fact.value) + '\n');
  for (const Table& table : report.tables) {
    if (!table.part.empty()) blocks.push_back("## " + plain(table.part) + '\n');
    if (!table.title.empty()) blocks.push_back("### " + plain(table.title) + '\n');
    std::vector<Cell> header;
    for (const Column& column : table.columns) header.push_back({column.label});
    std::string text = row_of(header) + row_of(std::vector<Cell>(header.size(), {"---"}));
    for (const std::vector<Cell>& row : table.rows) text += row_of(row);
    blocks.push_back(text);
    if (!table.note.empty()) blocks.push_back(plain(table.note) + '\n');
  }
  return joined(blocks, "\n");
}

}  // namespace langrun
