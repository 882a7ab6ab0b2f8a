// Only words the error: the lexer grammar alone decides what a header token is.
#include <algorithm>
#include <chrono>

#include "diagnostics.h"
#include "parse.h"

namespace langrun::switchstat {
namespace {

std::string token1_fault(std::string_view text) {
  const std::string_view letters(text.begin() + 1, std::find_if_not(text.begin() + 1, text.end(), is_letter));
  const std::string_view number = text.substr(1 + letters.size());
  const std::size_t count = letters.size();
  if (letters.empty()) return "has no letters after the `?`";
  if (std::ranges::all_of(letters, is_lower)) {
    if (count < 4 || count % 2 == 1)
      return fmt::format("has {}; it needs an even number, at least 4", counted(count, "lower-case letter"));
  } else if (!std::ranges::all_of(letters, is_upper)) {
    return "mixes lower-case and upper-case letters";
  } else if (count < 5 || count % 2 == 0) {
    return fmt::format("has {}; it needs an odd number, at least 5", counted(count, "upper-case letter"));
  }
  if (number.find_first_not_of("01") != std::string_view::npos)
    return fmt::format("ends in `{}`, which is not a binary number", excerpt(number));
  if (number.size() > 1 && number[0] == '0') return "has a binary number with a leading zero";
  return fmt::format("has a binary number {}", number.size() <= 3 ? "below 110" : "above 10101");
}

std::string token2_fault(std::string_view text) {
  std::size_t words = 0;
  for (std::size_t begin = 0; begin <= text.size(); ++words) {
    const std::string_view word = text.substr(begin, text.find_first_of("+-", begin) - begin);
    if (word.empty()) return "has a `+` or `-` that does not stand between two words";
    if (word.find_first_not_of("ij") != std::string_view::npos)
      return fmt::format("has the word `{}`, with other letters than i and j", excerpt(word));
    if (word.size() != 6 && word.size() != 12) {
      return fmt::format(
          "has a word of {}; a word is exactly 3 or exactly 6 pairs",
          word.size() % 2 == 0 ? counted(word.size() / 2, "pair") : counted(word.size(), "letter"));
    }
    begin += word.size() + 1;
  }
  return fmt::format("has {}; it needs an even number, at least 2", counted(words, "word"));
}

std::string date_fault(std::string_view text) {
  std::string shape(text);
  std::ranges::replace_if(shape, is_digit, 'N');
  if (shape != "NNNN/NN/NN") return "is not in the form YYYY/MM/DD";
  const auto part = [&](std::size_t at, std::size_t size) {
    return std::stoi(std::string(text.substr(at, size)));
  };
  if (!(std::chrono::year(part(0, 4)) / part(5, 2) / part(8, 2)).ok()) return "is not a real day";
  if (text < "2016/05/28") return "is before 2016/05/28";
  return text > "2016/08/15" ? "is after 2016/08/15" : "is the one day that is excluded";
}

}  // namespace

Diagnostic explain_near_miss(const Node& token) {
  const std::string_view text = token.text();
  if (text[0] == '?') return errors::token1.at(token.span, text, token1_fault(text));
  if (is_digit(text[0])) return errors::date.at(token.span, text, date_fault(text));
  if (text.find_first_of("ij+-") == 0) return errors::token2.at(token.span, text, token2_fault(text));
  return errors::header_token.at(token.span, text);
}

}  // namespace langrun::switchstat
