#include "training/accuracy.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace sheaf::training {
namespace {

constexpr std::size_t shortlist = 5;

// Of equals the earlier comes first, as in the rule.
std::vector<int> best_first(std::span<const float> scores) {
  std::vector<int> order(scores.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, [&](int a, int b) { return scores[a] > scores[b]; });
  return order;
}

double discounted_gain(std::span<const float> labels, std::span<const int> order) {
  double sum = 0;
  for (std::size_t k = 0; k < std::min(shortlist, order.size()); ++k)
    sum += (std::exp2(labels[order[k]]) - 1) / std::log2(static_cast<double>(k) + 2);
  return sum;
}

}  // namespace

Accuracy accuracy_of(const learned::Ranker& ranker, Target target, const Samples& samples,
                     const Labelling& labelling) {
  Accuracy sum;
  std::vector<float> predicted;
  for_each_group(
      samples, target, ranker.features, [&](const FeatureTable& table, std::span<const float> scores) {
        ranker.score(table, static_cast<int>(scores.size()), predicted);
        const std::vector<int> order = best_first(predicted);
        const std::vector<int> truth = best_first(scores);
        const auto count_top = [&](std::size_t k, double& picked, double& random) {
          const float least = scores[truth[std::min(k, truth.size()) - 1]];
          const auto in_top = std::ranges::count_if(scores, [&](float score) { return score >= least; });
          picked += scores[order.front()] >= least ? 1 : 0;
          random += static_cast<double>(in_top) / static_cast<double>(scores.size());
        };
        count_top(1, sum.top1, sum.random_top1);
        count_top(shortlist, sum.top5, sum.random_top5);
        const std::vector<float> labels = labels_of(scores, labelling);
        sum.ndcg += discounted_gain(labels, order) / discounted_gain(labels, truth);
        ++sum.nodes;
      });
  for (double* mean : {&sum.top1, &sum.top5, &sum.random_top1, &sum.random_top5, &sum.ndcg})
    *mean /= std::max(1, sum.nodes);
  return sum;
}

}  // namespace sheaf::training
