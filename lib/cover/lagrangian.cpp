#include "sheaf/cover/lagrangian.hpp"

#include <algorithm>
#include <numeric>

namespace sheaf::cover {
namespace {

double sum_over(std::span<const int> indices, const double* values) {
  // Two chains of additions run side by side.
  double even = 0;
  double odd = 0;
  std::size_t k = 0;
  for (; k + 1 < indices.size(); k += 2) {
    even += values[indices[k]];
    odd += values[indices[k + 1]];
  }
  return even + odd + (k < indices.size() ? values[indices[k]] : 0);
}

// Unlike network::Volume, it takes a set number of cheap steps on a changing core. So its step starts long,
// adapts quickly and aims just ahead of the bound, and the averaging is fused with the pricing of the core.
class Volume {
public:
  explicit Volume(const Subproblem& problem)
      : problem_(problem), slope_(problem.row_count()), usage_(problem.column_count(), 0) {}

  const std::vector<double>& multipliers() const { return centre_; }
  const std::vector<double>& usage() const { return usage_; }
  double value() const { return value_; }

  // Drops the columns that have fallen out of use.
  void thin_core() {
    constexpr double in_use = 1e-3;
    std::erase_if(core_, [&](int j) {
      if (usage_[j] > in_use) return false;
      usage_[j] = 0;
      return true;
    });
  }

  void widen_core(std::vector<Fate> fates) {
    for (const int j : core_) fates[j] = Fate::keep;
    core_.clear();
    for (int j = 0; j < problem_.column_count(); ++j) {
      if (fates[j] == Fate::keep) core_.push_back(j);
    }
  }

  void go_on_from(const std::vector<double>& multipliers) {
    trial_ = centre_ = multipliers;
    value_ = relax(direction_.empty() ? 1 : 0);
    if (direction_.empty()) direction_ = slope_;
  }

  void step(double cutoff) {
    double norm = 0;
    for (std::size_t i = 0; i < centre_.size(); ++i) {
      if (centre_[i] > 0 || direction_[i] > 0) norm += direction_[i] * direction_[i];
    }
    // The target stays a little ahead, since the cut-off may lie far above the best bound there is.
    constexpr double ahead = 0.05;
    const double rise = ahead * std::max(std::abs(value_), ahead * cutoff);
    const double length = norm > 0 ? step_share_ * rise / norm : 0;
    for (std::size_t i = 0; i < centre_.size(); ++i)
      trial_[i] = std::max(0.0, centre_[i] + length * direction_[i]);

    const double value = relax(weight_);
    double agreement = 0;
    for (std::size_t i = 0; i < centre_.size(); ++i) {
      if (trial_[i] > 0) agreement += direction_[i] * slope_[i];
      direction_[i] += weight_ * (slope_[i] - direction_[i]);
    }
    adapt(value > value_, agreement >= 0);
    if (value <= value_) return;
    value_ = value;
    centre_.swap(trial_);
  }

private:
  // The core's bound at the trial point. Sets its subgradient, and gives its solution `weight` in the usage.
  double relax(double weight) {
    double value = std::accumulate(trial_.begin(), trial_.end(), 0.0);
    std::ranges::fill(slope_, 1);
    for (const int j : core_) {
      const double reduced = problem_.cost[j] - sum_over(problem_.columns[j], trial_.data());
      usage_[j] *= 1 - weight;
      if (reduced >= 0) continue;
      value += reduced;
      usage_[j] += weight;
      for (const int i : problem_.columns[j]) slope_[i] -= 1;
    }
    return value;
  }

  void adapt(bool improved, bool could_go_further) {
    constexpr int patience = 6;
    constexpr double least_weight = 0.01;
    if (improved) {
      failures_ = 0;
      if (could_go_further) step_share_ = std::min(2.0, 1.2 * step_share_);
    } else if (++failures_ % patience == 0) {
      step_share_ *= 0.66;
      weight_ = std::max(least_weight, 0.9 * weight_);
    }
  }

  const Subproblem& problem_;
  std::vector<double> centre_;
  std::vector<double> trial_;
  std::vector<double> slope_;
  std::vector<double> direction_;
  std::vector<double> usage_;
  std::vector<int> core_;
  double value_ = -infinity;
  double step_share_ = 0.3;
  double weight_ = 0.1;
  int failures_ = 0;
};

}  // namespace

std::vector<double> first_multipliers(const Subproblem& problem) {
  std::vector<double> multipliers(problem.row_count(), infinity);
  for (int j = 0; j < problem.column_count(); ++j) {
    const double share = problem.cost[j] / static_cast<double>(problem.columns[j].size());
    for (const int i : problem.columns[j]) multipliers[i] = std::min(multipliers[i], share);
  }
  return multipliers;
}

Lagrangian evaluate(const Subproblem& problem, std::vector<double> multipliers) {
  // A sum of k terms is off by at most k roundings. Each one here is pushed that far to the safe side.
  constexpr double rounding = 0x1p-52;
  Lagrangian result;
  result.reduced_costs.resize(problem.column_count());
  double losses = 0;
  int loss_count = 2;
  for (int j = 0; j < problem.column_count(); ++j) {
    const std::span<const int> rows = problem.columns[j];
    const double price = sum_over(rows, multipliers.data());
    const double error = rounding * (problem.cost[j] + price * static_cast<double>(rows.size() + 1));
    const double reduced = result.reduced_costs[j] = problem.cost[j] - price - error;
    losses += std::max(0.0, -reduced);
    loss_count += reduced < 0 ? 1 : 0;
  }
  const double gains = std::accumulate(multipliers.begin(), multipliers.end(), 0.0);
  result.bound = gains * (1 - rounding * (problem.row_count() + 2)) - losses * (1 + rounding * loss_count);
  result.multipliers = std::move(multipliers);
  return result;
}

Lagrangian ascend(const Subproblem& problem, std::vector<double> multipliers, const Ascent& ascent,
                  const Run& run) {
  Lagrangian best = evaluate(problem, std::move(multipliers));
  Volume volume(problem);
  volume.widen_core(core_of(problem, best.reduced_costs, core_columns_per_row));
  for (int round = 1; best.bound <= ascent.cutoff; ++round) {
    volume.go_on_from(best.multipliers);
    constexpr int steps_between_polls = 16;
    for (int step = 0; step < ascent.steps_per_round; ++step) {
      if (step % steps_between_polls == 0 && run.interrupted()) break;
      volume.step(ascent.cutoff);
    }
    Lagrangian priced = evaluate(problem, volume.multipliers());
    const double promised = volume.value() - best.bound;
    const bool last = round >= ascent.rounds || run.interrupted() ||
                      promised <= ascent.least_progress * (ascent.cutoff - best.bound);
    if (!last) {
      // A core that promised much more than it gave lacks columns, and must not lose any.
      if (priced.bound - best.bound > promised / 2) volume.thin_core();
      volume.widen_core(core_of(problem, priced.reduced_costs, core_columns_per_row));
    }
    if (priced.bound > best.bound) best = std::move(priced);
    if (last) break;
  }
  best.usage = volume.usage();
  return best;
}

std::vector<Fate> core_of(const Subproblem& problem, std::span<const double> reduced_costs, int per_row) {
  std::vector<Fate> fates(problem.column_count(), Fate::drop);
  std::vector<std::pair<double, int>> least;  // ascending
  for (int i = 0; i < problem.row_count(); ++i) {
    least.assign(per_row, {infinity, -1});
    double threshold = infinity;
    for (const int j : problem.rows[i]) {
      if (reduced_costs[j] >= threshold) continue;
      std::size_t place = least.size() - 1;
      for (; place > 0 && least[place - 1].first > reduced_costs[j]; --place) least[place] = least[place - 1];
      least[place] = {reduced_costs[j], j};
      threshold = least.back().first;
    }
    for (const auto& [reduced, j] : least) {
      if (j >= 0) fates[j] = Fate::keep;
    }
  }
  return fates;
}

std::vector<Fate> fixed_by(const Lagrangian& lagrangian, double cutoff) {
  const double room = cutoff - lagrangian.bound;
  std::vector<Fate> fates;
  fates.reserve(lagrangian.reduced_costs.size());
  for (const double reduced : lagrangian.reduced_costs) {
    if (std::abs(reduced) <= room) {
      fates.push_back(Fate::keep);
    } else {
      fates.push_back(reduced > 0 ? Fate::drop : Fate::take);
    }
  }
  return fates;
}

}  // namespace sheaf::cover
