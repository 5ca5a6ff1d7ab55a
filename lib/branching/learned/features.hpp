// What the rankers see of a candidate. sheaf-learning(7) defines each feature.
#pragma once
#include <bitset>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace sheaf::learned {

// The first 25 are f1 to f25 of Yang (2020), section 3.2.1.
enum class ColumnFeature {
  rows,
  cost,
  cost_per_coefficient,
  mean_coefficient,
  least_coefficient,
  greatest_coefficient,
  depth,
  node_gap,
  node_infeasibility,
  down_distance,
  up_distance,
  value_times_cost,
  up_pseudocost,
  down_pseudocost,
  pseudocost,
  binding_rows,
  branched,
  basic,
  up_gain,
  down_gain,
  mean_reduced_cost,
  mean_down_pseudocost,
  mean_up_pseudocost,
  mean_pseudocost,
  mean_value,
  down_estimate,
  up_estimate,
  estimate,
  blended_estimate,
  down_reach,
  up_reach,
  down_cost_reach,
  up_cost_reach,
  carried_cost,
  displaced_cost,
};
inline constexpr int column_feature_count = static_cast<int>(ColumnFeature::displaced_cost) + 1;

// Of the leading column and a partner together. The first 6 are f'1 to f'6 of section 3.2.2.
enum class Interaction {
  cost_difference,
  shared_rows,
  shared_binding_rows,
  sum_fraction,
  sum_above_one,
  alone,
  down_ratio,
  up_ratio,
  ratio,
  down_reach,
  up_reach,
  leader_down_reach,
  leader_up_reach,
  down_cost_reach,
  up_cost_reach,
  leader_down_cost_reach,
  leader_up_cost_reach,
  cost_ratio,
  reduced_cost,
  reduced_cost_reach,
};
inline constexpr int interaction_count = static_cast<int>(Interaction::reduced_cost_reach) + 1;

// What a ranker ranks. Its features are numbered: a column's as in ColumnFeature, and a pair's with the
// interactions first, then the partner's column features, then their products with the leader's.
enum class Target { column, pair };

inline constexpr int partner_feature(int column_feature) {
  return interaction_count + column_feature;
}

inline constexpr int product_feature(int column_feature) {
  return interaction_count + column_feature_count + column_feature;
}

inline constexpr int feature_count(Target target) {
  return target == Target::column ? column_feature_count : product_feature(column_feature_count);
}

std::string feature_name(Target target, int feature);
std::optional<int> find_feature(Target target, std::string_view name);

// What has to be computed for some rankers.
struct FeatureNeeds {
  std::bitset<column_feature_count> columns{};
  std::bitset<interaction_count> interactions{};

  static FeatureNeeds all() { return {~decltype(columns)(), ~decltype(interactions)()}; }
  void add(Target target, std::span<const int> features);

  // Whether any of them is needed.
  template <class... More>
  bool has(ColumnFeature feature, More... more) const {
    return columns[static_cast<int>(feature)] || (has(more) || ...);
  }
  template <class... More>
  bool has(Interaction feature, More... more) const {
    return interactions[static_cast<int>(feature)] || (has(more) || ...);
  }
};

// A line for each feature, with a finite number for each candidate. Lines are padded to whole vectors.
class FeatureTable {
public:
  static constexpr int lanes = 8;

  // What the lines held before is lost.
  void resize(int features, int entries) {
    entries_ = entries;
    stride_ = (entries + lanes - 1) / lanes * lanes;
    if (std::ssize(cells_) < features * stride_) cells_.resize(static_cast<std::size_t>(features) * stride_);
  }

  int entries() const { return entries_; }

  template <class Feature>
  float* operator[](Feature feature) {
    return cells_.data() + static_cast<int>(feature) * stride_;
  }
  template <class Feature>
  const float* operator[](Feature feature) const {
    return cells_.data() + static_cast<int>(feature) * stride_;
  }

private:
  std::vector<float> cells_;
  int entries_ = 0;
  int stride_ = 0;
};

// A number as a table holds it: NaN is 0, and the size is limited so that a product of two is a float still.
inline float tamed(double value) {
  constexpr double largest = 1e12;
  if (value >= -largest && value <= largest) return static_cast<float>(value);
  return static_cast<float>(value > 0 ? largest : value < 0 ? -largest : 0);
}

// Writes the values divided by the mean size of the first `count`, or as they are if that mean is zero.
void write_normalised(std::span<const double> values, int count, float* line);

// Fills those of `features` that are a partner's or a product. `members` are entries of `columns`: first the
// leader, which stands for branching on it alone, then its partners.
void derive_pair_features(const FeatureTable& columns, std::span<const int> members,
                          std::span<const int> features, FeatureTable& pairs);

}  // namespace sheaf::learned
