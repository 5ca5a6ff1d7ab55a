#include "training/evaluate.hpp"

#include <fmt/core.h>

#include "sheaf/branching/rule_names.hpp"
#include "training/collect.hpp"

namespace sheaf::training {

void Evaluation::add(const Instance& instance, int samples, const SearchSettings& settings,
                     const Monitor& monitor) {
  Row row{instance.label.name, {}};
  for (const Rule rule : rules_) {
    monitor.progress(fmt::format("evaluate: {} under {}", row.instance, name_of(rule)));
    row.trials.push_back(run_trial(instance, rule, model_.rankers, settings, monitor));
  }
  if (!rules_.empty()) rows_.push_back(std::move(row));
  if (samples == 0) return;
  SearchSettings guided = settings;
  guided.branching.rankers = std::make_shared<const learned::Rankers>(model_.rankers);
  const Collected collected = collect(instance, guided, samples, monitor, [&](Sample sample) {
    samples_.add(instance.label, std::move(sample));
  });
  monitor.check();
  if (collected.samples == 0) monitor.warn(explain_no_samples(instance.label, collected.stop));
}

Evaluation::Total Evaluation::total(std::size_t rule) const {
  Total total;
  double in_rule = 0;
  for (const Row& row : rows_) {
    const Trial& trial = row.trials[rule];
    total.proven += trial.solved.stop == Stop::done ? 1 : 0;
    total.nodes += trial.solved.nodes;
    total.seconds += trial.seconds;
    in_rule += trial.rule_share * trial.seconds;
  }
  if (total.seconds > 0) total.rule_share = in_rule / total.seconds;
  return total;
}

Accuracy Evaluation::accuracy(Target target) const {
  return accuracy_of(model_.rankers[target], target, samples_.all(), model_.labelling);
}

}  // namespace sheaf::training
