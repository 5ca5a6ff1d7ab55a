// A file or a pipe as a sequence of instances, with only one of them in memory at a time.
//
// A line `# instance NAME` opens an instance, and thereby completes the one before. A file without such
// a line is one instance, unless it is a collection (collection.hpp). Gzip and the encoding are told from the
// content.
#pragma once
#include <chrono>
#include <optional>
#include <string>
#include <vector>

#include "sheaf/core/limits.hpp"
#include "sheaf/core/outcome.hpp"
#include "sheaf/formats/text/byte_source.hpp"
#include "sheaf/formats/text/input_limits.hpp"
#include "sheaf/formats/text/text.hpp"

namespace sheaf {

struct InputOptions {
  std::optional<Encoding> encoding{};  // for text without a byte-order mark
  bool split_instances = true;
  // Its `interrupt` ends all reading. Its `seconds` run from the first byte, and end the reading of a file
  // without `# instance` lines: in a stream, a pause may as well lie between two instances.
  Limits limits{};
  WarningSink warnings{};
  std::size_t instance_bytes = input_limit::instance_bytes;  // a longer one is refused
};

// A limit came before the end of an instance.
class ReadingStopped : public std::runtime_error {
public:
  explicit ReadingStopped(Stop reason) : std::runtime_error("reading was stopped"), stop(reason) {}
  Stop stop;
};

class Input {
public:
  // `-` is standard input. Nothing is opened before next().
  explicit Input(std::string path, InputOptions options = {});
  Input(ByteSourcePtr bytes, std::string file, InputOptions options = {});
  Input(const Input&) = delete;
  Input& operator=(const Input&) = delete;
  ~Input() = default;

  // The next instance, or nothing at the end; even an empty file has one. After an exception it goes on
  // with the following instance if there can be one.
  std::optional<Text> next();

  // Whether next() has nothing more to give. It does not wait for input.
  bool at_end() const { return finished_ && parts_.empty(); }

  // Of the instance that next() last worked on.
  const std::string& name() const { return name_; }
  double seconds() const;

private:
  using Clock = std::chrono::steady_clock;

  // A comment line `# KEYWORD VALUE`, by its offsets in the buffer.
  struct Directive {
    std::size_t begin;
    std::size_t end;
    std::string keyword;
    std::string value;
  };

  std::optional<Text> next_whole();
  void open();
  void fill();
  void check_limits() const;
  std::optional<Directive> next_directive();
  std::optional<Directive> read_to_marker();
  Text cut_text(std::size_t end);
  void open_instance(const Directive& marker);
  void decode(Text& text) const;
  std::string_view pending() const { return std::string_view(buffer_).substr(start_); }

  std::string path_;
  InputOptions options_;
  ByteSourcePtr source_;
  bool opened_ = false;
  bool exhausted_ = false;  // the source has no more bytes
  bool finished_ = false;   // and no instance is left

  std::string buffer_;
  std::size_t start_ = 0;     // where the current instance begins
  std::size_t searched_ = 0;  // no directive is left before this
  std::size_t complete_ = 0;  // the end of the last whole line
  std::int64_t line_ = 1;     // the line at start_

  std::vector<Text> parts_;  // what is left of a collection, the next one last
  std::string name_;
  std::string next_name_;
  std::string problem_;
  std::string stream_problem_;  // stated ahead of the first instance, and so for all
  int markers_ = 0;
  std::optional<Clock::time_point> first_byte_;
  Clock::duration waited_{};
};

// A whole file as one text, such as a configuration.
Text read_text(const std::string& path, InputOptions options = {});

// The same from bytes in memory.
Text text_from(std::string bytes, std::string file = "-", InputOptions options = {});

}  // namespace sheaf
