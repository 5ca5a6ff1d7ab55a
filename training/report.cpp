#include "training/report.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "sheaf/branching/rule_names.hpp"
#include "sheaf/formats/learned/layout.hpp"

namespace sheaf::training {
namespace {

using Cells = std::vector<std::string>;

// The first row holds the headings.
std::string aligned(const std::vector<Cells>& rows) {
  std::vector<std::size_t> widths(rows.front().size(), 3);
  for (const Cells& row : rows) {
    for (std::size_t k = 0; k < row.size(); ++k) widths[k] = std::max(widths[k], row[k].size());
  }
  std::string text;
  for (const Cells& row : rows) {
    text += fmt::format("| {:<{}} |", row[0], widths[0]);
    for (std::size_t k = 1; k < row.size(); ++k) text += fmt::format(" {:>{}} |", row[k], widths[k]);
    text += '\n';
    if (&row != &rows.front()) continue;
    for (std::size_t k = 0; k < row.size(); ++k)
      text +=
          fmt::format("{} {}{} |", k == 0 ? "|" : "", std::string(widths[k] - 1, '-'), k == 0 ? '-' : ':');
    text += '\n';
  }
  return text;
}

std::string percent(double share) {
  return fmt::format("{:.1f}%", 100 * share);
}

double saving(double own, double baseline) {
  return baseline > 0 ? 1 - own / baseline : 0;
}

std::string accuracy_table(const Evaluation& evaluation) {
  std::vector<Cells> rows{{"accuracy", "nodes", "top 1", "at random", "top 5", "at random", "ndcg"}};
  for (const Target target : learned::targets) {
    const Accuracy own = evaluation.accuracy(target);
    if (own.nodes == 0) continue;
    rows.push_back({std::string(learned::key_of(target)), std::to_string(own.nodes), percent(own.top1),
                    percent(own.random_top1), percent(own.top5), percent(own.random_top5),
                    fmt::format("{:.3f}", own.ndcg)});
  }
  return rows.size() > 1 ? aligned(rows) : "";
}

std::string effort_table(const Evaluation& evaluation, bool of_time) {
  const auto measure = [&](std::int64_t nodes, double seconds) {
    return of_time ? seconds : static_cast<double>(nodes);
  };
  const auto cell = [&](double effort, bool is_proven) {
    return fmt::format("{}{:.{}f}", is_proven ? "" : ">", effort, of_time ? 3 : 0);
  };
  std::vector<Cells> rows{{of_time ? "seconds" : "nodes"}};
  for (const Rule rule : evaluation.rules()) rows[0].emplace_back(name_of(rule));
  for (const auto& [instance, trials] : evaluation.rows()) {
    rows.push_back({instance});
    for (const Trial& trial : trials)
      rows.back().push_back(
          cell(measure(trial.solved.nodes, trial.seconds), trial.solved.stop == Stop::done));
  }
  Cells totals{"total"};
  Cells savings{"savings"};
  Cells shares{"in the rule"};
  const Evaluation::Total first = evaluation.total(0);
  for (std::size_t k = 0; k < evaluation.rules().size(); ++k) {
    const Evaluation::Total total = evaluation.total(k);
    const double effort = measure(total.nodes, total.seconds);
    totals.push_back(cell(effort, total.proven == std::ssize(evaluation.rows())));
    savings.push_back(k == 0 ? "-" : percent(saving(effort, measure(first.nodes, first.seconds))));
    shares.push_back(evaluation.rules()[k] == Rule::automatic ? "-" : percent(total.rule_share));
  }
  rows.insert(rows.end(), {totals, savings});
  if (of_time) rows.push_back(shares);
  return aligned(rows);
}

Value::Object rule_record(const Evaluation& evaluation, std::size_t rule) {
  const Evaluation::Total first = evaluation.total(0);
  const Evaluation::Total total = evaluation.total(rule);
  Value::Array instances;
  for (const auto& [name, trials] : evaluation.rows()) {
    instances.emplace_back(Value::Object{{"name", name},
                                         {"stop", to_string(trials[rule].solved.stop)},
                                         {"nodes", trials[rule].solved.nodes},
                                         {"seconds", rounded_value(trials[rule].seconds)}});
  }
  return {
      {"proven", total.proven},
      {"nodes", total.nodes},
      {"seconds", rounded_value(total.seconds)},
      {"node_savings",
       rounded_value(saving(static_cast<double>(total.nodes), static_cast<double>(first.nodes)))},
      {"time_savings", rounded_value(saving(total.seconds, first.seconds))},
      {"rule_share", evaluation.rules()[rule] == Rule::automatic ? Value() : rounded_value(total.rule_share)},
      {"instances", std::move(instances)}};
}

}  // namespace

std::string write_tables(const Evaluation& evaluation) {
  std::string text = accuracy_table(evaluation);
  if (evaluation.rows().empty()) return text;
  for (const bool of_time : {false, true})
    text += (text.empty() ? "" : "\n") + effort_table(evaluation, of_time);
  return text;
}

Value::Object to_record(const Evaluation& evaluation) {
  Value::Object record;
  for (const Target target : learned::targets) {
    const Accuracy own = evaluation.accuracy(target);
    const Value::Object figures{{"nodes", own.nodes},
                                {"top1", rounded_value(own.top1)},
                                {"top5", rounded_value(own.top5)},
                                {"random_top1", rounded_value(own.random_top1)},
                                {"random_top5", rounded_value(own.random_top5)},
                                {"ndcg", rounded_value(own.ndcg)}};
    record.push_back({std::string(learned::key_of(target)), own.nodes > 0 ? Value(figures) : Value()});
  }
  Value::Object rules;
  for (std::size_t k = 0; k < evaluation.rules().size() && !evaluation.rows().empty(); ++k)
    rules.push_back({std::string(name_of(evaluation.rules()[k])), rule_record(evaluation, k)});
  record.push_back({"rules", std::move(rules)});
  return record;
}

std::string write_card(const TrainedModel& model, std::string_view command) {
  std::vector<std::string> names;
  names.reserve(model.instances.size());
  for (const InstanceLabel& instance : model.instances) names.push_back(instance.name);
  std::ranges::sort(names);
  std::string text = fmt::format(
      "# Rankers for {}\n\nMade by `{}`, from {} nodes that strong branching scored.\n\n"
      "Training and tuning saw {} instance{}: {}.\n",
      fmt::join(model.rankers.problems, " and "), command, model.samples, names.size(),
      names.size() == 1 ? "" : "s", fmt::join(names, ", "));
  for (const Target target : learned::targets) {
    const learned::Ranker& ranker = model.rankers[target];
    const Boosting& boosting = model.notes_on(target).boosting;
    text += fmt::format("\n## The ranker of {}\n\n{} trees of depth {}, learning rate {}, `{}`, `{}`.",
                        learned::key_of(target), ranker.trees.size(), boosting.depth, boosting.rate,
                        boosting.method, boosting.objective);
    if (target == Target::column)
      text += fmt::format(" The {} child comes first.", learned::word_of(model.rankers.first));
    if (target == Target::pair) text += fmt::format(" A pair must win by {:.3}.", model.rankers.margin);
    if (target == Target::pair && model.rankers.dive > 0)
      text += fmt::format(" Without a first solution, dives take pairs up to {} steps before the cut-off.",
                          model.rankers.dive);
    text += " Its features:\n\n";
    for (const int feature : ranker.features)
      text += fmt::format("- {}\n", learned::feature_name(target, feature));
  }
  return text;
}

}  // namespace sheaf::training
