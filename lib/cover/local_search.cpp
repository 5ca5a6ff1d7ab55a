#include "sheaf/cover/local_search.hpp"

#include <algorithm>

namespace sheaf::cover {

LocalSearch::LocalSearch(Subproblem problem, std::span<const int> start)
    : problem_(std::move(problem)),
      rows_(problem_.row_count()),
      loss_(problem_.column_count(), 0),
      moved_at_(problem_.column_count(), std::numeric_limits<int>::min()),
      total_weight_(problem_.row_count()) {
  for (int i = 0; i < problem_.row_count(); ++i) {
    rows_[i].place = i;
    uncovered_.push_back(i);
  }
  for (int j = 0; j < problem_.column_count(); ++j) {
    gain_.push_back(static_cast<int>(problem_.columns[j].size()));
    per_cost_.push_back(static_cast<float>(1 / std::max(problem_.cost[j], tolerance::zero)));
  }
  for (const int j : start) add(j);
}

bool LocalSearch::search(Record& record, std::int64_t work, Run& run) {
  constexpr std::int64_t work_between_polls = 1'000'000;
  const std::int64_t end = work_ + work;
  std::int64_t next_poll = work_ + work_between_polls;
  double cutoff = record.cutoff(problem_);
  bool improved = false;
  while (work_ < end) {
    if (uncovered_.empty()) {
      if (cost_ <= cutoff && record.offer(problem_, chosen_)) {
        improved = true;
        cutoff = record.cutoff(problem_);
        if (record.is_finished()) break;
      }
      if (chosen_.empty()) break;
      remove(best_to_remove(-1));
    } else {
      step(cutoff, run.random());
    }
    if (work_ < next_poll) continue;
    if (run.interrupted()) break;
    next_poll = work_ + work_between_polls;
  }
  return improved;
}

void LocalSearch::step(double cutoff, Random& random) {
  ++steps_;
  const int row = uncovered_[random.below(uncovered_.size())];
  const int column = best_to_add(row, random);
  add(column);
  while (cost_ > cutoff && !chosen_.empty()) {
    work_ += std::ssize(chosen_);
    remove(best_to_remove(column));
  }
  for (const int i : uncovered_) {
    ++rows_[i].weight;
    change_gains(i, 1);
  }
  total_weight_ += std::ssize(uncovered_);
  if (total_weight_ > std::numeric_limits<int>::max() / 2) halve_weights();
}

void LocalSearch::add(int column) {
  for (const int i : problem_.columns[column]) {
    RowState& row = rows_[i];
    if (row.times_covered == 0) {
      change_gains(i, -row.weight);
      loss_[column] += row.weight;
      rows_[uncovered_.back()].place = row.place;
      uncovered_[row.place] = uncovered_.back();
      uncovered_.pop_back();
    } else {
      const bool was_alone = row.times_covered == 1;
      loss_[was_alone ? row.coverers : column] -= was_alone ? row.weight : 0;
    }
    ++row.times_covered;
    row.coverers ^= column;
  }
  work_ += std::ssize(problem_.columns[column]);
  chosen_.push_back(column);
  cost_ += problem_.cost[column];
  moved_at_[column] = steps_;
}

void LocalSearch::remove(std::size_t place) {
  const int column = chosen_[place];
  chosen_[place] = chosen_.back();
  chosen_.pop_back();
  for (const int i : problem_.columns[column]) {
    RowState& row = rows_[i];
    row.coverers ^= column;
    if (--row.times_covered == 0) {
      change_gains(i, row.weight);
      row.place = static_cast<int>(uncovered_.size());
      uncovered_.push_back(i);
    } else {
      const bool is_alone = row.times_covered == 1;
      loss_[is_alone ? row.coverers : column] += is_alone ? row.weight : 0;
    }
  }
  work_ += std::ssize(problem_.columns[column]);
  loss_[column] = 0;
  cost_ -= problem_.cost[column];
  moved_at_[column] = steps_;
}

// Ties go to the column that has rested longest, here and in best_to_remove().
int LocalSearch::best_to_add(int row, Random& random) const {
  const std::int64_t rested_since = steps_ - random.between(2, 4);
  const std::span<const int> columns = problem_.rows[row];
  int best = -1;
  float best_score = -1;
  for (const int j : columns) {
    const float score = static_cast<float>(gain_[j]) * per_cost_[j];
    if (score < best_score || moved_at_[j] > rested_since) continue;
    if (score > best_score || moved_at_[j] < moved_at_[best])
      std::tie(best, best_score) = std::pair{j, score};
  }
  return best >= 0 ? best : columns[random.below(columns.size())];
}

// Takes `spared` only if nothing else is left.
std::size_t LocalSearch::best_to_remove(int spared) const {
  std::size_t best = 0;
  float best_score = std::numeric_limits<float>::infinity();
  for (std::size_t place = 0; place < chosen_.size(); ++place) {
    const int j = chosen_[place];
    const float score = static_cast<float>(loss_[j]) * per_cost_[j];
    if (score > best_score || j == spared) continue;
    if (score < best_score || moved_at_[j] < moved_at_[chosen_[best]]) {
      std::tie(best, best_score) = std::pair{place, score};
    }
  }
  return best;
}

void LocalSearch::change_gains(int row, int change) {
  const std::span<const int> columns = problem_.rows[row];
  for (const int j : columns) gain_[j] += change;
  work_ += std::ssize(columns);
}

// Keeps every sum of weights within an int.
void LocalSearch::halve_weights() {
  total_weight_ = 0;
  for (int i = 0; i < problem_.row_count(); ++i) {
    RowState& row = rows_[i];
    const int change = -(row.weight / 2);
    if (row.times_covered == 0) change_gains(i, change);
    if (row.times_covered == 1) loss_[row.coverers] += change;
    row.weight += change;
    total_weight_ += row.weight;
  }
}

}  // namespace sheaf::cover
