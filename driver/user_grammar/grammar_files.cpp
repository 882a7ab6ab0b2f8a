#include "user_grammar/grammar_files.h"

#include <algorithm>

#include "diagnostics/diagnostic.h"
#include "system/files.h"

namespace langrun {
namespace {

using Role = GrammarFile::Role;

bool is_name_part(char c) { return is_letter(c) || is_digit(c) || c == '_'; }

// Where the comment, literal, set, block, word or single character at `at` ends.
std::size_t end_of_piece(std::string_view text, std::size_t at) {
  const auto past = [&](std::string_view mark) {
    return std::min(text.find(mark, at + 2), text.size() - mark.size()) + mark.size();
  };
  if (text.substr(at, 2) == "//") return past("\n");
  if (text.substr(at, 2) == "/*") return past("*/");
  if (is_name_part(text[at]))
    return static_cast<std::size_t>(std::find_if_not(text.begin() + at, text.end(), is_name_part) -
                                    text.begin());
  const std::size_t opener = std::string_view("'[{").find(text[at]);
  if (opener == std::string_view::npos) return at + 1;
  for (std::size_t depth = 1; ++at < text.size();) {
    if (text[at] == '\\') {
      ++at;
    } else if (text[at] == "']}"[opener] && --depth == 0) {
      return at + 1;
    } else if (opener == 2 && text[at] == '{') {
      ++depth;
    }
  }
  return text.size();
}

GrammarFile outline(Source source) {
  GrammarFile file{std::move(source)};
  const std::string_view text = file.source.text();
  std::string_view previous;
  bool in_imports = false;
  for (std::size_t at = 0, end = 0; at < text.size(); at = end) {
    end = end_of_piece(text, at);
    std::string_view piece = text.substr(at, end - at);
    if (is_space(piece[0]) || piece.starts_with("//") || piece.starts_with("/*")) continue;
    const bool is_word = is_name_part(piece[0]);
    if (piece == "{" || (piece[0] == '{' && previous == "options")) {
      end = at + 1;  // look inside, for tokenVocab
    } else if (piece[0] == '{' && previous != "tokens" && previous != "channels") {
      file.code.push_back({static_cast<std::uint32_t>(at), static_cast<std::uint32_t>(end)});
    }
    if (piece == "grammar" && file.name.empty())
      file.role = previous == "lexer" ? Role::Lexer : previous == "parser" ? Role::Parser : Role::Combined;
    if (is_word && previous == "grammar" && file.name.empty()) file.name = piece;
    if (piece[0] == '\'' && piece.size() > 2) piece = piece.substr(1, piece.size() - 2);
    if ((previous == "tokenVocab" && piece != "=") || (in_imports && is_word)) file.needs.emplace_back(piece);
    in_imports = (is_word && piece == "import") || (in_imports && piece != ";");
    if (piece != "=") previous = is_word ? piece : "";
  }
  if (file.name.empty())
    throw UsageError(fmt::format("{} is not an ANTLR grammar: it has no `grammar NAME;` line",
                                 escaped(file.source.name())));
  return file;
}

}  // namespace

std::vector<GrammarFile> gather_grammar_files(const std::vector<std::string>& paths, const Limits& limits) {
  std::vector<GrammarFile> files;
  const auto add = [&](const Path& path) { files.push_back(outline(Source(path, read_file(path, limits)))); };
  const auto parsers = [&] {
    return std::ranges::count(files, Role::Parser, &GrammarFile::role) +
           std::ranges::count(files, Role::Combined, &GrammarFile::role);
  };
  for (const std::string& path : paths) add(path);
  if (parsers() > 1)
    throw UsageError("--grammar takes one combined grammar, or one lexer and one parser grammar");
  if (parsers() == 0) {
    const std::string lexer = files.front().name;
    const Path parser = Path(paths.front()).replace_filename(replaced(lexer, "Lexer", "") + "Parser.g4");
    if (is_present(parser)) {
      add(parser);
    } else {
      files.push_back(outline(Source(
          "", fmt::format("parser grammar AnyTokens; options {{ tokenVocab = {}; }} tokens_ : .*? EOF ;",
                          lexer))));
    }
  }
  for (std::size_t at = 0; at < files.size(); ++at) {
    for (const std::string& name : std::vector(files[at].needs)) {
      const Path path = Path(files[at].source.name()).replace_filename(name + ".g4");
      const auto is_loaded = [&](const GrammarFile& file) {
        return file.name == name || file.source.name() == path;
      };
      if (std::ranges::any_of(files, is_loaded) || !is_present(path)) continue;
      add(path);
      if (files[at].role != Role::Parser || files.back().role != Role::Lexer)
        files.back().role = Role::Imported;
    }
  }
  std::ranges::stable_sort(files, {}, &GrammarFile::role);
  return files;
}

}  // namespace langrun
