// The r-level ranking of Yang (2020), section 3.2.1: candidates with like scores should count as alike.
#pragma once
#include <span>
#include <vector>

namespace sheaf::training {

struct Labelling {
  int levels = 8;          // r
  int top = 2;             // t: so many get the best rank at least, but no more than half for this reason
  double closeness = 0.9;  // eta: and so do all above this share of the best score
};

// For each score, r less its rank, since XGBoost takes a larger label as better. Below the best rank, the
// range of the scores is cut into r - 1 equal parts. Equal scores get equal labels.
std::vector<float> labels_of(std::span<const float> scores, const Labelling& labelling);

}  // namespace sheaf::training
