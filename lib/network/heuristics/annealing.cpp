#include "sheaf/network/heuristics/annealing.hpp"

#include <bit>

#include "sheaf/network/paths.hpp"

namespace sheaf::network {
namespace {

constexpr std::int64_t moves_at_one_temperature = 1024;
constexpr std::ptrdiff_t most_exits = 32;
constexpr int offers_in_a_run = 16;

// Plans take their shape between the first temperature and a quarter of it. The rest is a quick descent.
double share_of_first_temperature(double progress) {
  constexpr double shaping = 0.9;
  return std::pow(0.25, progress / shaping) *
         std::pow(0.1, std::max(0.0, progress - shaping) / (1 - shaping));
}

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
  const double first_temperature = cooling.first_temperature * mean_truck_cost();
  const double time_at_start = run.seconds_left();
  best_cost_ = record.cost();
  Random random(run.random().next());
  double next_offer = 0;
  for (std::int64_t moves = 0; moves < cooling.moves && !record.is_closed();) {
    double progress = static_cast<double>(moves) / static_cast<double>(cooling.moves);
    if (time_at_start < infinity) progress = std::max(progress, 1 - run.seconds_left() / time_at_start);
    if (progress >= next_offer) {
      next_offer += 1.0 / offers_in_a_run;
      if (!best_.empty()) record.offer(std::exchange(best_, {}));
    }
    if (run.interrupted() || run.gap_reached(record.cost(), record.bound())) break;
    const double temperature = first_temperature * share_of_first_temperature(progress);
    for (int move = 0; move < moves_at_one_temperature; ++move) try_move(temperature, random);
    moves += moves_at_one_temperature;
  }
  if (!best_.empty()) record.offer(std::exchange(best_, {}));
}

double Annealer::mean_truck_cost() const {
  double sum = 0;
  int used = 0;
  for (int a = 0; a < network_.arc_count(); ++a) {
    if (traffic_.arc(a).load == 0) continue;
    sum += traffic_.arc(a).cost;
    ++used;
  }
  return sum / used;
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

void Annealer::try_move(double temperature, Random& random) {
  const std::vector<int>& busy = traffic_.busy_slots();
  const int slot = busy[random.below(busy.size())];
  const int tree = slot / network_.terminal_count();
  const int start = slot % network_.terminal_count();
  const std::size_t first = network_.slot(tree, 0);
  const auto after = [&](int terminal) { return traffic_.arc(traffic_.next(first + terminal)).to; };
  int a = draw_exit(slot, traffic_.next(slot), random);
  if (a == none) return;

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
  if (seen_[at] != stamp_) return;  // a circle
  for (int i = start; i != at; i = after(i)) {
    change += traffic_.arc(traffic_.next(first + i)).price_change(-amount);
  }
  constexpr double hopeless = 12;  // temperatures
  if (change > 0 && (change > hopeless * temperature || change > -temperature * std::log(random.unit())))
    return;
  if (breaks_a_ban(tree, start)) return;

  traffic_.send(tree, start, at, -amount);
  for (const Step& step : detour_) traffic_.set_next(first + step.terminal, step.arc);
  traffic_.send(tree, start, at, amount);
  if (traffic_.cost() >= best_cost_ * (1 - tolerance::objective)) return;
  best_cost_ = traffic_.cost();
  best_ = traffic_.tables();
}

// Whether a commodity that passes the terminal may not take the detour.
bool Annealer::breaks_a_ban(int tree, int terminal) const {
  return std::ranges::any_of(banned_[tree], [&](int k) {
    if (std::ranges::all_of(detour_, [&](const Step& step) { return network_.permits(step.arc, k); })) {
      return false;
    }
    int at = network_.commodity(k).origin;
    while (at != terminal && at != network_.destination(k)) {
      at = traffic_.arc(traffic_.next(network_.slot(tree, at))).to;
    }
    return at == terminal;
  });
}

}  // namespace sheaf::network
