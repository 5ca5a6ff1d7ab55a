// The instances of all files, handed out one at a time to whichever thread asks.
#pragma once
#include <exception>
#include <mutex>

#include "common/command.hpp"
#include "common/turns.hpp"
#include "sheaf/core/run.hpp"
#include "sheaf/formats/text/input.hpp"

namespace sheaf::tools {

struct Arrival {
  Turns::Turn turn = 0;
  std::string name{};
  Run::Clock::time_point start{};  // of its first byte
  std::optional<Text> text{};
  std::exception_ptr trouble{};  // what reading threw, if there is no text
  bool is_last = false;          // the input says so without being read further
};

class InstanceQueue {
public:
  InstanceQueue(Arguments files, InputOptions options, Turns& turns)
      : files_(std::move(files)), options_(std::move(options)), turns_(turns) {}

  // Opens a turn, which the caller closes. After a signal one more instance comes, with ReadingStopped, so
  // that the output shows that the input was not finished.
  std::optional<Arrival> take();

private:
  bool read(Arrival& arrival);

  Arguments files_;
  InputOptions options_;
  Turns& turns_;
  std::mutex mutex_;
  std::optional<Input> input_;
  std::size_t opened_files_ = 0;
  bool ended_ = false;
};

}  // namespace sheaf::tools
