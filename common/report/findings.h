// The diagnostics of checked files, for tools: as langrun's own JSON, and as SARIF 2.1.0.
#pragma once

#include <memory>
#include <span>
#include <string>

#include "diagnostics/diagnostic.h"

namespace langrun {

struct Findings {
  std::unique_ptr<Source> source;
  std::string language;
  std::span<const DiagnosticKind> kinds;  // the language's own
  Diagnostics diagnostics;
};

struct UnreadFile {
  std::string name;
  std::string reason;
};

std::string to_json(std::span<const Findings> files, std::span<const UnreadFile> unread);
std::string to_sarif(std::span<const Findings> files, std::span<const UnreadFile> unread,
                     std::string_view version);

}  // namespace langrun
