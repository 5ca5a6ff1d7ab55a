#include "sheaf/equipment/subproblem.hpp"

#include <algorithm>
#include <cstdlib>
#include <numeric>
#include <utility>

namespace sheaf::equipment {
namespace {

// Copies lanes into subproblems, numbering their slots and balances anew. A balance goes to one of them only.
class LaneCopier {
public:
  LaneCopier(const Problem& parent, std::vector<Count> fixed_net)
      : parent_(parent),
        fixed_net_(std::move(fixed_net)),
        slots_(parent.slots.size(), -1),
        balances_(parent.fixed_net.size(), -1) {}

  void copy_option(int index, Subproblem& part) {
    Option option = parent_.options[index];
    option.from = copy_slot(option.from, part);
    option.to = copy_slot(option.to, part);
    part.problem.options.push_back(option);
    part.options.push_back(index);
  }

  static void close_lane(Count count, Subproblem& part) {
    part.problem.counts.push_back(count);
    part.problem.first_option.push_back(part.problem.option_count());
  }

  Count imbalance_left_behind() const {
    Count sum = 0;
    for (std::size_t i = 0; i < balances_.size(); ++i) sum += balances_[i] < 0 ? std::abs(fixed_net_[i]) : 0;
    return sum;
  }

private:
  int copy_slot(int slot, Subproblem& part) {
    if (slots_[slot] >= 0) return slots_[slot];
    for (const auto& [balance, trailers] : parent_.slots[slot]) {
      if (balances_[balance] < 0) {
        balances_[balance] = part.problem.balance_count();
        part.problem.fixed_net.push_back(fixed_net_[balance]);
        part.balances.push_back(balance);
      }
      part.problem.slots.append({balances_[balance], trailers});
    }
    part.problem.slots.close_list();
    return slots_[slot] = part.problem.slots.size() - 1;
  }

  const Problem& parent_;
  std::vector<Count> fixed_net_;
  std::vector<int> slots_;
  std::vector<int> balances_;
};

class DisjointSets {
public:
  explicit DisjointSets(int size) : parents_(size) { std::iota(parents_.begin(), parents_.end(), 0); }

  int find(int item) {
    while (parents_[item] != item) item = parents_[item] = parents_[parents_[item]];
    return item;
  }

  void join(int a, int b) { parents_[find(a)] = find(b); }

private:
  std::vector<int> parents_;
};

}  // namespace

Amounts Subproblem::take(const Amounts& parents) const {
  Amounts own;
  own.reserve(options.size());
  for (const int option : options) own.push_back(parents[option]);
  return own;
}

void Subproblem::add_to(Amounts& parents, const Amounts& own) const {
  for (std::size_t i = 0; i < options.size(); ++i) parents[options[i]] += own[i];
}

Restriction::Restriction(const Problem& parent, Amounts floors, const std::vector<bool>& open)
    : floors_(std::move(floors)) {
  std::vector<Count> left = parent.counts;
  for (int lane = 0; lane < parent.lane_count(); ++lane) {
    int open_count = 0;
    int last_open = 0;
    for (const int option : parent.options_of(lane)) {
      left[lane] -= floors_[option];
      if (!open[option]) continue;
      ++open_count;
      last_open = option;
    }
    if (open_count == 1) floors_[last_open] += std::exchange(left[lane], 0);
  }
  LaneCopier copier(parent, parent.net(floors_));
  for (int lane = 0; lane < parent.lane_count(); ++lane) {
    if (left[lane] == 0) continue;
    for (const int option : parent.options_of(lane)) {
      if (open[option]) copier.copy_option(option, rest_);
    }
    LaneCopier::close_lane(left[lane], rest_);
  }
  rest_.problem.settled = {parent.settled.imbalance + copier.imbalance_left_behind(),
                           parent.score(floors_).changes};
}

Amounts Restriction::lift(const Amounts& own) const {
  Amounts parents = floors_;
  rest_.add_to(parents, own);
  return parents;
}

Amounts Restriction::lower(const Amounts& parents) const {
  Amounts own = rest_.take(parents);
  for (std::size_t i = 0; i < own.size(); ++i) own[i] -= floors_[rest_.options[i]];
  return own;
}

std::vector<Subproblem> independent_parts(const Problem& parent) {
  DisjointSets groups(parent.balance_count());
  const auto balance_of_slot = [&](int slot) { return parent.slots[slot][0].balance; };
  const auto balance_of_lane = [&](int lane) {
    return balance_of_slot(parent.options[parent.first_option[lane]].from);
  };
  for (int slot = 0; slot < parent.slots.size(); ++slot) {
    for (const Feed& feed : parent.slots[slot]) groups.join(feed.balance, balance_of_slot(slot));
  }
  for (int lane = 0; lane < parent.lane_count(); ++lane) {
    for (const int option : parent.options_of(lane)) {
      groups.join(balance_of_slot(parent.options[option].from), balance_of_lane(lane));
      groups.join(balance_of_slot(parent.options[option].to), balance_of_lane(lane));
    }
  }
  std::vector<Subproblem> parts;
  std::vector<int> part_of_group(parent.balance_count(), -1);
  LaneCopier copier(parent, parent.fixed_net);
  for (int lane = 0; lane < parent.lane_count(); ++lane) {
    int& part = part_of_group[groups.find(balance_of_lane(lane))];
    if (part < 0) {
      part = static_cast<int>(parts.size());
      parts.emplace_back();
    }
    for (const int option : parent.options_of(lane)) copier.copy_option(option, parts[part]);
    LaneCopier::close_lane(parent.counts[lane], parts[part]);
  }
  std::stable_sort(parts.begin(), parts.end(), [](const Subproblem& a, const Subproblem& b) {
    return a.options.size() < b.options.size();
  });
  return parts;
}

}  // namespace sheaf::equipment
