// Follows a Witness through the subproblems of a covering.
#pragma once
#include "sheaf/core/witness.hpp"
#include "sheaf/cover/record.hpp"

namespace sheaf::cover {

class CoverWatch {
public:
  CoverWatch(const SetSystem& instance, const Record& record, Witness witness);

  // `step` has left only this subproblem. If the cover has lost a column to one as good, that is followed.
  void follow(const Subproblem& problem, std::string_view step);

  // `step` may have raised the record's bound.
  void check_bound(std::string_view step) const;

  // In the columns of the subproblem that was followed last.
  Witness within(const Subproblem& problem) const;

private:
  mpz_class total_of(std::span<const int> columns) const;

  const SetSystem& instance_;
  const Record& record_;
  Witness witness_;
  std::vector<int> columns_;  // of the instance
};

}  // namespace sheaf::cover
