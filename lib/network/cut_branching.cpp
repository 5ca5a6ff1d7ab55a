#include "sheaf/network/cut_branching.hpp"

#include "sheaf/network/cuts/terminal_sets.hpp"

namespace sheaf::network {
namespace {

constexpr int most_enrolled_cuts = 200;
constexpr int cuts_enrolled_at_a_node = 20;
constexpr int deepest_enrolment = 2;
constexpr int trusted_observations = 2;
constexpr int fruitless_probes = 6;
constexpr std::int64_t iterations_of_a_probe = 50;
constexpr std::int64_t unearned_probe_iterations = 5'000;

}  // namespace

CutBranching::CutBranching(const Variables& variables, const Model& model, bool across_cuts)
    : variables_(variables),
      across_cuts_(across_cuts),
      most_sets_(variables.network().arc_count() + 2 * variables.network().terminal_count() +
                 most_enrolled_cuts),
      costs_(most_sets_),
      routing_rule_(model) {
  const Network& network = variables.network();
  for (int a = 0; a < network.arc_count(); ++a) enrol({a});
  for (int i = 0; across_cuts && i < network.terminal_count(); ++i) {
    enrol({network.leaving(i).begin(), network.leaving(i).end()});
    enrol({network.entering(i).begin(), network.entering(i).end()});
  }
}

// An arc's number is also that of its column of trucks.
void CutBranching::enrol(std::vector<int> arcs) {
  std::erase_if(arcs, [&](int a) { return variables_.routes().users(a).empty(); });
  if (arcs.empty() || sets_.size() == most_sets_) return;
  if (set_numbers_.emplace(arcs, sets_.size()).second) sets_.push_back(arcs);
}

void CutBranching::enrol_tight_cuts(Node& node) {
  const Network& network = variables_.network();
  int enrolled = 0;
  for (const TerminalSet& inside :
       tight_terminal_sets(network, node.values, 1, most_enrolled_cuts, node.run)) {
    Crossing crossing(network, inside);
    double trucks = 0;
    for (const int a : crossing.arcs) trucks += node.values[Variables::n(a)];
    if (is_integral(trucks)) continue;
    enrol(std::move(crossing.arcs));
    if (++enrolled == cuts_enrolled_at_a_node) return;
  }
}

std::vector<CutBranching::Candidate> CutBranching::ranked_candidates(const Node& node) const {
  std::vector<Candidate> candidates;
  const double scale = objective_scale(node);
  for (int set = 0; set < sets_.size(); ++set) {
    double trucks = 0;
    for (const int a : sets_[set]) trucks += node.values[Variables::n(a)];
    const double fraction = fractional_part(trucks);
    if (std::min(fraction, 1 - fraction) <= tolerance::integrality * static_cast<double>(sets_[set].size())) {
      continue;
    }
    const Gains gains{costs_.rate(set, Side::down) * fraction / scale,
                      costs_.rate(set, Side::up) * (1 - fraction) / scale};
    candidates.push_back({set, fraction, product_score(gains)});
  }
  std::ranges::stable_sort(candidates, std::greater{}, &Candidate::score);
  return candidates;
}

Branch CutBranching::choose(Node& node) {
  if (across_cuts_ && node.depth <= deepest_enrolment) enrol_tight_cuts(node);
  ProbedBranch best;
  int failures = 0;
  for (const Candidate& candidate : ranked_candidates(node)) {
    const bool may_probe =
        2 * probe_iterations_ <= unearned_probe_iterations + node.lp.iterations() && !node.run.interrupted();
    const std::span<const int> arcs = sets_[candidate.set];
    ProbedBranch tried = may_probe && costs_.observations(candidate.set) < trusted_observations
                             ? probe(node, candidate)
                             : ProbedBranch{branch_on(node, {arcs.begin(), arcs.end()}), {}, candidate.score};
    if (tried.branch.hopeless) return tried.branch;
    if (tried.score > best.score) {
      best = std::move(tried);
      failures = 0;
    } else if (++failures == fruitless_probes) {
      break;
    }
  }
  return best.branch.columns.empty() ? routing_rule_.choose(node) : best.branch;
}

ProbedBranch CutBranching::probe(Node& node, const Candidate& candidate) {
  const std::span<const int> arcs = sets_[candidate.set];
  const std::int64_t before = node.lp.iterations();
  ProbedBranch probed =
      probe_branch(node, branch_on(node, {arcs.begin(), arcs.end()}), iterations_of_a_probe);
  probe_iterations_ += node.lp.iterations() - before;
  learn(candidate.set, Side::down, candidate.fraction, probed.gains.down * objective_scale(node));
  learn(candidate.set, Side::up, 1 - candidate.fraction, probed.gains.up * objective_scale(node));
  return probed;
}

void CutBranching::learn(int set, Side side, double distance, double gain) {
  if (gain < infinity) costs_.record({{&set, 1}, 0, side}, distance, gain);
}

void CutBranching::observe(const SetRestriction& taken, double distance, double gain) {
  const auto known = set_numbers_.find({taken.columns.begin(), taken.columns.end()});
  if (known != set_numbers_.end()) {
    learn(known->second, taken.side, distance, gain);
  } else {
    routing_rule_.observe(taken, distance, gain);
  }
}

}  // namespace sheaf::network
