#include "sheaf/equipment/dive.hpp"

#include <algorithm>
#include <cmath>

namespace sheaf::equipment {
namespace {

constexpr double rounded_share = 0.1;      // of the fractional lanes, at each step
constexpr double hurried_share = 0.3;      // once the time limit is near
constexpr double settled_distance = 0.05;  // a lane this near to whole numbers needs no decision
constexpr double distance_noise = 0.1;     // so that no two dives take the lanes in the same order
constexpr double target_tolerance = 1e-3;

// A step's relaxation gets the usual rounds unless its error is small sooner, and more while it is large.
constexpr int usual_rounds = 4;
constexpr int most_rounds = 12;
constexpr double small_error = 0.5;
constexpr double large_error_per_lane = 0.02;  // that is fractional

// After roundings the prices must be quick to move, however still they stood before.
constexpr double step_ratio_in_dive = 0.5;

// Roundings with this share of the highest reduced cost are taken back for sure, and the others by chance.
constexpr double sure_blame = 0.6;
constexpr int retreats_per_raise = 2;

class Dive {
public:
  Dive(const Problem& problem, const Aim& aim, Point optimum, Run& run)
      : problem_(problem), aim_(aim), point_(std::move(optimum)), run_(run), fixed_(problem.options.size()) {}

  std::optional<Amounts> run(const DiveOptions& options) {
    constexpr int most_idle_steps = 10;  // with nothing to round, and yet an error
    target_ = options.target;
    int retreats = options.retreats;
    for (int idle_steps = 0; !run_.interrupted();) {
      if (!round_some_lanes() && (error_ <= small_error || ++idle_steps > most_idle_steps)) break;
      while (!solve_within_target() && !run_.interrupted() && !is_hurried()) {
        if (retreats-- > 0) {
          take_back_culprits();
          continue;
        }
        target_ += 1 + (target_ - options.target) / 16;
        retreats = retreats_per_raise;
        if (target_ > options.highest_target) return std::nullopt;
      }
    }
    return rounded(problem_, point_);
  }

private:
  // Any finished dive is far better than the rounding of all that an interrupted one has left.
  bool is_hurried() const { return run_.seconds_left() < run_.seconds() / 3; }

  // False if no lane is fractional.
  bool round_some_lanes() {
    Amounts nearest(problem_.options.size());
    std::vector<std::pair<double, int>> lanes;
    for (int lane = 0; lane < problem_.lane_count(); ++lane) {
      const double distance = round_lane(problem_, lane, point_, nearest);
      if (distance > settled_distance)
        lanes.emplace_back(distance + distance_noise * run_.random().unit(), lane);
    }
    fractional_ = static_cast<double>(lanes.size());
    std::sort(lanes.begin(), lanes.end());
    lanes.resize(
        static_cast<std::size_t>(std::ceil((is_hurried() ? hurried_share : rounded_share) * fractional_)));
    for (const auto& [distance, lane] : lanes) {
      for (const int option : problem_.options_of(lane)) fixed_[option] = nearest[option];
    }
    return !lanes.empty();
  }

  void take_back_culprits() {
    const Prices prices(problem_, aim_.stage, point_.prices);
    std::vector<double> blame(problem_.counts.size());
    double highest = 0;
    for (int lane = 0; lane < problem_.lane_count(); ++lane) {
      for (const int option : problem_.options_of(lane)) {
        if (fixed_[option] > 0)
          blame[lane] = std::max(blame[lane], static_cast<double>(prices.reduced_cost(option)));
      }
      highest = std::max(highest, blame[lane]);
    }
    for (int lane = 0; lane < problem_.lane_count(); ++lane) {
      if (blame[lane] == 0 || !run_.random().chance(blame[lane] / (sure_blame * highest))) continue;
      for (const int option : problem_.options_of(lane)) fixed_[option] = 0;
    }
  }

  bool solve_within_target() {
    const Restriction restriction(problem_, fixed_, std::vector<bool>(fixed_.size(), true));
    point_.step_ratio = step_ratio_in_dive;
    Relaxation relaxation(restriction.problem(), aim_, point_within(restriction, point_));
    const auto is_within = [&] {
      return relaxation.dual_value() <= static_cast<double>(target_) + target_tolerance;
    };
    const auto tolerated_error = [&] {
      return small_error + (relaxation.rounds() < usual_rounds ? 0 : large_error_per_lane * fractional_);
    };
    do {
      relaxation.advance();
    } while ((is_within() || is_hurried()) && relaxation.error() > tolerated_error() &&
             relaxation.rounds() < (is_hurried() ? usual_rounds : most_rounds) && !run_.interrupted());
    error_ = relaxation.error();
    take_over(restriction.rest(), relaxation.point());
    return is_within();
  }

  void take_over(const Subproblem& rest, const Point& reached) {
    point_.amounts.assign(fixed_.begin(), fixed_.end());
    for (std::size_t i = 0; i < rest.options.size(); ++i)
      point_.amounts[rest.options[i]] = reached.amounts[i];
    for (std::size_t i = 0; i < rest.balances.size(); ++i)
      point_.prices[rest.balances[i]] = reached.prices[i];
    point_.weight = reached.weight;
  }

  const Problem& problem_;
  Aim aim_;
  Point point_;
  Run& run_;
  Amounts fixed_;  // all loads of each lane that has been rounded
  Count target_ = 0;
  double fractional_ = 0;
  double error_ = 0;
};

}  // namespace

std::optional<Amounts> dive(const Problem& problem, const Aim& aim, const Point& optimum,
                            const DiveOptions& options, Run& run) {
  return Dive(problem, aim, optimum, run).run(options);
}

}  // namespace sheaf::equipment
