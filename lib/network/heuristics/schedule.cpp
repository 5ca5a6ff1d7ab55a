#include "sheaf/network/heuristics/schedule.hpp"

namespace sheaf::network {
namespace {

constexpr int offers_in_a_run = 16;
constexpr int entries_copied_in_a_move = 512;

double mean_truck_cost(const Traffic& traffic) {
  double sum = 0;
  int used = 0;
  for (int a = 0; a < traffic.network().arc_count(); ++a) {
    if (traffic.arc(a).load == 0) continue;
    sum += traffic.arc(a).cost;
    ++used;
  }
  return sum / used;
}

// Plans take their shape between the first temperature and a quarter of it. The rest is a quick descent.
double share_of_first_temperature(double progress) {
  constexpr double shaping = 0.9;
  return std::pow(0.25, progress / shaping) *
         std::pow(0.1, std::max(0.0, progress - shaping) / (1 - shaping));
}

}  // namespace

Schedule::Schedule(const Cooling& cooling, const Traffic& traffic, Record& record, const Run& run)
    : traffic_(traffic),
      record_(record),
      run_(run),
      all_moves_(std::max(1.0, static_cast<double>(cooling.moves))),
      first_temperature_(cooling.first_temperature * mean_truck_cost(traffic)),
      seconds_at_start_(run.seconds_left()),
      best_cost_(record.cost()) {}

void Schedule::keep_if_best() {
  if (traffic_.cost() >= best_cost_ * (1 - tolerance::objective)) return;
  best_cost_ = traffic_.cost();
  best_ = traffic_.tables();
  next_copy_ = moves_ + std::ssize(best_) / entries_copied_in_a_move;
}

std::optional<double> Schedule::temperature() {
  double progress = static_cast<double>(moves_) / all_moves_;
  if (seconds_at_start_ < infinity) {
    // The head start keeps a distant limit, and a pause of the process, out of the result.
    constexpr double head_start = 0.05;
    progress = std::max(progress, 1 - run_.seconds_left() / ((1 - head_start) * seconds_at_start_));
  }
  const bool ends = progress >= 1 || record_.is_final();
  if (ends || progress >= next_offer_) {
    next_offer_ += 1.0 / offers_in_a_run;
    keep_if_best();
    if (!best_.empty()) record_.offer(std::exchange(best_, {}));
  }
  if (ends) return std::nullopt;
  return first_temperature_ * share_of_first_temperature(progress);
}

}  // namespace sheaf::network
