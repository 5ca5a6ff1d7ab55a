#include "training/trial.hpp"

#include <cmath>
#include <ctime>

namespace sheaf::training {
namespace {

class TimedRule final : public BranchingRule {
public:
  TimedRule(const Model& model, BranchingOptions options, Run::Clock::duration& spent) : spent_(spent) {
    const Run::Clock::time_point start = Run::Clock::now();
    options.custom = nullptr;
    rule_ = make_branching_rule(model, options);
    spent_ += Run::Clock::now() - start;
  }

  Branch choose(Node& node) override {
    const Run::Clock::time_point start = Run::Clock::now();
    Branch branch = rule_->choose(node);
    spent_ += Run::Clock::now() - start;
    return branch;
  }

  void observe(const SetRestriction& taken, double distance, double gain) override {
    rule_->observe(taken, distance, gain);
  }

private:
  std::unique_ptr<BranchingRule> rule_;
  Run::Clock::duration& spent_;
};

// The shifts keep trivial solves from counting as much as real ones.
double log_effort(const Trial& trial, Criterion criterion) {
  const double nodes = std::log(static_cast<double>(trial.solved.nodes) + 100);
  const double time = std::log(trial.seconds + 0.01);
  return criterion == Criterion::nodes ? nodes : criterion == Criterion::time ? time : (nodes + time) / 2;
}

double log_ratio(const Trial& a, const Trial& b, Criterion criterion) {
  const bool a_is_proven = a.solved.stop == Stop::done;
  const bool b_is_proven = b.solved.stop == Stop::done;
  if (a_is_proven && b_is_proven) return log_effort(a, criterion) - log_effort(b, criterion);
  constexpr double worth_of_proof = 1;
  if (a_is_proven || b_is_proven) return a_is_proven ? -worth_of_proof : worth_of_proof;
  constexpr double least_gap = 1e-6;
  return std::log((a.solved.gap + least_gap) / (b.solved.gap + least_gap));
}

}  // namespace

bool is_clearly_better(std::span<const Trial> challenger, std::span<const Trial> holder,
                       Criterion criterion) {
  if (challenger.empty()) return false;
  const auto count = static_cast<double>(challenger.size());
  double mean = 0;
  double mean_square = 0;
  for (std::size_t k = 0; k < challenger.size(); ++k) {
    const double ratio = log_ratio(challenger[k], holder[k], criterion);
    mean += ratio / count;
    mean_square += ratio * ratio / count;
  }
  const double error = std::sqrt(std::max(0.0, mean_square - mean * mean) / std::max(1.0, count - 1));
  constexpr double least_saving = 0.02;
  return mean < -std::max(error, least_saving);
}

Trial run_trial(const Instance& instance, Rule rule, const learned::Rankers& rankers,
                const SearchSettings& settings, const Monitor& monitor) {
  Run::Clock::duration in_rule{};
  BranchingOptions branching = settings.branching;
  branching.rule = rule;
  branching.rankers = std::make_shared<const learned::Rankers>(rankers);
  branching.custom = [&](const Model& model, const BranchingOptions& options) {
    return std::make_unique<TimedRule>(model, options, in_rule);
  };
  const std::clock_t start = std::clock();
  Run run = settings.new_run(monitor);
  const Solved solved = instance.solve(branching, run);
  monitor.check();
  return {solved, static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC,
          std::chrono::duration<double>(in_rule).count() / run.seconds()};
}

}  // namespace sheaf::training
