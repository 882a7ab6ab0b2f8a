// Holds switch/stat's header tokens against predicates that share nothing with its grammar.
#include "support/run.h"

namespace langrun::tests {
namespace {

void expect_verdict(const std::string& token, bool is_valid, const std::string& code) {
  EXPECT_EQ(findings("switchstat", token + ";" + fifth_instruction("e=5;")),
            is_valid ? "" : "switchstat-" + code + "@1")
      << token;
}

TEST(HeaderTokens, EveryDateOf2016) {
  const std::vector<int> days{0, 31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31, 0};
  for (std::size_t month = 0; month < days.size(); ++month) {
    for (int day = 0; day <= 32; ++day) {
      const int key = static_cast<int>(month) * 100 + day;
      expect_verdict(fmt::format("2016/{:02}/{:02}", month, day),
                     day >= 1 && day <= days[month] && key >= 528 && key <= 815 && key != 624, "date");
    }
  }
}

TEST(HeaderTokens, BinaryNumbersAndLetterCounts) {
  for (unsigned number = 0; number < 64; ++number) {
    expect_verdict(fmt::format("?abcd{:b}", number), number >= 6 && number <= 21, "token1");
    expect_verdict(fmt::format("?abcd0{:b}", number), false, "token1");
  }
  for (std::size_t count = 0; count < 10; ++count) {
    expect_verdict("?" + repeated("q", count), count >= 4 && count % 2 == 0, "token1");
    expect_verdict("?" + repeated("Q", count), count >= 5 && count % 2 == 1, "token1");
  }
}

TEST(HeaderTokens, WordsAndPairs) {
  for (std::size_t letters = 1; letters < 20; ++letters) {
    for (std::size_t words = 1; words < 7; ++words) {
      expect_verdict(repeated("j", letters) + repeated("-ijjiii", words - 1),
                     (letters == 6 || letters == 12) && words % 2 == 0, "token2");
    }
  }
}

TEST(HeaderTokens, MessagesGiveTheCountFound) {
  EXPECT_THAT(exec("switchstat", "?abc;##").err,
              HasSubstr("`?abc` has 3 lower-case letters; it needs an even number, at least 4"));
  EXPECT_THAT(exec("switchstat", repeated("2016/07/07;", 5) + "##").err, HasSubstr("has 5 dates"));
  for (std::size_t count = 0; count < 10; ++count) {
    const Result result = exec("switchstat", "##" + repeated("a=1;", count));
    EXPECT_EQ(result.err.find("has " + std::to_string(count) + " instruction") == std::string::npos,
              count >= 5 && count % 2 == 1)
        << count;
  }
}

}  // namespace
}  // namespace langrun::tests
