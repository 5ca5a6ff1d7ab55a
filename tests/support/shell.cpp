#include "support/shell.hpp"

#include <fmt/core.h>
#include <sys/wait.h>

#include <cstdlib>
#include <fstream>
#include <sstream>

#include "sheaf/formats/result/read.hpp"
#include "support/files.hpp"

namespace sheaf::test {

std::vector<Value> Outcome::results() const {
  const Text text{.content = out, .file = "standard output"};
  ResultReader reader(text);
  std::vector<Value> all;
  while (std::optional<Value> result = reader.next()) all.push_back(*std::move(result));
  return all;
}

std::string Outcome::operator[](std::string_view key) const {
  const std::vector<Value> all = results();
  if (all.size() != 1) throw std::runtime_error(fmt::format("expected one result, got:\n{}{}", out, err));
  return std::string(all[0][key].word());
}

TempFolder::TempFolder() {
  std::string pattern = std::filesystem::temp_directory_path() / "sheaf-test-XXXXXX";
  if (mkdtemp(pattern.data()) == nullptr) throw std::runtime_error("cannot create " + pattern);
  path_ = pattern;
}

TempFolder::~TempFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

std::string TempFolder::write(const std::string& name, std::string_view bytes) const {
  if (!(std::ofstream(path_ / name, std::ios::binary) << bytes))
    throw std::runtime_error("cannot write " + name);
  return path_ / name;
}

std::string TempFolder::read(const std::string& name) const {
  return read_file(path_ / name);
}

Outcome TempFolder::run(const std::string& command, std::string_view input) const {
  const TempFolder streams;
  const std::filesystem::path build =
      std::filesystem::canonical("/proc/self/exe").parent_path().parent_path();
  streams.write("in", input);
  streams.write("script", fmt::format("cd '{}' || exit\nexport PATH='{}':$PATH SOURCE='{}' BUILD='{}'\n{}\n",
                                      path_.string(), (build / "bin").string(), source_path(""),
                                      build.string(), command));
  const std::string line =
      fmt::format("cd '{}' && timeout -k 5 120 bash script <in >out 2>err", streams.path_.string());
  const int status = std::system(line.c_str());
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), streams.read("out"),
          streams.read("err")};
}

Outcome run(const std::string& command, std::string_view input) {
  return TempFolder().run(command, input);
}

std::string memory_cap(int kilobytes) {
  return SHEAF_SANITIZED ? "" : fmt::format("ulimit -v {}\n", kilobytes);
}

std::string read_file(const std::filesystem::path& path) {
  const std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error("cannot read " + path.string());
  std::ostringstream bytes;
  bytes << file.rdbuf();
  return bytes.str();
}

bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

}  // namespace sheaf::test
