// How a long step tells of its progress, and learns that it is to stop.
#pragma once
#include <atomic>
#include <functional>
#include <stdexcept>
#include <string_view>

namespace sheaf::training {

class Interrupted : public std::runtime_error {
public:
  Interrupted() : std::runtime_error("interrupted before the work was done") {}
};

// The samples or instances cannot yield a model. The message says why.
class NothingToLearn : public std::runtime_error {
public:
  using std::runtime_error::runtime_error;
};

struct Monitor {
  std::function<void(std::string_view)> progress = [](std::string_view) {};
  std::function<void(std::string_view)> warn = [](std::string_view) {};
  const std::atomic<bool>* interrupt = nullptr;

  bool is_interrupted() const { return interrupt != nullptr && *interrupt; }
  void check() const {
    if (is_interrupted()) throw Interrupted();
  }
};

}  // namespace sheaf::training
