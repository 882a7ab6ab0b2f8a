#include "diagnostics/characters.h"

#include <array>

#include "diagnostics/shared.h"
#include "source/decoder.h"

namespace langrun {
namespace {

struct LookAlike {
  std::u32string_view characters;
  std::string_view name;
  std::string_view ascii;
};

constexpr std::array look_alikes{
    LookAlike{U"\u00a0\u202f\u2007", "no-break space", " "},
    LookAlike{U"\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2008\u2009\u200a\u205f\u3000",
              "typographic space", " "},
    LookAlike{U"‘’‚‛′´", "typographic quote", "'"},
    LookAlike{U"“”„‟″«»", "typographic quote", "\""},
    LookAlike{U"–", "en dash", "-"},
    LookAlike{U"—", "em dash", "-"},
    LookAlike{U"‐‑‒", "typographic hyphen", "-"},
    LookAlike{U"−", "minus sign", "-"},
    LookAlike{U"×∗⋅·", "multiplication sign", "*"},
    LookAlike{U"÷∕⁄", "division sign", "/"},
    LookAlike{U"\u037e", "Greek question mark", ";"},
    LookAlike{U"ˆ", "modifier circumflex", "^"},
    LookAlike{U"≤", "less-or-equal sign", "<="},
    LookAlike{U"≠", "not-equal sign", "!="},
    LookAlike{U"ﬁ", "ligature", "fi"},
    LookAlike{U"ﬂ", "ligature", "fl"}};

Diagnostic look_alike(Span span, char32_t value, std::string_view name, const std::string& ascii) {
  const std::string twin = ascii == " " ? "a space" : "`" + ascii + "`";
  return shared::look_alike.at(span, fmt::format("the {} U+{:04X}", name, static_cast<unsigned>(value)), twin)
      .with_help("write " + twin)
      .with_fix(span, ascii);
}

Diagnostic not_converted(Span span, const std::string& what) {
  return shared::strict_encoding.at(span, what)
      .with_help("--strict converts nothing; save the file as UTF-8 with LF line ends");
}

}  // namespace

Diagnostic explain_character(const Source& source, Span span) {
  const std::string_view text = source.text(span);
  const CodePoint found = first_code_point(text);
  if (Decoder(source.text()).unit_size() > 1) return not_converted(span, "UTF-16 text");
  if (!found.valid)
    return not_converted(span, fmt::format("the byte {}, which is not UTF-8,", escaped(text)));
  if (found.value == '\r') return not_converted(span, "a carriage return (CR)").with_fix(span, "");
  if (found.value == 0xFEFF && span.begin == 0)
    return not_converted(span, "a byte-order mark").with_fix(span, "");
  for (const auto& [characters, name, ascii] : look_alikes) {
    if (characters.find(found.value) != std::u32string_view::npos)
      return look_alike(span, found.value, name, std::string(ascii));
  }
  if (found.value >= 0xFF01 && found.value <= 0xFF5E) {
    return look_alike(span, found.value, "full-width character", {static_cast<char>(found.value - 0xFEE0)});
  }
  const std::string code = fmt::format("U+{:04X}", static_cast<unsigned>(found.value));
  if (escaped(text) != text)
    return shared::unexpected_character.at(span, "the invisible character " + code).with_fix(span, "");
  return shared::unexpected_character.at(
      span, fmt::format("the character `{}`{}", text, found.size > 1 ? " (" + code + ")" : ""));
}

}  // namespace langrun
