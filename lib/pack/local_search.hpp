// Tabu search over packings, after Zhou, Hao and Goeffon (2017). A move pushes one column in and throws out
// those that share a row with it. The best move is made even if it loses, and a column that was thrown out
// must wait a few moves. Now and then a random column is pushed.
#pragma once
#include <vector>

#include "sheaf/pack/progress.hpp"

namespace sheaf::pack {

class LocalSearch {
public:
  LocalSearch(const Problem& problem, Progress& progress, Random& random);

  // Starts again from the columns that fit when they are taken in this order. Offers the result.
  void fill(std::span<const int> order);

  // The same, in order of weight over the root of a column's length.
  void fill_greedily();

  // Goes on for about this much work, in the units of CliqueSearch.
  void advance(std::int64_t work);

private:
  static constexpr int nobody = -1;

  std::span<const int> neighbours(int column);
  int best_move();
  void push(int column);
  void set_chosen(int column, bool chosen);
  void offer_if_best();

  const Problem& problem_;
  Progress& progress_;
  Random& random_;
  std::vector<int> owner_;               // each row's column
  std::vector<Weight> gain_;             // of pushing each column
  std::vector<std::int64_t> free_from_;  // the first move that may push it; never, while it is chosen
  std::vector<std::vector<int>> known_neighbours_;
  std::size_t known_count_ = 0;
  std::vector<int> found_neighbours_;
  std::vector<char> is_found_;
  Weight weight_ = 0;
  Weight offered_weight_ = 0;
  std::int64_t moves_ = 0;
  std::int64_t work_ = 0;
};

}  // namespace sheaf::pack
