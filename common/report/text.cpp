// A report for the terminal.
#include "source/text.h"

#include <algorithm>
#include <numeric>

#include "report/formats.h"

namespace langrun {
namespace {

constexpr std::size_t page_width = 100;
constexpr std::size_t gap = 2;
constexpr std::size_t narrowest_wrapped = 14;

using Row = std::vector<std::string>;

std::string laid_out(const Row& row, const std::vector<std::size_t>& widths) {
  std::vector<std::vector<std::string>> cells;
  std::size_t height = 1;
  for (std::size_t column = 0; column < row.size(); ++column) {
    cells.push_back(wrapped(row[column], widths[column]));
    height = std::max(height, cells.back().size());
  }
  std::string text;
  for (std::size_t at = 0; at < height; ++at) {
    std::string line;
    for (std::size_t column = 0; column < row.size(); ++column) {
      const std::string part = at < cells[column].size() ? cells[column][at] : "";
      line += part + std::string(widths[column] + gap - std::min(display_width(part), widths[column]), ' ');
    }
    line.erase(line.find_last_not_of(' ') + 1);
    text += line + '\n';
  }
  return text;
}

// Narrows the widest column until all fit, or until they would be unreadable.
std::vector<std::size_t> fitting_widths(const std::vector<Row>& rows) {
  std::vector<std::size_t> widths(rows.front().size(), 1);
  for (const Row& row : rows) {
    for (std::size_t column = 0; column < row.size(); ++column) {
      for (const std::string_view line : lines_of(row[column])) {
        widths[column] = std::max(widths[column], std::min(display_width(line), page_width));
      }
    }
  }
  while (std::accumulate(widths.begin(), widths.end(), gap * (widths.size() - 1)) > page_width) {
    std::size_t& widest = *std::ranges::max_element(widths);
    if (widest <= (widths.size() == 2 ? 1 : narrowest_wrapped)) return {};
    --widest;
  }
  return widths;
}

std::string grid(const std::vector<Row>& rows, bool has_header) {
  const std::vector<std::size_t> widths = fitting_widths(rows);
  if (widths.empty()) {
    // Too many columns: show half of them at a time, each half with the first.
    const auto middle = static_cast<std::ptrdiff_t>(rows.front().size() + 1) / 2;
    std::vector<Row> left;
    std::vector<Row> right;
    for (const Row& row : rows) {
      left.emplace_back(row.begin(), row.begin() + middle);
      right.push_back({row.front()});
      right.back().insert(right.back().end(), row.begin() + middle, row.end());
    }
    return grid(left, has_header) + '\n' + grid(right, has_header);
  }
  std::vector<std::string> blocks;
  for (const Row& row : rows) blocks.push_back(laid_out(row, widths));
  if (!has_header) return joined(blocks, "");
  Row rule;
  for (const std::size_t width : widths) rule.emplace_back(width, '-');
  const std::string header = blocks.front() + laid_out(rule, widths);
  blocks.erase(blocks.begin());
  const bool has_tall_rows = std::ranges::any_of(
      blocks, [](const std::string& block) { return std::ranges::count(block, '\n') > 1; });
  return header + joined(blocks, has_tall_rows ? "\n" : "");
}

std::string paragraph(const std::string& text) { return laid_out({escaped_lines(text)}, {page_width}); }

std::string heading(const std::string& text, char line) {
  return paragraph(text) + std::string(std::min(display_width(text), page_width), line) + '\n';
}

std::string table_text(const Table& table) {
  std::vector<Row> rows(1);
  for (const Column& column : table.columns) rows[0].push_back(escaped(column.label));
  for (const std::vector<Cell>& cells : table.rows) {
    Row& row = rows.emplace_back();
    for (const Cell& cell : cells) row.push_back(escaped_lines(cell.text));
  }
  return (table.title.empty() ? "" : paragraph(table.title) + '\n') + grid(rows, true) +
         (table.note.empty() ? "" : '\n' + paragraph(table.note));
}

}  // namespace

std::string to_text(const Report& report) {
  std::vector<std::string> blocks;
  if (!report.title.empty()) blocks.push_back(heading(report.title, '='));
  std::vector<Row> facts;
  for (const Fact& fact : report.facts) facts.push_back({fact.label + ":", escaped_lines(fact.value)});
  if (!facts.empty()) blocks.push_back(grid(facts, false));
  for (const Table& table : report.tables) {
    if (!table.part.empty()) blocks.push_back(heading(table.part, '='));
    blocks.push_back(table_text(table));
  }
  return joined(blocks, "\n");
}

}  // namespace langrun
