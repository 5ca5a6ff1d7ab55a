#include <fmt/format.h>

#include <algorithm>

#include "sheaf/formats/learned/layout.hpp"
#include "sheaf/formats/learned/model_file.hpp"
#include "sheaf/formats/result/write.hpp"

namespace sheaf::learned {
namespace {

std::string tree_line(const Tree& tree, const std::vector<int>& features) {
  std::vector<std::ptrdiff_t> positions;
  std::vector<float> thresholds;
  for (const Split& split : tree.splits) {
    positions.push_back(std::ranges::find(features, split.feature) - features.begin());
    thresholds.push_back(split.threshold);
  }
  return fmt::format(R"({{"features":[{}],"thresholds":[{}],"leaves":[{}]}})", fmt::join(positions, ","),
                     fmt::join(thresholds, ","), fmt::join(tree.leaves, ","));
}

std::string ranker_lines(const Ranker& ranker, Target target) {
  Value::Array names;
  for (const int feature : ranker.features) names.emplace_back(feature_name(target, feature));
  std::string trees;
  for (const Tree& tree : ranker.trees)
    trees += (trees.empty() ? "\n  " : ",\n  ") + tree_line(tree, ranker.features);
  return fmt::format("\"{}\":{{\"features\":{},\"base\":{},\"trees\":[{}]}}", key_of(target),
                     to_json(std::move(names)), ranker.base, trees);
}

}  // namespace

std::string write_model_file(const ModelFile& model) {
  const Rankers& rankers = model.rankers;
  return fmt::format(
      "{{\"format\":\"{}\",\"version\":{},\"problems\":{},\"margin\":{},\"first\":\"{}\",\"dive\":{},\n{},\n{"
      "},\n\"card\":{}}}\n",
      model_format, model_version, to_json(Value::Array(rankers.problems.begin(), rankers.problems.end())),
      rankers.margin, word_of(rankers.first), rankers.dive, ranker_lines(rankers.columns, Target::column),
      ranker_lines(rankers.pairs, Target::pair), to_json(model.card));
}

}  // namespace sheaf::learned
