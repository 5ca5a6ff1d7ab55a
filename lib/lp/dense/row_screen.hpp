// Rough activities of a 0-1 matrix's rows, at a tenth of the cost of exact ones.
//
// Basic columns are grouped in fours. A plane holds, for each row, the four bits that a group has there, and
// one byte shuffle looks up the group's share of 32 activities. The result only nominates rows: whoever
// pivots on one computes its activity exactly.
#pragma once
#include "sheaf/lp/dense/tableau.hpp"

namespace sheaf::dense {

template <class Real>
class RowScreen {
public:
  explicit RowScreen(const ScaledModel<Real>& model);

  // False unless the matrix is 0-1, and dense enough for the screen to pay.
  bool is_usable() const { return columns_.rows() > 0; }

  // Good to about three decimals while the activities stay between -2 and 13. `values` are those of the basic
  // columns, in their order, with any padding.
  void estimate(const Tableau<Real>& tableau, const Real* values, Real* activities);

  // The slots of the basic columns that a row has, as of the last estimate. Returns how many.
  int basic_slots(int row, int* slots) const;

private:
  void update_planes(std::span<const int> basic);

  const ScaledModel<Real>& model_;
  Slab<unsigned char> columns_;  // one byte for each entry, and a last column of zeros
  Slab<unsigned char> planes_;
  std::vector<int> members_;  // of each plane, as it was last built
  std::vector<signed char> tables_;
  int groups_ = 0;
};

}  // namespace sheaf::dense
