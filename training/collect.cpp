#include "training/collect.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "sheaf/branching/learned/rule.hpp"

namespace sheaf::training {
namespace {

// Ends a search from inside its rule.
class EnoughSamples : public std::exception {};

class Collector final : public BranchingRule {
public:
  Collector(const Model& model, const BranchingOptions& options, std::function<int(Sample)> sink)
      : options_(options),
        without_guide_(model),
        describer_(model, learned::FeatureNeeds::all()),
        sink_(std::move(sink)) {
    if (options.rankers) guide_.emplace(model, options);
  }

  Branch choose(Node& node) override {
    describer_.history().note_node(node);
    Branch branch = guide_ ? guide_->choose(node) : without_guide_.choose(node);
    if (to_skip_-- == 0) {
      const Branch best = take_sample(node, branch.columns.front());
      if (!guide_) branch = best;
    }
    describer_.history().note_branch(branch);
    return branch;
  }

  void observe(const SetRestriction& taken, double distance, double gain) override {
    describer_.history().note_gain(taken, distance, gain);
    guide_ ? guide_->observe(taken, distance, gain) : without_guide_.observe(taken, distance, gain);
  }

private:
  // Returns the best of the branches probed.
  Branch take_sample(Node& node, int guided_column) {
    const learned::Field field(node, options_.candidates, true);
    Sample sample{.columns = describer_.describe_columns(node, field.columns, field.candidates)};
    best_ = {};
    for (int k = 0; k < field.candidates; ++k) sample.candidates.push_back(probe(node, {field.columns[k]}));

    const int column = guide_ ? guided_column : best_.branch.columns.front();
    const int leader = static_cast<int>(std::ranges::find(field.columns, column) - field.columns.begin());
    std::vector<float> scores(field.candidates);
    std::ranges::transform(sample.candidates, scores.begin(), &Probed::score);
    field.find_members(node, leader, guide_ ? guide_->column_scores() : scores, sample.members);
    const FeatureTable& pairs = describer_.describe_pairs(node, sample.members);
    sample.interactions.resize(learned::interaction_count, pairs.entries());
    std::copy(pairs[0], pairs[learned::interaction_count], sample.interactions[0]);
    for (const int member : sample.members) {
      sample.pairs.push_back(member == leader ? sample.candidates[leader]
                                              : probe(node, {column, field.columns[member]}));
    }
    constexpr int samples_per_stride = 10;
    if (!node.run.interrupted()) to_skip_ = sink_(std::move(sample)) / samples_per_stride;
    return {best_.branch.columns, best_.branch.threshold, first_side(best_.branch, best_.gains)};
  }

  Probed probe(Node& node, std::vector<int> set) {
    constexpr int most_iterations = 500;
    if (best_.score >= 0 && node.run.interrupted()) return {};
    ProbedBranch probed = probe_branch(node, branch_on(node, std::move(set)), most_iterations);
    probed.score = set_score(node, probed, options_.alpha, options_.down_is_freer);
    if (probed.score > best_.score) best_ = probed;
    const double per_room = learned::inverse_room(node);
    const double unit = per_room > 0 ? per_room * objective_scale(node) : 1;
    return {learned::tamed(probed.score), learned::tamed(probed.gains.down * unit),
            learned::tamed(probed.gains.up * unit)};
  }

  BranchingOptions options_;
  std::optional<learned::LearnedRule> guide_;
  PseudocostRule without_guide_;
  learned::Describer describer_;
  std::function<int(Sample)> sink_;  // returns the number of samples so far
  int to_skip_ = 0;
  ProbedBranch best_;
};

}  // namespace

Collected collect(const Instance& instance, const SearchSettings& settings, int most, const Monitor& monitor,
                  const std::function<void(Sample)>& sink) {
  Collected collected;
  const auto keep = [&](Sample sample) {
    sink(std::move(sample));
    if (++collected.samples >= most) throw EnoughSamples();
    if (collected.samples % 10 == 0)
      monitor.progress(
          fmt::format("collect: {} has given {} samples", instance.label.name, collected.samples));
    return collected.samples;
  };
  BranchingOptions branching = settings.branching;
  branching.rule = Rule::learned_gsb;
  branching.custom = [&](const Model& model, const BranchingOptions& options) {
    return std::make_unique<Collector>(model, options, keep);
  };
  Run run = settings.new_run(monitor);
  try {
    collected.stop = instance.solve(branching, run).stop;
  } catch (const EnoughSamples&) {
    collected.stop = Stop::nodes;
  }
  return collected;
}

std::string explain_no_samples(const InstanceLabel& instance, Stop stop) {
  return fmt::format("{} gives no sample: {}", instance.name,
                     stop == Stop::done ? "it is solved without branching"
                                        : fmt::format("its search stopped first ({})", to_string(stop)));
}

}  // namespace sheaf::training
