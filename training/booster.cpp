#include "training/booster.hpp"

#include <fmt/core.h>
#include <xgboost/c_api.h>

#include <charconv>
#include <limits>

#include "sheaf/formats/result/json.hpp"

namespace sheaf::training {
namespace {

void require_success(int status) {
  if (status == 0) return;
  const std::string_view error = XGBGetLastError();
  throw std::runtime_error(fmt::format("XGBoost: {}", error.substr(0, error.find('\n'))));
}

template <class Number>
Number number_in(std::string_view word) {
  Number number = 0;
  if (word.empty() || std::from_chars(word.begin(), word.end(), number).ptr != word.end())
    throw std::runtime_error("XGBoost: its model has an unknown layout");
  return number;
}

// One of XGBoost's trees, which are parallel arrays. A leaf has no left child, and its value is its
// condition.
class SavedTree {
public:
  SavedTree(const Value& tree, std::span<const int> features) : tree_(tree), features_(features) {}

  learned::Tree completed() const {
    const std::size_t leaves = std::size_t{1} << levels_below(0);
    learned::Tree tree{std::vector<learned::Split>(leaves - 1), std::vector<float>(leaves)};
    copy(0, 0, tree);
    return tree;
  }

private:
  template <class Number>
  Number entry(std::string_view array, int node) const {
    const auto* const entries = tree_[array].as<Value::Array>();
    return number_in<Number>(entries != nullptr ? entries->at(node).word() : "");
  }

  int levels_below(int node) const {
    const int left = entry<int>("left_children", node);
    return left < 0 ? 0 : 1 + std::max(levels_below(left), levels_below(entry<int>("right_children", node)));
  }

  // A leaf that comes early is repeated on both sides, down to the last level.
  void copy(int node, std::size_t place, learned::Tree& tree) const {
    const auto condition = entry<float>("split_conditions", node);
    if (place >= tree.splits.size()) {
      tree.leaves[place - tree.splits.size()] = condition;
      return;
    }
    const int left = entry<int>("left_children", node);
    const bool is_leaf = left < 0;
    tree.splits[place] = {features_[is_leaf ? 0 : entry<int>("split_indices", node)],
                          is_leaf ? 0 : condition};
    copy(is_leaf ? node : left, 2 * place + 1, tree);
    copy(is_leaf ? node : entry<int>("right_children", node), 2 * place + 2, tree);
  }

  const Value& tree_;
  std::span<const int> features_;
};

}  // namespace

Booster::Booster(const RankingData& data, const Boosting& boosting, const Monitor& monitor)
    : features_(data.features), matrix_(nullptr, XGDMatrixFree), booster_(nullptr, XGBoosterFree) {
  require_success(XGBSetGlobalConfig(R"({"verbosity":0})"));
  DMatrixHandle matrix = nullptr;
  require_success(XGDMatrixCreateFromMat_omp(data.rows.data(), data.labels.size(), features_.size(),
                                             std::numeric_limits<float>::quiet_NaN(), &matrix, 1));
  matrix_.reset(matrix);
  require_success(XGDMatrixSetFloatInfo(matrix, "label", data.labels.data(), data.labels.size()));
  require_success(XGDMatrixSetUIntInfo(matrix, "group", data.group_sizes.data(), data.group_sizes.size()));
  BoosterHandle booster = nullptr;
  require_success(XGBoosterCreate(&matrix, 1, &booster));
  booster_.reset(booster);
  const auto set = [&](const char* name, const auto& value) {
    require_success(XGBoosterSetParam(booster, name, fmt::format("{}", value).c_str()));
  };
  set("nthread", 1);
  set("seed", 0);
  set("objective", boosting.objective);
  set("tree_method", boosting.method);
  set("max_depth", boosting.depth);
  set("eta", boosting.rate);
  for (int round = 0; round < boosting.trees; ++round) {
    monitor.check();
    require_success(XGBoosterUpdateOneIter(booster, round, matrix));
  }
}

learned::Ranker Booster::ranker() const {
  bst_ulong length = 0;
  const char* bytes = nullptr;
  require_success(XGBoosterSaveModelToBuffer(booster_.get(), R"({"format":"json"})", &length, &bytes));
  const Text text{.content = std::string(bytes, length), .file = "XGBoost"};
  std::string_view rest = text.content;
  const Value saved = take_json(text, rest);
  const Value& learner = saved["learner"];
  learned::Ranker ranker{features_, number_in<float>(learner["learner_model_param"]["base_score"].word())};
  const auto* const trees = learner["gradient_booster"]["model"]["trees"].as<Value::Array>();
  if (trees == nullptr) throw std::runtime_error("XGBoost: its model has no trees");
  for (const Value& tree : *trees) ranker.trees.push_back(SavedTree(tree, features_).completed());
  return ranker;
}

std::vector<float> Booster::predictions() const {
  bst_ulong count = 0;
  const float* scores = nullptr;
  require_success(XGBoosterPredict(booster_.get(), matrix_.get(), 0, 0, 0, &count, &scores));
  return {scores, scores + count};
}

std::vector<double> Booster::importance(std::string_view kind) const {
  bst_ulong count = 0;
  bst_ulong dimensions = 0;
  const char** names = nullptr;
  const bst_ulong* shape = nullptr;
  const float* scores = nullptr;
  const std::string request = fmt::format(R"({{"importance_type":"{}"}})", kind);
  require_success(
      XGBoosterFeatureScore(booster_.get(), request.c_str(), &count, &names, &dimensions, &shape, &scores));
  // Features are named f0, f1, ..., and those never split on are left out.
  std::vector<double> importance(features_.size());
  for (bst_ulong k = 0; k < count; ++k) importance.at(number_in<std::size_t>(names[k] + 1)) = scores[k];
  return importance;
}

}  // namespace sheaf::training
