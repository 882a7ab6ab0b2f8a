#include "run/names.h"

#include <algorithm>

#include "diagnostics/suggest.h"

namespace langrun {

NameId Names::intern(std::string_view name) {
  std::uint32_t hash = 2166136261U;  // FNV-1a
  for (const char c : name) hash = (hash ^ static_cast<unsigned char>(c | fold_)) * 16777619U;
  hash ^= hash >> 15U;
  const auto same = [this](char a, char b) {
    return a == b || (fold_ != 0 && lower_case(a) == lower_case(b));
  };
  const std::size_t mask = slots_.size() - 1;
  std::size_t at = hash & mask;
  for (; slots_[at] != 0; at = (at + 1) & mask) {
    const Entry& entry = entries_[slots_[at] - 1];
    if (entry.hash == hash && std::ranges::equal(entry.text, name, same)) return slots_[at] - 1;
  }
  entries_.push_back({name, std::nullopt, hash});
  slots_[at] = static_cast<NameId>(entries_.size());
  if (entries_.size() * 2 > slots_.size()) grow();
  return static_cast<NameId>(entries_.size() - 1);
}

void Names::grow() {
  slots_.assign(slots_.size() * 2, 0);
  const std::size_t mask = slots_.size() - 1;
  for (NameId id = 0; id < entries_.size(); ++id) {
    std::size_t at = entries_[id].hash & mask;
    while (slots_[at] != 0) at = (at + 1) & mask;
    slots_[at] = id + 1;
  }
}

NameId Names::define(std::string_view name, Span where) {
  const NameId id = intern(name);
  if (!entries_[id].declaration) entries_[id].declaration = where;
  return id;
}

std::optional<NameId> Names::declare(std::string_view name, Span where, const DiagnosticKind& twice,
                                     Diagnostics& diagnostics) {
  const NameId id = define(name, where);
  const Span first = *entries_[id].declaration;
  if (first == where) return id;
  diagnostics.report(twice.at(where, name).with_related(first, "the first one is here"));
  return std::nullopt;
}

void Names::report_unused(const DiagnosticKind& unused, Diagnostics& diagnostics) const {
  // A use may be in the part that has an error.
  if (diagnostics.errors() > 0) return;
  for (const Entry& entry : entries_) {
    if (entry.declaration && !entry.used) diagnostics.report(unused.at(entry.declaration, entry.text));
  }
}

Diagnostic Names::suggest(Diagnostic diagnostic, const Source& source, std::string_view verb) const {
  const Span span = *diagnostic.span;
  Suggester suggester(source.text(span));
  const Entry* best = nullptr;
  for (const Entry& entry : entries_) {
    if (entry.declaration && suggester.consider(entry.text)) best = &entry;
  }
  if (best != nullptr) {
    diagnostic
        .with_help(fmt::format("did you mean `{}`, {} on line {}?", best->text, verb,
                               source.line_of(*best->declaration)))
        .with_fix(span, std::string(best->text));
  }
  return diagnostic;
}

}  // namespace langrun
