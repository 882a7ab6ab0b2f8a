#include "diagnostics/render.h"

#include <algorithm>
#include <utility>
#include <vector>

namespace langrun {
namespace {

// In bytes. A longer line is cut to a window of about this size around the span.
constexpr std::uint32_t longest_line = 110;
constexpr std::uint32_t context_size = 36;

struct Mark {
  std::size_t line;
  Span span;
  std::string_view label;
  bool primary;
};

// Tabs become spaces in the excerpt and so in the caret line too: no terminal can then misalign them.
std::string visible(std::string_view text) { return escaped(replaced(text, "\t", "    ")); }

class Renderer {
 public:
  Renderer(const Diagnostic& diagnostic, const Source& source, bool color)
      : diagnostic_(diagnostic),
        source_(source),
        color_(color),
        tone_(diagnostic.severity == Severity::Warning ? "1;33" : "1;31") {}

  std::string render() {
    const std::vector<Mark> marks = sorted_marks();
    gutter_ = marks.empty() ? 1 : std::to_string(marks.back().line).size();
    text_ = paint(tone_, fmt::format("{}[{}]", severity_name(diagnostic_.severity), diagnostic_.code)) +
            paint("1", ": " + diagnostic_.message) + '\n';
    add_location();
    if (!marks.empty()) text_ += margin("") + '\n';
    const Mark* previous = nullptr;
    for (const Mark& mark : marks) add_mark(mark, std::exchange(previous, &mark));
    for (const std::string& note : diagnostic_.notes) add_footer("note", note);
    if (!diagnostic_.help.empty()) add_footer("help", diagnostic_.help);
    return text_;
  }

 private:
  [[nodiscard]] std::vector<Mark> sorted_marks() const {
    std::vector<Mark> marks;
    if (const auto span = diagnostic_.span)
      marks.push_back({source_.line_of(*span), *span, diagnostic_.label, true});
    for (const auto& [span, label] : diagnostic_.related)
      marks.push_back({source_.line_of(span), span, label, false});
    std::ranges::stable_sort(marks, {}, &Mark::line);
    return marks;
  }

  void add_location() {
    text_ += std::string(gutter_, ' ') + paint(frame_tone, "--> ") + escaped(source_.name());
    if (diagnostic_.span) {
      const Position at = source_.position(diagnostic_.span->begin);
      text_ += fmt::format(":{}:{}", at.line, at.column);
    }
    text_ += '\n';
  }

  void add_mark(const Mark& mark, const Mark* previous) {
    const Span line = source_.line(mark.line);
    const Span shown = window(line, mark.span);
    const std::string cut_before = shown.begin > line.begin ? "..." : "";
    if (previous != nullptr && mark.line > previous->line + 1) text_ += paint(frame_tone, "...") + '\n';
    if (previous == nullptr || previous->line != mark.line || window(line, previous->span) != shown) {
      const std::string code =
          cut_before + visible(source_.text(shown)) + (shown.end < line.end ? "..." : "");
      text_ += margin(std::to_string(mark.line)) + (code.empty() ? "" : " ") + code + '\n';
    }
    const std::size_t indent =
        display_width(cut_before + visible(source_.text({shown.begin, mark.span.begin})));
    const std::size_t width =
        display_width(visible(source_.text({mark.span.begin, std::min(mark.span.end, shown.end)})));
    std::string underline(std::max<std::size_t>(width, 1), mark.primary ? '^' : '-');
    if (!mark.label.empty()) underline.append(" ").append(mark.label);
    text_ += margin("") + std::string(indent + 1, ' ') + paint(mark.primary ? tone_ : frame_tone, underline) +
             '\n';
  }

  [[nodiscard]] Span window(Span line, Span span) const {
    if (line.end - line.begin <= longest_line) return line;
    Span shown{span.begin - std::min(context_size, span.begin - line.begin),
               std::min(line.end, span.begin + 56)};
    const auto inside_character = [&](std::uint32_t at) { return (source_.text()[at] & 0xC0) == 0x80; };
    while (shown.begin < span.begin && inside_character(shown.begin)) ++shown.begin;
    while (shown.end > span.begin && shown.end < line.end && inside_character(shown.end)) --shown.end;
    return shown;
  }

  void add_footer(std::string_view kind, const std::string& text) {
    text_ += fmt::format("{:{}} {} {}: {}\n", "", gutter_, paint(frame_tone, "="), paint("1", kind), text);
  }

  [[nodiscard]] std::string margin(std::string_view number) const {
    return paint(frame_tone, fmt::format("{:>{}} |", number, gutter_));
  }

  [[nodiscard]] std::string paint(std::string_view tone, std::string_view text) const {
    return color_ ? fmt::format("\x1b[{}m{}\x1b[0m", tone, text) : std::string(text);
  }

  static constexpr std::string_view frame_tone = "1;34";
  const Diagnostic& diagnostic_;
  const Source& source_;
  bool color_;
  std::string_view tone_;
  std::size_t gutter_ = 1;
  std::string text_;
};

}  // namespace

std::string_view severity_name(Severity severity) {
  return severity == Severity::Warning ? "warning" : "error";
}

std::string render(const Diagnostic& diagnostic, const Source& source, bool color) {
  return Renderer(diagnostic, source, color).render();
}

}  // namespace langrun
