// Follows a Witness through presolve.
#pragma once
#include "sheaf/core/witness.hpp"
#include "sheaf/mip/presolve/draft.hpp"

namespace sheaf::mip {

class PresolveWatch {
public:
  // A witness that is moved into a column's new range, and is as good there, is followed from there on.
  PresolveWatch(const Model& model, const Draft& draft, Witness& witness);

  void after(std::string_view step);

private:
  const Draft& draft_;
  Witness& witness_;
  double worst_value_ = 0;  // in the minimising sense
};

}  // namespace sheaf::mip
