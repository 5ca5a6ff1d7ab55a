#include "training/labels.hpp"

#include <algorithm>
#include <cmath>

namespace sheaf::training {

std::vector<float> labels_of(std::span<const float> scores, const Labelling& labelling) {
  std::vector<float> sorted(scores.begin(), scores.end());
  std::ranges::sort(sorted, std::greater<>());
  const std::ptrdiff_t close = std::ranges::count_if(
      sorted, [&](float score) { return score > labelling.closeness * sorted.front(); });
  const std::ptrdiff_t least = std::min<std::ptrdiff_t>(labelling.top, std::ssize(sorted) / 2);
  const double last_of_best = sorted[std::max<std::ptrdiff_t>({close, least, 1}) - 1];
  const double worst_rank = labelling.levels;
  const double step = (last_of_best - sorted.back()) / (worst_rank - 1);
  std::vector<float> labels;
  for (const float score : scores) {
    const double rank =
        score >= last_of_best ? 1 : std::min(worst_rank, 2 + std::floor((last_of_best - score) / step));
    labels.push_back(static_cast<float>(worst_rank - rank));
  }
  return labels;
}

}  // namespace sheaf::training
