// Follows a Witness through a branch and cut. With none, each call costs one test.
#pragma once
#include "sheaf/core/witness.hpp"
#include "sheaf/search/branch_and_cut.hpp"

namespace sheaf {

// How a witness is lost to a reduction.
inline constexpr std::string_view not_in_remainder = "what is left does not hold it";

// These allow for a point that is right to about six digits, as a printed solution is.
// How the point misses a row, if it does.
std::optional<std::string> find_miss(const RowView& row, std::span<const double> point);
// By how much another value may differ from the point's and still be the same.
double value_noise(const Model& model, std::span<const double> point);

// Retires a witness, in the model's columns, once the incumbent is as good.
void retire_if_matched(const Witness& witness, const Model& model, const Incumbent& incumbent);

class Watch {
public:
  Watch(const Node& node, Witness witness);

  // The engine holds the parent's relaxation, to which `restriction` is about to be added.
  void enter(const SetRestriction& restriction) {
    if (witness_) locate(restriction);
  }

  // `step` may have tightened the relaxation.
  void after(std::string_view step) {
    if (witness_) check_relaxation(step);
  }

  // `step` claims that the node holds no solution below `bound`.
  void bound_by(std::string_view step, double bound) {
    if (witness_) check_bound(step, bound);
  }

  // A cut serves the whole tree, so it must hold whatever node it is made at.
  void cut_by(std::string_view separator, const Row& cut) {
    if (witness_) check_cut(separator, cut);
  }

  void leave(NodeFate fate, const Branch& branch) {
    if (witness_) check_fate(fate, branch);
  }

private:
  void locate(const SetRestriction& restriction);
  void check_relaxation(std::string_view step);
  void check_bound(std::string_view step, double bound);
  void check_cut(std::string_view separator, const Row& cut);
  void check_fate(NodeFate fate, const Branch& branch);

  bool obeys(const SetRestriction& restriction) const;
  std::optional<std::string> find_exclusion(int first_row) const;
  void blame(std::string_view step, std::string_view how) const;

  const Node& node_;
  Witness witness_;
  double value_ = 0;  // in the minimising sense
  double noise_ = 0;
  bool is_here_ = false;  // in the node at hand
};

}  // namespace sheaf
