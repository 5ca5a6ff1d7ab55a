// Three-partition inequalities (Magnanti, Mirchandani and Vachani 1993), for directed networks. Split the
// terminals into three parts, and choose some of the six directions between them. The trucks in those
// directions are at least
//
//   the freight, counted once for each chosen direction that its path cannot avoid, rounded up; and
//   with all six, half of what the six cut-sets of the parts ask for, rounded up.
//
// Both are in the largest capacity between the parts. The parts come from pairs of tight cut-sets.
#include <set>

#include "sheaf/network/cuts/terminal_sets.hpp"

namespace sheaf::network {
namespace {

constexpr int part_count = 3;
constexpr int paired_sets = 40;

template <class Value>
using PartTable = std::array<std::array<Value, part_count>, part_count>;

// The six directions; a choice has a bit for each.
constexpr std::array<std::pair<int, int>, 6> directions{{{0, 1}, {0, 2}, {1, 0}, {1, 2}, {2, 0}, {2, 1}}};
constexpr unsigned all_directions = (1U << directions.size()) - 1;

PartTable<bool> chosen_directions(unsigned choice) {
  PartTable<bool> chosen{};
  for (const auto& [from, to] : directions) {
    chosen[from][to] = (choice & 1U) != 0;
    choice >>= 1U;
  }
  return chosen;
}

// Numbers the parts in which two sets cut the terminals, in order of appearance. Empty unless there are
// three.
std::vector<char> three_parts(const TerminalSet& first, const TerminalSet& second) {
  std::array<char, 4> numbers{none, none, none, none};
  char count = 0;
  std::vector<char> parts(first.size());
  for (std::size_t i = 0; i < parts.size(); ++i) {
    char& number = numbers[2 * first[i] + second[i]];
    if (number == static_cast<char>(none)) number = count++;
    parts[i] = number;
  }
  return count == part_count ? parts : std::vector<char>{};
}

class Partition {
public:
  Partition(const Separation& at, std::span<const char> parts) : at_(at), parts_(parts) {
    const Network& network = at.network();
    for (int a = 0; a < network.arc_count(); ++a) {
      const Arc& arc = network.arc(a);
      if (part(arc.from) == part(arc.to) || at.variables.routes().users(a).empty()) continue;
      arcs_.push_back(a);
      trucks_[part(arc.from)][part(arc.to)] += at.n(a);
      linked_[part(arc.from)][part(arc.to)] = true;
    }
    for (int k = 0; k < network.commodity_count(); ++k) {
      freight_[part(network.commodity(k).origin)][part(network.destination(k))] +=
          network.commodity(k).quantity;
    }
    capacity_ = network.largest_capacity(arcs_);
  }

  void offer_deepest() const {
    unsigned best = 0;
    double deepest = least_violation;
    for (unsigned choice = 1; choice <= all_directions; ++choice) {
      const PartTable<bool> chosen = chosen_directions(choice);
      auto depth = static_cast<double>(needed(choice));
      for (const auto& [from, to] : directions) depth -= chosen[from][to] ? trucks_[from][to] : 0;
      if (depth <= deepest) continue;
      best = choice;
      deepest = depth;
    }
    if (best == 0) return;
    const PartTable<bool> chosen = chosen_directions(best);
    std::vector<int> arcs = arcs_;
    std::erase_if(
        arcs, [&](int a) { return !chosen[part(at_.network().arc(a).from)][part(at_.network().arc(a).to)]; });
    at_.offer(truck_row(arcs, static_cast<double>(needed(best))));
  }

private:
  int part(int terminal) const { return static_cast<unsigned char>(parts_[terminal]); }

  std::int64_t needed(unsigned choice) const {
    const PartTable<bool> chosen = chosen_directions(choice);
    const auto length = [&](int from, int to) {
      return linked_[from][to] ? static_cast<int>(chosen[from][to]) : 2;
    };
    Quantity counted = 0;
    for (const auto& [from, to] : directions) {
      const int third = part_count - from - to;
      counted += freight_[from][to] * std::min(length(from, to), length(from, third) + length(third, to));
    }
    const std::int64_t trucks = trucks_for(counted, capacity_);
    return choice == all_directions ? std::max(trucks, half_of_cutsets()) : trucks;
  }

  std::int64_t half_of_cutsets() const {
    std::int64_t sum = 0;
    for (int one = 0; one < part_count; ++one) {
      const int next = (one + 1) % part_count;
      const int last = (one + 2) % part_count;
      sum += trucks_for(freight_[one][next] + freight_[one][last], capacity_) +
             trucks_for(freight_[next][one] + freight_[last][one], capacity_);
    }
    return (sum + 1) / 2;
  }

  const Separation& at_;
  std::span<const char> parts_;
  std::vector<int> arcs_;
  PartTable<double> trucks_{};
  PartTable<bool> linked_{};
  PartTable<Quantity> freight_{};
  Quantity capacity_ = 1;
};

}  // namespace

void separate_partitions(const Separation& at) {
  const std::vector<TerminalSet> sets = tight_terminal_sets(at.network(), at.point, 0.5, paired_sets, at.run);
  std::set<std::vector<char>> seen;
  for (std::size_t first = 0; first < sets.size() && !at.run.interrupted(); ++first) {
    for (std::size_t second = 0; second < first; ++second) {
      const std::vector<char> parts = three_parts(sets[first], sets[second]);
      if (!parts.empty() && seen.insert(parts).second) Partition(at, parts).offer_deepest();
    }
  }
}

}  // namespace sheaf::network
