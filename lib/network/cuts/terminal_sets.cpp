#include "sheaf/network/cuts/terminal_sets.hpp"

#include <bit>
#include <unordered_set>

namespace sheaf::network {
namespace {

constexpr int most_enumerated_terminals = 12;
constexpr int most_searched_terminals = 2000;  // the search keeps a weight for every pair
constexpr int most_walks = 200;
constexpr int walk_steps = 24;
constexpr int tabu_steps = 4;

// The weight on the pairs that leave a set, kept up to date as terminals join and leave.
class LeavingWeight {
public:
  explicit LeavingWeight(int terminals) : size_(terminals), both_ways_(size_ * size_), gain_(size_) {}

  // Only while the set is empty.
  void add(int from, int to, double weight) {
    both_ways_[from * size_ + to] += weight;
    both_ways_[to * size_ + from] += weight;
    gain_[from] += weight;
  }

  // `sign` is 1 for a terminal that joins and -1 for one that leaves.
  double after(int terminal, double sign) const { return value_ + sign * gain_[terminal]; }

  void move(int terminal, double sign) {
    value_ = after(terminal, sign);
    const double* row = &both_ways_[terminal * size_];
    for (std::size_t other = 0; other < size_; ++other) gain_[other] -= sign * row[other];
  }

private:
  std::size_t size_;
  std::vector<double> both_ways_;
  std::vector<double> gain_;
  double value_ = 0;
};

class SetSearch {
public:
  SetSearch(const Network& network, Point point, double slack, int count, Run& run)
      : network_(network),
        run_(run),
        size_(network.terminal_count()),
        slack_(slack),
        count_(count),
        room_(size_),
        need_(size_),
        inside_(size_) {
    const auto trucks = [&](Quantity quantity) { return ratio(quantity, network.largest_capacity()); };
    for (int i = 0; i < size_; ++i) {
      for (const int a : network.leaving(i)) {
        room_.add(i, network.arc(a).to, point[Variables::n(a)] * trucks(network.arc(a).capacity));
      }
    }
    for (int k = 0; k < network.commodity_count(); ++k) {
      const Commodity& commodity = network.commodity(k);
      need_.add(commodity.origin, network.destination(k), trucks(commodity.quantity));
    }
  }

  std::vector<TerminalSet> find() && {
    if (size_ <= most_enumerated_terminals) {
      for (unsigned code = 1; code < 1U << static_cast<unsigned>(size_); ++code) {  // a Gray code
        note(std::countr_zero(code));
        toggle(std::countr_zero(code));
      }
    } else {
      for (const char background : {char{0}, char{1}}) {
        for (int i = 0; i < std::min(size_, most_walks) && !run_.interrupted(); ++i) {
          walk(size_ > most_walks ? run_.random().below(size_) : i, background);
        }
      }
    }
    keep_tightest();
    std::vector<TerminalSet> sets;
    sets.reserve(found_.size());
    for (auto& [slack, set] : found_) sets.push_back(std::move(set));
    return sets;
  }

private:
  double sign(int terminal) const { return inside_[terminal] != 0 ? -1 : 1; }
  static std::uint64_t key_of(int terminal) { return Random(terminal).next(); }

  void toggle(int terminal) {
    room_.move(terminal, sign(terminal));
    need_.move(terminal, sign(terminal));
    inside_[terminal] ^= 1;
    key_ ^= key_of(terminal);
  }

  // Records the set that toggling the terminal would give, if it is tight. Returns its spare room.
  double note(int terminal) {
    const double room = room_.after(terminal, sign(terminal));
    const double need = need_.after(terminal, sign(terminal));
    if (room - need - 1 >= slack_) return room - need;
    if (need < tolerance::zero) return infinity;
    const double slack = room - (network_.has_one_capacity() ? std::ceil(need - tolerance::zero) : need + 1);
    if (slack < slack_ && seen_.insert(key_ ^ key_of(terminal)).second) {
      found_.emplace_back(slack, inside_);
      found_.back().second[terminal] ^= 1;
      if (std::ssize(found_) >= 2 * count_) keep_tightest();
    }
    return room - need;
  }

  void keep_tightest() {
    std::ranges::stable_sort(found_, {}, &std::pair<double, TerminalSet>::first);
    if (std::ssize(found_) <= count_) return;
    found_.resize(count_);
    slack_ = found_.back().first;
  }

  // Starts from one terminal alone, or from all but it, and keeps the spare room small.
  void walk(int seed, char background) {
    for (int i = 0; i < size_; ++i) {
      if (inside_[i] != background) toggle(i);
    }
    note(seed);
    toggle(seed);
    std::vector<int> free_from(size_);
    free_from[seed] = walk_steps;
    for (int step = 0; step < walk_steps; ++step) {
      int best = none;
      double least = infinity;
      for (int i = 0; i < size_; ++i) {
        const double spare = note(i);
        if (free_from[i] > step || spare >= least) continue;
        const double noisy = spare + run_.random().unit() / 2;
        if (noisy >= least) continue;
        best = i;
        least = noisy;
      }
      if (best == none) return;
      toggle(best);
      free_from[best] = step + 1 + tabu_steps;
    }
  }

  const Network& network_;
  Run& run_;
  int size_;
  double slack_;
  std::ptrdiff_t count_;
  LeavingWeight room_;
  LeavingWeight need_;
  TerminalSet inside_;
  std::uint64_t key_ = 0;
  std::unordered_set<std::uint64_t> seen_;
  std::vector<std::pair<double, TerminalSet>> found_;
};

}  // namespace

std::vector<TerminalSet> tight_terminal_sets(const Network& network, Point point, double slack, int count,
                                             Run& run) {
  if (network.terminal_count() > most_searched_terminals) return {};
  return SetSearch(network, point, slack, count, run).find();
}

Crossing::Crossing(const Network& network, const TerminalSet& inside) {
  for (int a = 0; a < network.arc_count(); ++a) {
    if (inside[network.arc(a).from] > inside[network.arc(a).to]) arcs.push_back(a);
  }
  for (int k = 0; k < network.commodity_count(); ++k) {
    if (inside[network.commodity(k).origin] <= inside[network.destination(k)]) continue;
    commodities.push_back(k);
    quantity += network.commodity(k).quantity;
  }
  capacity = network.largest_capacity(arcs);
}

}  // namespace sheaf::network
