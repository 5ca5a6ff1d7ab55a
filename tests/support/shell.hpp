// Running the built commands as a user would.
#pragma once
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "sheaf/formats/result/value.hpp"

namespace sheaf::test {

struct Outcome {
  int status = 0;  // as a shell gives it: 128 + N after signal N
  std::string out;
  std::string err;

  // The results on standard output, in either form.
  std::vector<Value> results() const;

  // A key of the only result, such as ["objective"], as it was printed; empty for null.
  std::string operator[](std::string_view key) const;
};

// A fresh folder, removed with all it holds.
class TempFolder {
public:
  TempFolder();
  TempFolder(const TempFolder&) = delete;
  TempFolder& operator=(const TempFolder&) = delete;
  ~TempFolder();

  const std::filesystem::path& path() const { return path_; }

  // Returns the file's path.
  std::string write(const std::string& name, std::string_view bytes) const;
  std::string read(const std::string& name) const;

  // Runs a bash command line in this folder, with the built commands first on PATH and $SOURCE naming the
  // checkout. One that hangs is ended after two minutes.
  Outcome run(const std::string& command, std::string_view input = {}) const;

private:
  std::filesystem::path path_;
};

// The same in a folder of its own.
Outcome run(const std::string& command, std::string_view input = {});

// A shell line that limits the address space. Under a sanitizer, whose shadow memory fits no limit, it does
// nothing; a test that needs the limit has the tag [capped].
std::string memory_cap(int kilobytes);

std::string read_file(const std::filesystem::path& path);

bool contains(std::string_view text, std::string_view part);

}  // namespace sheaf::test
