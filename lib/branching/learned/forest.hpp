// Boosted regression trees, evaluated without XGBoost and equal to its predictions bit for bit.
//
// Following one path costs a mispredicted jump or a chain of dependent loads at each level. So trees are kept
// complete and shallow, and every split is applied to eight candidates at once, from the leaves up.
#pragma once
#include "sheaf/branching/learned/features.hpp"

namespace sheaf::learned {

struct Split {
  int feature = 0;
  float threshold = 0;  // what is below it goes left

  bool operator==(const Split&) const = default;
};

// With d levels it has 2^d - 1 splits and 2^d leaves. The children of node k are 2k + 1 and 2k + 2, where the
// leaves are numbered on from the splits.
struct Tree {
  static constexpr int most_levels = 8;

  std::vector<Split> splits;
  std::vector<float> leaves;

  bool operator==(const Tree&) const = default;
};

struct Ranker {
  std::vector<int> features{};  // all that the splits use
  float base = 0;
  std::vector<Tree> trees{};

  // Makes `scores` those of the table's first `count` entries. Higher is better.
  void score(const FeatureTable& table, int count, std::vector<float>& scores) const;

  bool operator==(const Ranker&) const = default;
};

// The position of the first of the highest.
int best_of(std::span<const float> scores);

// The child that is visited first: always the same side, or the one that the sum is nearer to.
enum class FirstChild { up, down, nearer };

struct Rankers {
  std::vector<std::string> problems{};  // those it was trained on: cover, pack, knapsack or mip
  Ranker columns{};
  Ranker pairs{};
  float margin = 0;  // by how much a pair must outscore the leading column alone
  FirstChild first = FirstChild::up;
  // In a search that began without a solution, a dive rounds up pairs while the cut-off is so many of its
  // steps away. 0 is never.
  int dive = 3;

  Ranker& operator[](Target target) { return target == Target::column ? columns : pairs; }
  const Ranker& operator[](Target target) const { return target == Target::column ? columns : pairs; }
  bool operator==(const Rankers&) const = default;
};

}  // namespace sheaf::learned
