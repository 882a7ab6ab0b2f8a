// Replays each input under tests/fuzz/inputs. Its name starts with its target.
#include "exercise.h"
#include "support/run.h"

namespace langrun::tests {
namespace {

TEST(FuzzFindings, StayFixed) {
  for (const Path& path : std::filesystem::directory_iterator(PROJECT_ROOT "/tests/fuzz/inputs")) {
    const std::string name = path.filename();
    EXPECT_EQ(exercise(name.substr(0, name.find('-')), read_file(path, {})), "") << name;
  }
}

}  // namespace
}  // namespace langrun::tests
