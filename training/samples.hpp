// What strong branching found at some nodes, and what the rankers would have seen there.
#pragma once
#include <cstdint>
#include <functional>
#include <map>
#include <string>

#include "sheaf/branching/learned/features.hpp"
#include "sheaf/core/random.hpp"

namespace sheaf::training {

using learned::FeatureTable;
using learned::Target;

struct InstanceLabel {
  std::string name;
  std::string problem;       // cover, pack, knapsack or mip
  std::uint64_t digest = 0;  // tells instances apart, since names may repeat
};

// A branch's score, and the gains of its sides as shares of the distance to the cut-off if there is one.
struct Probed {
  float score = 0;
  float down = 0;
  float up = 0;
};

struct Sample {
  std::uint64_t instance = 0;
  FeatureTable columns{};
  std::vector<Probed> candidates{};  // the first entries of `columns`
  std::vector<int> members{};        // entries of `columns`: the leader, then its partners
  FeatureTable interactions{};       // an entry for each member
  std::vector<Probed> pairs{};       // likewise
};

using Samples = std::vector<const Sample*>;

// Keeps all that is added up to its capacity, and from then on a fair draw.
class SampleSet {
public:
  explicit SampleSet(std::size_t capacity) : capacity_(capacity) {}

  void add(const InstanceLabel& instance, Sample sample);

  Samples all() const;
  std::vector<InstanceLabel> instances() const;

private:
  std::size_t capacity_;
  std::size_t offered_ = 0;
  Random random_{0};
  std::vector<Sample> samples_;
  std::map<std::uint64_t, InstanceLabel> instances_;
};

struct SampleSplit {
  Samples training;
  Samples held_out;
};

// Holds out the samples of a quarter of the instances: nodes of one tree are too alike to judge each other.
// Nothing is held out of a single instance.
SampleSplit split_by_instance(const Samples& samples);

// Visits the candidates of each sample that has something to teach about the target, which takes two
// different scores. The table holds `features` at least, and may have further entries.
using GroupVisitor = std::function<void(const FeatureTable&, std::span<const float> scores)>;
void for_each_group(const Samples& samples, Target target, std::span<const int> features,
                    const GroupVisitor& visit);

}  // namespace sheaf::training
