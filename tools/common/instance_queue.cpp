#include "common/instance_queue.hpp"

#include "common/interrupts.hpp"

namespace sheaf::tools {

std::optional<Arrival> InstanceQueue::take() {
  const std::lock_guard lock(mutex_);
  const std::optional<Turns::Turn> turn = ended_ ? std::nullopt : turns_.open();
  if (!turn) return std::nullopt;
  Arrival arrival{.turn = *turn};
  try {
    if (!read(arrival)) {
      ended_ = true;
      return std::nullopt;
    }
    if (*turn > 0 && signal_caught()) throw ReadingStopped(Stop::signal);
  } catch (...) {
    arrival.text.reset();
    arrival.trouble = std::current_exception();
    ended_ = signal_caught();
    forget_reading_interrupt();
  }
  const std::chrono::duration<double> reading(input_->seconds());
  arrival.name = input_->name();
  arrival.start = Run::Clock::now() - std::chrono::duration_cast<Run::Clock::duration>(reading);
  arrival.is_last = opened_files_ == files_.size() && input_->at_end();
  return arrival;
}

bool InstanceQueue::read(Arrival& arrival) {
  while (!input_ || !(arrival.text = input_->next())) {
    if (opened_files_ == files_.size()) return false;
    input_.emplace(files_[opened_files_++], options_);
  }
  return true;
}

}  // namespace sheaf::tools
