#include "training/samples.hpp"

#include <algorithm>
#include <set>

namespace sheaf::training {

void SampleSet::add(const InstanceLabel& instance, Sample sample) {
  instances_.try_emplace(instance.digest, instance);
  sample.instance = instance.digest;
  if (++offered_ <= capacity_) {
    samples_.push_back(std::move(sample));
  } else if (const std::size_t place = random_.below(offered_); place < capacity_) {
    samples_[place] = std::move(sample);
  }
}

Samples SampleSet::all() const {
  Samples all;
  for (const Sample& sample : samples_) all.push_back(&sample);
  return all;
}

std::vector<InstanceLabel> SampleSet::instances() const {
  std::vector<InstanceLabel> labels;
  labels.reserve(instances_.size());
  for (const auto& [digest, label] : instances_) labels.push_back(label);
  return labels;
}

SampleSplit split_by_instance(const Samples& samples) {
  std::set<std::uint64_t> instances;
  for (const Sample* sample : samples) instances.insert(sample->instance);
  std::set<std::uint64_t> held_out;
  int position = 0;
  for (const std::uint64_t instance : instances) {
    if (position++ % 4 == 1) held_out.insert(instance);
  }
  SampleSplit split;
  for (const Sample* sample : samples)
    (held_out.contains(sample->instance) ? split.held_out : split.training).push_back(sample);
  return split;
}

void for_each_group(const Samples& samples, Target target, std::span<const int> features,
                    const GroupVisitor& visit) {
  std::vector<float> scores;
  FeatureTable pairs;
  for (const Sample* sample : samples) {
    scores.clear();
    for (const Probed& probed : target == Target::column ? sample->candidates : sample->pairs)
      scores.push_back(probed.score);
    if (scores.empty() || std::ranges::min(scores) == std::ranges::max(scores)) continue;
    if (target == Target::column) {
      visit(sample->columns, scores);
      continue;
    }
    pairs.resize(learned::feature_count(target), sample->interactions.entries());
    std::copy(sample->interactions[0], sample->interactions[learned::interaction_count], pairs[0]);
    learned::derive_pair_features(sample->columns, sample->members, features, pairs);
    visit(pairs, scores);
  }
}

}  // namespace sheaf::training
