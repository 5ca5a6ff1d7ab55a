// Follows a Witness through the reductions and searches of a packing.
#pragma once
#include "sheaf/core/witness.hpp"
#include "sheaf/pack/progress.hpp"

namespace sheaf::pack {

class PackWatch {
public:
  // `problem` is what the reductions have left.
  PackWatch(const SetSystem& instance, const Problem& problem, const Witness& witness);

  // In the problem's columns.
  const Witness& witness() const { return witness_; }

  // `step` may have tightened the bound.
  void check_bound(const Progress& progress, std::string_view step) const;

private:
  Witness witness_;
  Decimal value_;
};

}  // namespace sheaf::pack
