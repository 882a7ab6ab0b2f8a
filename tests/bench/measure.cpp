// usage: measure ROUNDS COMMAND... [:: COMMAND...]...
// Runs the commands in alternation, and prints each one's median seconds and peak KiB.
#include <fcntl.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <string>
#include <vector>

struct Command {
  std::vector<char*> words;
  std::vector<double> seconds;
  long peak = 0;
};

int main(int count, char** arguments) {
  if (count < 3) return 2;
  std::vector<Command> commands(1);
  for (int at = 2; at <= count; ++at) {
    const bool ends = at == count || std::string(arguments[at]) == "::";
    commands.back().words.push_back(ends ? nullptr : arguments[at]);
    if (ends && at < count) commands.emplace_back();
  }
  posix_spawn_file_actions_t quiet;
  posix_spawn_file_actions_init(&quiet);
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO})
    posix_spawn_file_actions_addopen(&quiet, stream, "/dev/null", O_RDWR, 0);
  for (int round = std::stoi(arguments[1]); round > 0; --round) {
    for (Command& command : commands) {
      const auto start = std::chrono::steady_clock::now();
      pid_t child = 0;
      if (posix_spawn(&child, command.words[0], &quiet, nullptr, command.words.data(), environ) != 0)
        return 1;
      rusage usage{};
      wait4(child, nullptr, 0, &usage);
      command.seconds.push_back(
          std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
      command.peak = std::max(command.peak, usage.ru_maxrss);
    }
  }
  for (Command& command : commands) {
    std::sort(command.seconds.begin(), command.seconds.end());
    std::printf("%.7f %ld\n", command.seconds[command.seconds.size() / 2], command.peak);
  }
}
