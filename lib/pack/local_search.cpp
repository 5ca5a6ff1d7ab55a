#include "sheaf/pack/local_search.hpp"

#include <algorithm>
#include <numeric>

namespace sheaf::pack {
namespace {

constexpr std::int64_t never = std::numeric_limits<std::int64_t>::max();
constexpr double noise = 0.03;
constexpr int shortest_wait = 4;
constexpr int longest_wait = 18;

}  // namespace

LocalSearch::LocalSearch(const Problem& problem, Progress& progress, Random& random)
    : problem_(problem),
      progress_(progress),
      random_(random),
      known_neighbours_(problem.column_count()),
      is_found_(problem.column_count(), 0) {}

void LocalSearch::fill(std::span<const int> order) {
  owner_.assign(problem_.rows.size(), nobody);
  gain_ = problem_.weights;
  free_from_.assign(problem_.column_count(), 0);
  weight_ = 0;
  for (const int column : order) {
    if (gain_[column] == problem_.weights[column]) set_chosen(column, true);
  }
  offer_if_best();
}

void LocalSearch::fill_greedily() {
  std::vector<double> worth;
  worth.reserve(problem_.column_count());
  for (int j = 0; j < problem_.column_count(); ++j)
    worth.push_back(static_cast<double>(problem_.weights[j]) / std::sqrt(problem_.columns[j].size() + 1));
  std::vector<int> order(worth.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return worth[a] > worth[b]; });
  fill(order);
}

void LocalSearch::advance(std::int64_t work) {
  constexpr int moves_between_checks = 64;
  const std::int64_t end = work_ + work;
  for (; work_ < end; ++moves_) {
    if (moves_ % moves_between_checks == 0 && progress_.stop()) break;
    int column = random_.chance(noise) ? nobody : best_move();
    if (column == nobody) column = random_.below(problem_.column_count());
    ++work_;
    if (free_from_[column] == never) continue;
    if (gain_[column] <= 0) offer_if_best();
    push(column);
  }
  offer_if_best();
}

// Looks at a window of the columns, from a random start so that ties fall by chance.
int LocalSearch::best_move() {
  constexpr int widest_window = 4000;
  const int count = problem_.column_count();
  const int start = random_.below(count);
  const int end = start + std::min(count, widest_window);
  int best = nobody;
  Weight best_gain = std::numeric_limits<Weight>::min();
  const auto scan = [&](int from, int to) {
    for (int j = from; j < to; ++j) {
      if (gain_[j] > best_gain && free_from_[j] <= moves_) [[unlikely]] {
        best = j;
        best_gain = gain_[j];
      }
    }
  };
  scan(start, std::min(end, count));
  scan(0, end - count);
  work_ += (end - start) / 4;
  return best;
}

void LocalSearch::push(int column) {
  for (const int row : problem_.columns[column]) {
    if (owner_[row] != nobody) set_chosen(owner_[row], false);
  }
  set_chosen(column, true);
}

void LocalSearch::set_chosen(int column, bool chosen) {
  const Weight change = chosen ? problem_.weights[column] : -problem_.weights[column];
  weight_ += change;
  for (const int row : problem_.columns[column]) owner_[row] = chosen ? column : nobody;
  const std::span<const int> others = neighbours(column);
  for (const int other : others) gain_[other] -= change;
  free_from_[column] = chosen ? never : moves_ + random_.between(shortest_wait, longest_wait);
  work_ += 10 + std::ssize(others) / 4;
}

// Lists are kept for as long as there is room.
std::span<const int> LocalSearch::neighbours(int column) {
  if (!known_neighbours_[column].empty()) return known_neighbours_[column];
  found_neighbours_.clear();
  is_found_[column] = 1;
  for (const int row : problem_.columns[column]) {
    for (const int other : problem_.rows[row]) {
      if (std::exchange(is_found_[other], 1) == 0) found_neighbours_.push_back(other);
    }
    work_ += std::ssize(problem_.rows[row]);
  }
  for (const int other : found_neighbours_) is_found_[other] = 0;
  is_found_[column] = 0;
  constexpr std::size_t most_known = std::size_t{1} << 23U;
  if (known_count_ < most_known) {
    known_count_ += found_neighbours_.size();
    known_neighbours_[column] = found_neighbours_;
  }
  return found_neighbours_;
}

void LocalSearch::offer_if_best() {
  if (weight_ <= std::max(offered_weight_, progress_.to_beat())) return;
  offered_weight_ = weight_;
  std::vector<int> columns;
  for (int j = 0; j < problem_.column_count(); ++j) {
    if (free_from_[j] == never) columns.push_back(j);
  }
  work_ += problem_.column_count();
  progress_.offer(columns);
}

}  // namespace sheaf::pack
