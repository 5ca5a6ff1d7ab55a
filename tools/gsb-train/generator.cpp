#include <fcntl.h>
#include <fmt/core.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <filesystem>
#include <iterator>
#include <sstream>

#include "sources.hpp"

namespace sheaf::tools {
namespace {

// Starts the program with `output` as its standard output.
pid_t start_program(std::vector<std::string> words, int output) {
  std::vector<char*> pointers(words.size() + 1);
  std::ranges::transform(words, pointers.begin(), [](std::string& word) { return word.data(); });
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
  pid_t child = 0;
  const int error = posix_spawn(&child, pointers[0], &actions, nullptr, pointers.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) throw std::system_error(error, std::generic_category(), "cannot run " + words[0]);
  return child;
}

std::string drain(int descriptor) {
  std::string bytes;
  std::array<char, 1U << 16U> block{};
  for (ssize_t count = 0; (count = ::read(descriptor, block.data(), block.size())) != 0;) {
    if (count < 0 && errno != EINTR) break;
    if (count > 0) bytes.append(block.data(), count);
  }
  return bytes;
}

}  // namespace

std::string generated_text(const std::string& arguments) {
  std::istringstream stream(arguments);
  std::vector<std::string> words{
      std::filesystem::read_symlink("/proc/self/exe").replace_filename("sheaf-gen")};
  words.insert(words.end(), std::istream_iterator<std::string>(stream), {});
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0)
    throw std::system_error(errno, std::generic_category(), "cannot run sheaf-gen");
  const pid_t child = start_program(std::move(words), ends[1]);
  close(ends[1]);
  std::string text = drain(ends[0]);
  close(ends[0]);
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR) continue;
  if (status != 0) throw UsageError(fmt::format("--generate: sheaf-gen failed on {}", excerpt(arguments)));
  return text;
}

}  // namespace sheaf::tools
