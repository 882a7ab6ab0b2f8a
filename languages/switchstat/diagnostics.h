// Each rule of switch/stat, with a program that breaks it.
#pragma once

#include <array>

#include "diagnostics/shared.h"

namespace langrun::switchstat::errors {

constexpr Example in_header(std::string_view wrong, std::string_view right) {
  return {wrong, right, "@\na = 1; b = 2; c = 3; d = 4; e = 5;\n"};
}
constexpr Example as_fifth(std::string_view wrong, std::string_view right) {
  return {wrong, right, "##\na = 1; b = 2; c = 3; d = 4;\n@\n"};
}

inline constexpr DiagnosticKind token1{
    "switchstat-token1", "`{}` {}",
    "A token1 is `?`, then 4, 6, 8... lower-case letters or 5, 7, 9... upper-case letters, and then "
    "optionally a binary number from 110 to 10101.",
    in_header("?abc;\n##", "?abcd;\n##")};
inline constexpr DiagnosticKind token2{"switchstat-token2", "`{}` {}",
                                       "A token2 is 2, 4, 6... words joined by `+` or `-`. A word is exactly "
                                       "3 or exactly 6 of the pairs ii, ij, ji and jj.",
                                       in_header("iiijji+jjjj;\n##", "iiijji+jjjjjj;\n##")};
inline constexpr DiagnosticKind date{
    "switchstat-date", "`{}` {}",
    "A date is YYYY/MM/DD, a real day from 2016/05/28 to 2016/08/15 other than 2016/06/24.",
    in_header("2016/06/31;\n##", "2016/06/30;\n##")};
inline constexpr DiagnosticKind header_token{
    "switchstat-header-token", "`{}` is no header token: those start with `?`, `i`, `j` or a year",
    "Before `##` stand only token1s, token2s and dates, each followed by `;`.",
    in_header("abcd;\n##", "?abcd;\n##")};
inline constexpr DiagnosticKind date_count{
    "switchstat-date-count", "the header has {} dates; it may have at most 2",
    "A header has no, one or two dates among its tokens.",
    in_header("2016/06/01; 2016/06/02; 2016/06/03;\n##", "2016/06/01; 2016/06/02;\n##")};
inline constexpr DiagnosticKind missing_separator{
    "switchstat-missing-separator", "`##` must end the header before the program starts",
    "Even an empty header ends with `##`.", in_header("?abcd;", "?abcd;\n##")};
inline constexpr DiagnosticKind instruction_count{
    "switchstat-instruction-count", "the program has {}; it needs an odd number, at least 5",
    "Assignments and switches both count as instructions. The `print`s inside a switch do not.",
    as_fifth("e = 5; f = 6;", "e = 5;")};
inline constexpr DiagnosticKind unary_minus{"switchstat-unary-minus", "there is no unary minus",
                                            "A value may be negative, but `-` only ever subtracts.",
                                            as_fifth("e = -5;", "e = 0-5;")};
inline constexpr DiagnosticKind print_outside_switch{"switchstat-print-outside-switch",
                                                     "`print` stands only in an arm of a `switch`",
                                                     "Outside a switch, an assignment prints its own value.",
                                                     as_fifth("print a;", "switch a { case 1: print a; };")};
inline constexpr DiagnosticKind unassigned{"switchstat-unassigned-variable",
                                           "`{}` is read before it is assigned",
                                           "A variable exists from its first assignment on. `check` gives a "
                                           "warning where the read may never happen.",
                                           as_fifth("e = f + 1;", "e = d + 1;")};

inline constexpr std::array all{
    token1,
    token2,
    date,
    header_token,
    date_count,
    missing_separator,
    instruction_count,
    unary_minus,
    print_outside_switch,
    unassigned,
    shared::syntax_error.shown_by(as_fifth("e = stat(SUM, a, b);", "e = stat(MAX, a, b);")),
    shared::division_by_zero.shown_by(as_fifth("e = 1 / (a - 1);", "e = 1 / (b - 1);"))};

}  // namespace langrun::switchstat::errors
