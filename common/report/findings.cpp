#include "report/findings.h"

#include <algorithm>
#include <map>

#include "diagnostics/render.h"
#include "diagnostics/shared.h"
#include "report/json.h"

namespace langrun {
namespace {

Json point(const Source& source, std::uint32_t offset) {
  const Position position = source.position(offset);
  return {{"line", position.line}, {"column", position.column}, {"offset", source.file_offset(offset)}};
}

Json range(const Source& source, Span span) {
  return {{"start", point(source, span.begin)}, {"end", point(source, span.end)}};
}

Json diagnostic_json(const Diagnostic& diagnostic, const Findings& file) {
  const Source& source = *file.source;
  Json spans = Json::array();
  const auto add_span = [&](Span span, const std::string& label, bool primary) {
    spans.emplace_back(range(source, span)).update({{"primary", primary}, {"label", label}});
  };
  if (diagnostic.span) add_span(*diagnostic.span, diagnostic.label, true);
  for (const auto& [span, label] : diagnostic.related) add_span(span, label, false);
  Json replacements = Json::array();
  for (const auto& [span, text] : diagnostic.replacements)
    replacements.emplace_back(range(source, span))["text"] = text;
  return {{"file", source.name()},
          {"code", diagnostic.code},
          {"severity", severity_name(diagnostic.severity)},
          {"message", diagnostic.message},
          {"spans", spans},
          {"notes", diagnostic.notes},
          {"help", diagnostic.help},
          {"replacements", replacements}};
}

Json artifact(std::string_view path) {
  std::string uri = path.starts_with('/') ? "file://" : "";
  for (const char c : path) {
    const bool is_safe =
        is_letter(c) || is_digit(c) || std::string_view("/._-~").find(c) != std::string_view::npos;
    uri += is_safe ? std::string(1, c) : fmt::format("%{:02X}", static_cast<unsigned char>(c));
  }
  return {{"uri", uri}};
}

Json region(const Source& source, Span span) {
  const Position start = source.position(span.begin);
  const Position end = source.position(span.end);
  return {{"startLine", start.line},
          {"startColumn", start.column},
          {"endLine", end.line},
          {"endColumn", end.column}};
}

Json location(const Source& source, std::optional<Span> span) {
  Json physical{{"artifactLocation", artifact(source.name())}};
  if (span) physical["region"] = region(source, *span);
  return {{"physicalLocation", physical}};
}

// SARIF reads braces as placeholders, and square brackets as links.
Json message(std::string_view text) {
  return {
      {"text", replaced(replaced(replaced(replaced(text, "{", "{{"), "}", "}}"), "[", "\\["), "]", "\\]")}};
}

Json sarif_result(const Diagnostic& diagnostic, const Source& source) {
  Json result{
      {"ruleId", diagnostic.code},
      {"level", severity_name(diagnostic.severity)},
      {"message", message(diagnostic.message + (diagnostic.help.empty() ? "" : "; " + diagnostic.help))},
      {"locations", Json::array({location(source, diagnostic.span)})}};
  for (const auto& [span, label] : diagnostic.related) {
    Json& related = result["relatedLocations"];
    Json each = location(source, span);
    each.update({{"id", related.size()}, {"message", message(label)}});
    related.push_back(each);
  }
  Json replacements;
  for (const auto& [span, text] : diagnostic.replacements) {
    replacements.push_back({{"deletedRegion", region(source, span)}, {"insertedContent", {{"text", text}}}});
  }
  if (!replacements.empty()) {
    const Json change{{"artifactLocation", artifact(source.name())}, {"replacements", replacements}};
    result["fixes"].push_back(
        {{"description", message(diagnostic.help)}, {"artifactChanges", Json::array({change})}});
  }
  return result;
}

std::string_view explanation_of(std::string_view code, std::span<const DiagnosticKind> own) {
  for (const std::span<const DiagnosticKind> kinds : {own, std::span<const DiagnosticKind>(shared::all)}) {
    if (const auto kind = std::ranges::find(kinds, code, &DiagnosticKind::code); kind != kinds.end())
      return kind->explanation;
  }
  return code;
}

}  // namespace

std::string to_json(std::span<const Findings> files, std::span<const UnreadFile> unread) {
  Json summaries = Json::array();
  Json diagnostics = Json::array();
  for (const Findings& file : files) {
    summaries.push_back({{"file", file.source->name()},
                         {"language", file.language},
                         {"errors", file.diagnostics.errors()},
                         {"warnings", file.diagnostics.warnings()},
                         {"truncated", file.diagnostics.truncated()}});
    for (const Diagnostic& each : file.diagnostics.all()) diagnostics.push_back(diagnostic_json(each, file));
  }
  Json failures = Json::array();
  for (const auto& [name, reason] : unread) failures.push_back({{"file", name}, {"reason", reason}});
  return dump({{"version", 1}, {"files", summaries}, {"diagnostics", diagnostics}, {"unread", failures}});
}

std::string to_sarif(std::span<const Findings> files, std::span<const UnreadFile> unread,
                     std::string_view version) {
  Json results = Json::array();
  std::map<std::string_view, std::string_view> explanations;
  for (const Findings& file : files) {
    for (const Diagnostic& each : file.diagnostics.all()) {
      results.push_back(sarif_result(each, *file.source));
      explanations[each.code] = explanation_of(each.code, file.kinds);
    }
  }
  Json rules = Json::array();
  for (const auto& [code, explanation] : explanations)
    rules.push_back({{"id", code}, {"fullDescription", message(explanation)}});
  Json invocation{{"executionSuccessful", unread.empty()}};
  for (const UnreadFile& file : unread)
    invocation["toolExecutionNotifications"].push_back(
        {{"level", "error"}, {"message", message(file.reason)}});
  const Json run{{"tool", {{"driver", {{"name", "langrun"}, {"version", version}, {"rules", rules}}}}},
                 {"invocations", Json::array({invocation})},
                 {"columnKind", "unicodeCodePoints"},
                 {"results", results}};
  return dump({{"$schema", "https://json.schemastore.org/sarif-2.1.0.json"},
               {"version", "2.1.0"},
               {"runs", Json::array({run})}});
}

}  // namespace langrun
