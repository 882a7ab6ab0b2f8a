// Runs the wrong and the right example that `explain` shows for each diagnostic.
#include <set>

#include "diagnostics/shared.h"
#include "support/run.h"

namespace langrun::tests {
namespace {

// All that `check`, `exec` and `analyze` say about one side of an example.
Result outcome(const Language& language, const Example& example, std::string_view part) {
  const Scratch scratch;
  const std::string path = scratch.write("example", replaced(example.frame, "@", part));
  Result all{0, "", ""};
  for (const std::string command : {"check", "exec", "analyze"}) {
    if (command == "analyze" && language.analyze == nullptr) continue;
    Arguments arguments{command, "--lang", std::string(language.name), path};
    for (const std::string_view flag : words_of(example.flags)) arguments.emplace_back(flag);
    const Result result = run(arguments, std::string(example.input));
    all.exit = std::max(all.exit, result.exit);
    all.err += result.err;
  }
  return all;
}

TEST(Catalogue, WrongExampleRaisesItsCodeAndRightOneIsAccepted) {
  for (const Language* language : registered_languages()) {
    for (const DiagnosticKind& kind : language->diagnostics) {
      SCOPED_TRACE(fmt::format("{} in {}", kind.code, language->name));
      const std::string code = fmt::format("[{}]", kind.code);
      EXPECT_THAT(outcome(*language, kind.example, kind.example.wrong).err, HasSubstr(code));
      const Result right = outcome(*language, kind.example, kind.example.right);
      EXPECT_THAT(right.err, Not(HasSubstr(code)));
      EXPECT_EQ(right.exit, 0) << right.err;
    }
  }
}

TEST(Catalogue, EveryCodeIsExplainedWithExamples) {
  const std::string codes = run({"explain"}).out;
  ASSERT_GT(lines_of(codes).size(), shared::all.size());
  for (const std::string_view code : lines_of(codes)) {
    EXPECT_THAT(run({"explain", std::string(code)}).out, AllOf(HasSubstr("Wrong"), HasSubstr("Right:")))
        << code;
  }
}

TEST(Catalogue, MessagesStartInLowerCaseAndHaveNoPeriod) {
  for (const Language* language : registered_languages()) {
    std::set<std::string_view> codes;
    for (const DiagnosticKind& kind : language->diagnostics) {
      EXPECT_FALSE(is_upper(kind.message.front()) || kind.message.ends_with('.')) << kind.code;
      EXPECT_TRUE(codes.insert(kind.code).second) << kind.code;
    }
  }
}

}  // namespace
}  // namespace langrun::tests
