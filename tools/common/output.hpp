// Where results go: standard output, or a file that appears whole or not at all.
#pragma once
#include <string>
#include <string_view>
#include <system_error>

namespace sheaf::tools {

// It ends the command: with nowhere to write, solving on would be wasted.
class OutputError : public std::system_error {
public:
  using std::system_error::system_error;
};

class Output {
public:
  // What becomes of the bytes for a file that cannot be finished, as on a full disk.
  enum class Rescue { none, to_standard_output };

  // An empty path, or `-`, is standard output. A device or a pipe is written directly. All members throw
  // OutputError.
  explicit Output(std::string path = {}, Rescue rescue = Rescue::none);
  Output(const Output&) = delete;
  Output& operator=(const Output&) = delete;
  ~Output();

  // Unbuffered.
  void write(std::string_view bytes);

  // Puts the file in place. Without this, whatever had its name stays as it was.
  void commit();

private:
  void open_draft();
  [[noreturn]] void fail(std::string_view unwritten = {}) const;
  bool rescue(std::string_view unwritten) const;

  std::string path_;
  std::string target_;  // the file to replace, behind any links; empty when writing directly
  std::string draft_;   // the name of the draft, while it has one
  int descriptor_ = -1;
  Rescue rescue_;
};

void write_file(const std::string& path, std::string_view bytes);

}  // namespace sheaf::tools
