// Diving (Berthold, 2006): round one column, propagate, solve the LP again, and so on to a solution. A
// rounding that fails is reversed; while there is no solution, so are the last few before it. Five rules for
// choosing the column take turns, within a share of the search's work.
#include <deque>

#include "sheaf/mip/locks.hpp"
#include "sheaf/mip/plugins.hpp"
#include "sheaf/search/domain.hpp"

namespace sheaf::mip {
namespace {

enum class DiveRule {
  upward,    // the column nearest to its ceiling goes there, which tends to settle the most others
  cheapest,  // the least cost for each row that it helps to fill
  fewest_locks,
  nearest,  // the column nearest to an integer
  guided,   // towards the incumbent
};
constexpr int dive_rule_count = 5;

struct DiveStep {
  int column = -1;
  double value = 0;
  bool up = false;
  double score = infinity;  // the least is taken
};

// The way that a dive did not go.
struct Fork {
  DiveStep step;
  std::size_t mark = 0;
  std::shared_ptr<const LpState> state;
};

class Diving final : public Heuristic {
public:
  explicit Diving(const Model& model) : domain_(model), locks_(count_locks(model)) {}

  bool search(Node& node) override {
    const double allowed =
        free_iterations + share(node) * (static_cast<double>(node.lp.iterations()) - spent_);
    if (node.depth > 0 && spent_ >= allowed) return false;
    const std::shared_ptr<const LpState> state = node.lp.save();
    const std::vector<double> start(node.values.begin(), node.values.end());
    // The root tries several rules if they are cheap.
    for (int tries = node.depth == 0 ? 3 : 1; tries > 0; --tries) {
      const std::int64_t before = node.lp.iterations();
      const double value = node.incumbent.value();
      dive(node, start, static_cast<DiveRule>(dives_++ % dive_rule_count));
      spent_ += static_cast<double>(node.lp.iterations() - before);
      if (node.incumbent.value() < value) ++successes_;
      if (spent_ >= allowed || node.objective > node.incumbent.cutoff()) break;
      if (tries > 1) node.lp.restore(*state);
    }
    return true;
  }

private:
  static constexpr double free_iterations = 1000;

  // Of the search's own iterations. It falls as dives fail.
  double share(const Node& node) const {
    constexpr double least = 0.02;
    constexpr double most = 0.3;
    if (node.incumbent.value() == infinity) return most;
    return std::clamp((1.0 + 3 * successes_) / (10.0 + dives_), least, most);
  }

  void dive(Node& node, std::span<const double> point, DiveRule rule) {
    domain_.load(node.lp);
    if (!domain_.propagate()) return;
    end_ = node.lp.iterations() + static_cast<std::int64_t>(free_iterations) + 2 * node.lp.iterations();
    const std::int64_t begin = node.lp.iterations();
    constexpr std::size_t deepest_retreat = 12;
    const std::size_t most_forks = node.incumbent.value() == infinity ? deepest_retreat : 1;
    std::deque<Fork> forks;
    // General integers may be rounded again and again.
    for (int steps = 2 * node.model.column_count() + 10; steps > 0; --steps) {
      const DiveStep step = choose(node, point, rule);
      if (step.column < 0) {
        node.incumbent.offer(point);
        return;
      }
      if (forks.size() == most_forks) forks.pop_front();
      forks.push_back({{step.column, step.value, !step.up}, domain_.mark(), node.lp.save()});
      if (!take(node, step) && !retreat(node, forks, begin)) return;
      point = node.lp.values();
    }
  }

  // Takes the last fork that leads on. Beyond the very last, the dive may go on for as long as it has lasted.
  bool retreat(Node& node, std::deque<Fork>& forks, std::int64_t begin) {
    while (!forks.empty()) {
      const Fork fork = std::move(forks.back());
      forks.pop_back();
      domain_.undo(fork.mark);
      node.lp.restore(*fork.state);
      if (take(node, fork.step)) return true;
      end_ = std::min(end_, 2 * node.lp.iterations() - begin);
    }
    return false;
  }

  bool take(Node& node, const DiveStep& step) {
    ++spent_;
    const std::size_t mark = domain_.mark();
    const Range side =
        step.up ? Range{std::ceil(step.value), infinity} : Range{-infinity, std::floor(step.value)};
    return node.lp.iterations() < end_ && !node.run.interrupted() && domain_.tighten(step.column, side) &&
           domain_.propagate() && domain_.store_since(mark, node.lp) &&
           node.lp.tighten(step.column, side.lower, side.upper) &&
           node.lp.solve(node.lp_limits(end_ - node.lp.iterations())) == LpStatus::optimal;
  }

  DiveStep choose(const Node& node, std::span<const double> point, DiveRule rule) const {
    DiveStep best;
    for (int j = 0; j < node.model.column_count(); ++j) {
      if (point[j] == 0 || !node.model.column(j).integer || is_integral(point[j])) continue;
      DiveStep step = rate(node, j, point[j], rule);
      // A column that can always be rounded one way is best left to the end.
      constexpr double last = 1e6;
      if (locks_[j].down == 0 || locks_[j].up == 0) step.score += last;
      if (best.column < 0 || step.score < best.score) best = step;
    }
    return best;
  }

  DiveStep rate(const Node& node, int column, double value, DiveRule rule) const {
    const double fraction = fractional_part(value);
    const auto towards = [&](bool up, double weight = 1, double base = 0) {
      return DiveStep{column, value, up, base + weight * (up ? 1 - fraction : fraction)};
    };
    const Locks& locks = locks_[column];
    const std::vector<double>& guide = node.incumbent.solution();
    const double cost = node.model.sense_sign() * node.model.column(column).cost;
    switch (rule) {
      case DiveRule::upward:
        return towards(true);
      case DiveRule::cheapest:
        return towards(cost >= 0, (std::abs(cost) + tolerance::feasibility) / (locks.down + locks.up + 1));
      case DiveRule::fewest_locks:
        return towards(locks.up == locks.down ? fraction > 0.5 : locks.up < locks.down, 1,
                       std::min(locks.down, locks.up));
      case DiveRule::guided:
        if (!guide.empty()) return towards(guide[column] > value);
        break;
      case DiveRule::nearest:
        break;
    }
    return towards(fraction > 0.5);
  }

  Domain domain_;
  std::vector<Locks> locks_;
  std::int64_t end_ = 0;  // the iteration count at which the current dive gives up
  double spent_ = 0;
  int dives_ = 0;
  int successes_ = 0;
};

}  // namespace

std::unique_ptr<Heuristic> make_diving(const Model& model) {
  return std::make_unique<Diving>(model);
}

}  // namespace sheaf::mip
