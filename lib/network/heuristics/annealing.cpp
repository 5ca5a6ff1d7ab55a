#include "sheaf/network/heuristics/annealing.hpp"

#include <bit>

#include "sheaf/network/paths.hpp"

namespace sheaf::network {
namespace {

constexpr std::int64_t moves_at_one_temperature = 1024;
constexpr std::ptrdiff_t most_exits = 32;

}  // namespace

Annealer::Annealer(const Network& network)
    : network_(network), traffic_(network), seen_(network.terminal_count()) {
  ShortestPaths paths(network);
  std::vector<std::pair<double, int>> ranked;
  for (int d = 0; d < network.tree_count(); ++d) {
    paths.toward(network.tree(d).destination, [&](int a) { return unit_cost(network.arc(a)); });
    for (int i = 0; i < network.terminal_count(); ++i) {
      ranked.clear();
      for (const int a : network.leaving(i)) {
        const double through = unit_cost(network.arc(a)) + paths.distance(network.arc(a).to);
        if (through < infinity) ranked.emplace_back(through, a);
      }
      const auto last = ranked.begin() + std::min(std::ssize(ranked), most_exits);
      std::nth_element(ranked.begin(), last, ranked.end());
      std::sort(ranked.begin(), last);
      std::for_each(ranked.begin(), last, [&](const auto& exit) { exits_.append(exit.second); });
      exits_.close_list();
    }
    for (const int k : network.tree(d).commodities) {
      if (!network.commodity(k).banned.empty()) banned_.append(k);
    }
    banned_.close_list();
  }
}

void Annealer::anneal(const Plan& start, const Cooling& cooling, Record& record, Run& run) {
  if (!traffic_.adopt(start).empty() || traffic_.busy_slots().empty()) return;
  Schedule schedule(cooling, traffic_, record, run);
  Random random(run.random().next());
  while (const std::optional<double> temperature = schedule.temperature()) {
    for (int move = 0; move < moves_at_one_temperature; ++move) {
      schedule.count(1);
      if (try_move(*temperature, random)) schedule.note();
    }
  }
}

// Mostly one of the most direct, and now and then any.
int Annealer::draw_exit(std::size_t slot, int avoided, Random& random) const {
  const std::span<const int> exits = exits_[static_cast<int>(slot)];
  const auto others = static_cast<unsigned>(exits.size() - 1);
  if (others == 0) return none;
  const std::uint64_t bits = random.next();
  const unsigned rank = (bits & 3U) == 0 ? bits >> 32U : std::countl_zero(bits);
  const int drawn = exits[rank % others];
  return drawn == avoided ? exits.back() : drawn;
}

int Annealer::draw_onward(std::size_t slot, Random& random) const {
  const std::span<const int> exits = exits_[static_cast<int>(slot)];
  const std::uint64_t bits = random.next();
  const unsigned rank = (bits & 7U) == 0 ? bits >> 32U : std::countl_zero(bits) * 2 / 3;
  return exits[rank % static_cast<unsigned>(exits.size())];
}

// Returns whether it was made.
bool Annealer::try_move(double temperature, Random& random) {
  const std::vector<int>& busy = traffic_.busy_slots();
  const int slot = busy[random.below(busy.size())];
  const int tree = slot / network_.terminal_count();
  const int start = slot % network_.terminal_count();
  const std::size_t first = network_.slot(tree, 0);
  const auto after = [&](int terminal) { return traffic_.arc(traffic_.next(first + terminal)).to; };
  int a = draw_exit(slot, traffic_.next(slot), random);
  if (a == none) return false;

  stamp_ += 2;
  const int destination = network_.tree(tree).destination;
  for (int at = start; at != destination; seen_[at] = stamp_) at = after(at);

  const Units amount = traffic_.flow(slot);
  double change = 0;
  int at = start;
  detour_.clear();
  while (true) {
    seen_[at] = stamp_ + 1;
    detour_.push_back({at, a});
    change += traffic_.arc(a).price_change(amount);
    at = traffic_.arc(a).to;
    if (seen_[at] >= stamp_) break;
    a = traffic_.flow(first + at) > 0 ? traffic_.next(first + at) : draw_onward(first + at, random);
  }
  if (seen_[at] != stamp_) return false;  // a circle
  for (int i = start; i != at; i = after(i)) {
    change += traffic_.arc(traffic_.next(first + i)).price_change(-amount);
  }
  constexpr double hopeless = 12;  // temperatures
  if (change > 0 && (change > hopeless * temperature || change > -temperature * std::log(random.unit())))
    return false;
  if (breaks_a_ban(tree, start)) return false;

  traffic_.send(tree, start, at, -amount);
  for (const Step& step : detour_) traffic_.set_next(first + step.terminal, step.arc);
  traffic_.send(tree, start, at, amount);
  return true;
}

// Whether a commodity that passes the terminal may not take the detour.
bool Annealer::breaks_a_ban(int tree, int terminal) const {
  return std::ranges::any_of(banned_[tree], [&](int k) {
    const auto is_banned = [&](const Step& step) { return !network_.permits(step.arc, k); };
    return std::ranges::any_of(detour_, is_banned) && traffic_.passes(k, terminal);
  });
}

}  // namespace sheaf::network
