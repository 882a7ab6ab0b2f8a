#include "system/files.h"

#include <unistd.h>

#include <cstdlib>
#include <cstring>
#include <fstream>

#include "diagnostics/diagnostic.h"
#include "io/streams.h"

namespace langrun {

std::string read_file(const Path& path, const Limits& limits) {
  return Input::open(path).read_all(Budget({.max_source = limits.max_source}));
}

void write_file(const Path& path, std::string_view bytes) {
  std::error_code error;
  if (path.has_parent_path()) std::filesystem::create_directories(path.parent_path(), error);
  const Path draft = fmt::format("{}.{}.partial", path.string(), getpid());
  if (!error) {
    std::ofstream file(draft, std::ios::binary);
    file << bytes;
    file.close();
    if (file.fail()) error.assign(errno, std::generic_category());
  }
  if (!error) std::filesystem::rename(draft, path, error);
  if (!error) return;
  const std::string reason = error.message();
  std::filesystem::remove(draft, error);
  throw UsageError(fmt::format("cannot write {}: {}", escaped(path.string()), reason));
}

bool is_present(const Path& path) {
  std::error_code ignored;
  return std::filesystem::exists(std::filesystem::symlink_status(path, ignored));
}

TemporaryFolder::TemporaryFolder() {
  std::string name = (std::filesystem::temp_directory_path() / "langrun-XXXXXX").string();
  if (mkdtemp(name.data()) == nullptr)
    throw UsageError(fmt::format("cannot make {}: {}", escaped(name), std::strerror(errno)));
  path_ = std::filesystem::absolute(name);
}

TemporaryFolder::~TemporaryFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

}  // namespace langrun
