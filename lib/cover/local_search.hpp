// Local search with row weights, after Gao, Yao, Weise and Li (2015).
//
// It keeps a set of columns that costs less than the best cover and tries to make it cover. A step adds the
// best column of a random uncovered row, drops the columns that are missed least until the set is cheap
// enough again, and makes each row that is still uncovered weigh more.
#pragma once
#include "sheaf/cover/record.hpp"

namespace sheaf::cover {

class LocalSearch {
public:
  // `start` need not be a cover.
  LocalSearch(Subproblem problem, std::span<const int> start);

  // Goes on from where it was, for about `work` visits of a non-zero. Returns whether the record improved.
  bool search(Record& record, std::int64_t work, Run& run);

private:
  struct RowState {
    int weight = 1;
    int times_covered = 0;
    int coverers = 0;  // their exclusive or, which names the column when there is only one
    int place = 0;     // in uncovered_
  };

  void step(double cutoff, Random& random);
  void add(int column);
  void remove(std::size_t place);
  int best_to_add(int row, Random& random) const;
  std::size_t best_to_remove(int spared) const;
  void change_gains(int row, int change);
  void halve_weights();

  Subproblem problem_;
  std::vector<RowState> rows_;
  std::vector<int> gain_;  // for a column outside the set: the weight of its uncovered rows
  std::vector<int> loss_;  // for a column in the set: the weight of the rows that only it covers
  std::vector<float> per_cost_;
  std::vector<std::int64_t> moved_at_;
  std::vector<int> chosen_;
  std::vector<int> uncovered_;
  double cost_ = 0;
  std::int64_t total_weight_;
  std::int64_t steps_ = 0;
  std::int64_t work_ = 0;
};

}  // namespace sheaf::cover
