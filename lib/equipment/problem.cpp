#include "sheaf/equipment/problem.hpp"

#include <algorithm>
#include <cstdlib>
#include <numeric>
#include <unordered_map>

namespace sheaf::equipment {
namespace {

// Numbers the pairs of a facility and a type in the order of their first use.
class PairNumbers {
public:
  std::pair<int, bool> insert(int facility, int type) {
    const auto [entry, is_new] = numbers_.try_emplace(key(facility, type), static_cast<int>(numbers_.size()));
    return {entry->second, is_new};
  }

  std::optional<int> find(int facility, int type) const {
    const auto entry = numbers_.find(key(facility, type));
    return entry == numbers_.end() ? std::nullopt : std::optional(entry->second);
  }

  std::size_t size() const { return numbers_.size(); }

private:
  static std::int64_t key(int facility, int type) { return (std::int64_t{type} << 32) + facility; }

  std::unordered_map<std::int64_t, int> numbers_;
};

}  // namespace

std::optional<int> Problem::find_option(int lane, int type) const {
  const auto end = options.begin() + first_option[lane + 1];
  const auto found =
      std::ranges::lower_bound(options.begin() + first_option[lane], end, type, {}, &Option::type);
  if (found == end || found->type != type) return std::nullopt;
  return static_cast<int>(found - options.begin());
}

std::vector<Count> Problem::net(const Amounts& amounts) const {
  std::vector<Count> sums = fixed_net;
  for (int option = 0; option < option_count(); ++option) {
    if (amounts[option] != 0) haul(option, amounts[option], sums);
  }
  return sums;
}

Score Problem::score(const Amounts& amounts) const {
  Score total = settled;
  for (const Count balance : net(amounts)) total.imbalance += std::abs(balance);
  for (int option = 0; option < option_count(); ++option) {
    total.changes += amounts[option] * options[option].changes;
  }
  return total;
}

// A load adds to one balance what it takes from another, and |x| has the parity of x.
Count Problem::round_imbalance_up(Count imbalance) const {
  const Count sum = std::accumulate(fixed_net.begin(), fixed_net.end(), settled.imbalance);
  return imbalance + std::abs((imbalance - sum) % 2);
}

std::vector<int> Problem::types() const {
  std::vector<int> found;
  for (const Option& option : options) {
    const auto place = std::lower_bound(found.begin(), found.end(), option.type);
    if (place == found.end() || *place != option.type) found.insert(place, option.type);
  }
  return found;
}

std::size_t Expansion::size_of(const Instance& instance) {
  std::size_t options = 0;
  for (const Lane& lane : instance.lanes)
    options += instance.is_free(lane) ? instance.allowed(lane).size() : 0;
  return options;
}

Expansion::Expansion(const Instance& instance) {
  PairNumbers slots;
  PairNumbers rows;
  const auto slot = [&](int facility, int type) {
    const auto [number, is_new] = slots.insert(facility, type);
    if (!is_new) return number;
    for (const auto& [basic, trailers] : instance.types[type].components) {
      problem_.slots.append({rows.insert(facility, basic).first, trailers});
    }
    problem_.slots.close_list();
    return number;
  };
  problem_.options.reserve(size_of(instance));
  for (int index = 0; index < std::ssize(instance.lanes); ++index) {
    const Lane& lane = instance.lanes[index];
    if (!instance.is_free(lane)) continue;
    for (const int type : instance.allowed(lane)) {
      problem_.options.push_back(
          {type, slot(lane.origin, type), slot(lane.destination, type), type == lane.type ? 0 : 1});
    }
    problem_.first_option.push_back(problem_.option_count());
    problem_.counts.push_back(lane.count);
    lanes_.push_back(index);
  }
  // The settled loads account for the input's balances, less those of the free loads.
  problem_.fixed_net.resize(rows.size());
  for (const Balance& balance : balances(instance, {})) {
    if (const std::optional<int> row = rows.find(balance.facility, balance.type)) {
      problem_.fixed_net[*row] = balance.net_outflow;
    } else {
      problem_.settled.imbalance += std::abs(balance.net_outflow);
    }
  }
  const Amounts input = amounts({});
  for (int option = 0; option < problem_.option_count(); ++option) {
    problem_.haul(option, -input[option], problem_.fixed_net);
  }
}

Amounts Expansion::amounts(const Plan& plan) const {
  Amounts loads(problem_.options.size());
  std::vector<Count> unchanged = problem_.counts;
  for (const Change& change : plan) {
    const auto lane =
        static_cast<int>(std::lower_bound(lanes_.begin(), lanes_.end(), change.lane) - lanes_.begin());
    loads[problem_.find_option(lane, change.type).value()] += change.count;
    unchanged[lane] -= change.count;
  }
  for (int lane = 0; lane < problem_.lane_count(); ++lane) {
    for (const int option : problem_.options_of(lane)) {
      if (problem_.options[option].changes == 0) loads[option] = unchanged[lane];
    }
  }
  return loads;
}

Plan Expansion::plan(const Amounts& amounts) const {
  Plan changes;
  for (int lane = 0; lane < problem_.lane_count(); ++lane) {
    for (const int option : problem_.options_of(lane)) {
      if (problem_.options[option].changes == 0 || amounts[option] == 0) continue;
      changes.push_back({lanes_[lane], problem_.options[option].type, amounts[option]});
    }
  }
  return changes;
}

}  // namespace sheaf::equipment
