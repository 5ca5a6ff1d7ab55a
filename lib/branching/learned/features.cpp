#include "sheaf/branching/learned/features.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace sheaf::learned {
namespace {

// Model and sample files hold these names. A new one goes last, so that older samples have the first ones.
// clang-format off
constexpr std::array<std::string_view, column_feature_count> column_feature_names{
    "rows", "cost", "cost-per-coefficient", "mean-coefficient", "least-coefficient", "greatest-coefficient",
    "depth", "node-gap", "node-infeasibility",
    "down-distance", "up-distance", "value-times-cost", "up-pseudocost", "down-pseudocost", "pseudocost",
    "binding-rows",
    "branched", "basic", "up-gain", "down-gain", "mean-reduced-cost", "mean-down-pseudocost",
    "mean-up-pseudocost", "mean-pseudocost", "mean-value",
    "down-estimate", "up-estimate", "estimate", "blended-estimate", "down-reach", "up-reach",
    "down-cost-reach", "up-cost-reach", "carried-cost", "displaced-cost"};

constexpr std::array<std::string_view, interaction_count> interaction_names{
    "cost-difference", "shared-rows", "shared-binding-rows", "sum-fraction", "sum-above-one", "alone",
    "down-ratio", "up-ratio", "ratio",
    "pair-down-reach", "pair-up-reach", "leader-down-reach", "leader-up-reach",
    "pair-down-cost-reach", "pair-up-cost-reach", "leader-down-cost-reach", "leader-up-cost-reach",
    "cost-ratio", "reduced-cost", "reduced-cost-reach"};
// clang-format on

// The column feature behind a pair feature that is no interaction.
int source_of(int pair_feature) {
  return (pair_feature - interaction_count) % column_feature_count;
}

}  // namespace

std::string feature_name(Target target, int feature) {
  if (target == Target::column) return std::string(column_feature_names[feature]);
  if (feature < interaction_count) return std::string(interaction_names[feature]);
  return (feature < product_feature(0) ? "partner." : "product.") +
         std::string(column_feature_names[source_of(feature)]);
}

std::optional<int> find_feature(Target target, std::string_view name) {
  for (int feature = 0; feature < feature_count(target); ++feature) {
    if (feature_name(target, feature) == name) return feature;
  }
  return std::nullopt;
}

void FeatureNeeds::add(Target target, std::span<const int> features) {
  for (const int feature : features) {
    if (target == Target::column) {
      columns.set(feature);
    } else if (feature < interaction_count) {
      interactions.set(feature);
    } else {
      columns.set(source_of(feature));
    }
  }
}

void write_normalised(std::span<const double> values, int count, float* line) {
  double sum = 0;
  for (const double value : values.first(count)) sum += std::abs(value);
  const double factor = sum > 0 ? count / sum : 1;
  for (const double value : values) *line++ = tamed(value * factor);
}

void derive_pair_features(const FeatureTable& columns, std::span<const int> members,
                          std::span<const int> features, FeatureTable& pairs) {
  for (const int feature : features) {
    if (feature < interaction_count) continue;
    const float* const source = columns[source_of(feature)];
    const bool is_product = feature >= product_feature(0);
    const float factor = is_product ? source[members[0]] : 1;
    float* const line = pairs[feature];
    for (std::size_t k = 0; k < members.size(); ++k) line[k] = factor * source[members[k]];
    if (is_product) line[0] = 0;
  }
}

}  // namespace sheaf::learned
