// Follows a Witness, whose point is a Plan, through the bounds and the fixing of a network.
#pragma once
#include "sheaf/core/witness.hpp"
#include "sheaf/network/record.hpp"
#include "sheaf/network/variables.hpp"

namespace sheaf::network {

class PlanWatch {
public:
  PlanWatch(const Network& network, const Record& record, Witness witness);

  // `step` may have raised the record's bound.
  void check_bound(std::string_view step) const;

  // In the columns of these variables, whose routes must allow it.
  Witness within(const Variables& variables) const;

private:
  const Record& record_;
  Witness witness_;
  Plan plan_;
  double cost_ = 0;  // rounded up by the noise of a sum
};

}  // namespace sheaf::network
