// XGBoost, through its C API. Its failures throw std::runtime_error.
#pragma once
#include <memory>

#include "sheaf/branching/learned/forest.hpp"
#include "training/monitor.hpp"

namespace sheaf::training {

struct Boosting {
  int trees = 40;
  int depth = 3;
  double rate = 0.3;
  std::string method = "hist";
  std::string objective = "rank:pairwise";

  bool operator==(const Boosting&) const = default;
};

inline const std::vector<std::string> tree_methods{"hist", "approx", "exact"};
inline const std::vector<std::string> ranking_objectives{"rank:pairwise", "rank:ndcg", "rank:map"};

// Candidates in groups, with a row of `features` and a label for each.
struct RankingData {
  std::vector<int> features{};
  std::vector<float> rows{};
  std::vector<float> labels{};
  std::vector<unsigned> group_sizes{};
};

class Booster {
public:
  // Trains, on one thread so that the result is the same everywhere. There must be a group.
  Booster(const RankingData& data, const Boosting& boosting, const Monitor& monitor);

  learned::Ranker ranker() const;

  // XGBoost's own scores for the rows that it was trained on.
  std::vector<float> predictions() const;

  // For each feature of the data. `kind` is one of XGBoost's importance types.
  std::vector<double> importance(std::string_view kind) const;

private:
  using Handle = std::unique_ptr<void, int (*)(void*)>;

  std::vector<int> features_;
  Handle matrix_;
  Handle booster_;
};

}  // namespace sheaf::training
