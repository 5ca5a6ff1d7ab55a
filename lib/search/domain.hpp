// Column ranges that the model's rows narrow in turn (Savelsbergh, 1994), with a trail to take changes back.
#pragma once
#include <vector>

#include "sheaf/lp/engine.hpp"
#include "sheaf/search/row_side.hpp"

namespace sheaf {

class Domain {
public:
  struct Change {
    int column = 0;
    Range before{};
  };

  // Starts from the model's bounds, with every row due. The model must outlive it.
  explicit Domain(const Model& model);

  const Range& operator[](int column) const { return ranges_[column]; }

  // Starts afresh from the engine's bounds. The rows of the columns that differ from last time are due.
  void load(const LpEngine& lp);

  // Both return false if no point is left. The ranges are then of no use until undo() or load().
  bool tighten(int column, Range range);
  bool propagate();

  // A mark is a length of the trail.
  std::size_t mark() const { return trail_.size(); }
  std::span<const Change> changes_since(std::size_t mark) const { return std::span(trail_).subspan(mark); }
  void undo(std::size_t mark);

  // Hands on the ranges of integer columns, and of others that became fixed: more would only slow the
  // simplex.
  bool store_since(std::size_t mark, LpEngine& lp) const;

  // Non-zeros visited so far.
  std::int64_t work() const { return work_; }

private:
  void wake_rows(int column, bool lower_moved, bool upper_moved);
  void wake(int side);
  void clear_queue();
  bool propagate_side(int side);

  const Model& model_;
  TermsByColumn columns_;
  std::vector<Range> ranges_;
  std::vector<Change> trail_;
  std::vector<int> queue_;     // sides: twice the row, plus one for the lower side
  std::vector<char> blocked_;  // a side that is infinite or in the queue
  std::int64_t work_ = 0;
};

}  // namespace sheaf
