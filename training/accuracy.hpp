// How well a ranker agrees with the probes.
#pragma once
#include "sheaf/branching/learned/forest.hpp"
#include "training/labels.hpp"
#include "training/samples.hpp"

namespace sheaf::training {

// Means over the nodes whose scores are not all equal. A pick is in the top k if fewer than k score higher.
struct Accuracy {
  int nodes = 0;
  double top1 = 0;
  double top5 = 0;
  double random_top1 = 0;  // of a candidate drawn at random
  double random_top5 = 0;
  double ndcg = 0;  // over the ranker's first five
};

Accuracy accuracy_of(const learned::Ranker& ranker, Target target, const Samples& samples,
                     const Labelling& labelling);

}  // namespace sheaf::training
