#include "sheaf/branching/learned/forest.hpp"

#include <algorithm>
#include <cstring>

namespace sheaf::learned {
namespace {

using Lanes [[gnu::vector_size(FeatureTable::lanes * sizeof(float))]] = float;

[[gnu::always_inline]] inline void add_trees_inline(std::span<const Tree> trees, const float* cells,
                                                    std::ptrdiff_t stride, int count, float* scores) {
  Lanes reached[1U << Tree::most_levels];  // the leaf that each lane comes to from each split
  for (const Tree& tree : trees) {
    const Split* const splits = tree.splits.data();
    const float* const leaves = tree.leaves.data();
    const int split_count = static_cast<int>(tree.splits.size());
    const int lowest = split_count / 2;  // the first split whose children are leaves
    for (int first = 0; first < count; first += FeatureTable::lanes) {
      Lanes values;
      reached[0] = Lanes{} + leaves[0];
      for (int k = lowest; k < split_count; ++k) {
        std::memcpy(&values, cells + splits[k].feature * stride + first, sizeof values);
        const float* const pair = leaves + 2 * (k - lowest);
        reached[k] = values < splits[k].threshold ? pair[0] - Lanes{} : pair[1] - Lanes{};
      }
      for (int k = lowest - 1; k >= 0; --k) {
        std::memcpy(&values, cells + splits[k].feature * stride + first, sizeof values);
        reached[k] = values < splits[k].threshold ? reached[2 * k + 1] : reached[2 * k + 2];
      }
      std::memcpy(&values, scores + first, sizeof values);
      values += reached[0];
      std::memcpy(scores + first, &values, sizeof values);
    }
  }
}

#ifdef __x86_64__
[[gnu::target("avx2")]] void add_trees_avx2(std::span<const Tree> trees, const float* cells,
                                            std::ptrdiff_t stride, int count, float* scores) {
  add_trees_inline(trees, cells, stride, count, scores);
}
#endif

// Not by target_clones, whose resolver runs before a sanitizer is ready.
void add_trees(std::span<const Tree> trees, const float* cells, std::ptrdiff_t stride, int count,
               float* scores) {
#ifdef __x86_64__
  if (__builtin_cpu_supports("avx2")) return add_trees_avx2(trees, cells, stride, count, scores);
#endif
  add_trees_inline(trees, cells, stride, count, scores);
}

}  // namespace

void Ranker::score(const FeatureTable& table, int count, std::vector<float>& scores) const {
  scores.assign(count + FeatureTable::lanes, base);
  add_trees(trees, table[0], table[1] - table[0], count, scores.data());
  scores.resize(count);
}

int best_of(std::span<const float> scores) {
  return static_cast<int>(std::max_element(scores.begin(), scores.end()) - scores.begin());
}

}  // namespace sheaf::learned
