// The best solution so far, and the judge of every new one. Values are in the engines' minimising sense.
//
// A problem derives from it where the model is not the whole truth: to check a point against the instance
// as read, to compare objectives that doubles cannot tell apart, or to pass solutions on.
#pragma once
#include <span>
#include <vector>

#include "sheaf/core/model.hpp"

namespace sheaf {

class Incumbent {
public:
  explicit Incumbent(const Model& model);
  virtual ~Incumbent() = default;

  enum class Verdict { infeasible, no_better, improved };

  // Rounds the integer columns, checks the point against the model and keeps it if it is the best yet.
  virtual Verdict offer(std::span<const double> point);

  // Declares that a solution of this value exists elsewhere, so that only better ones are of interest.
  void assume(double value);

  // Infinite until a solution is offered or assumed.
  double value() const { return value_; }

  // Empty if there is no solution, or the best one was only assumed.
  const std::vector<double>& solution() const { return solution_; }

  // A relaxation whose bound exceeds this holds no better solution.
  virtual double cutoff() const;

  // Every solution's value is the offset plus a multiple of this; 0 if there is no such step.
  double granularity() const { return granularity_; }
  void set_granularity(double step) { granularity_ = step; }

  // A lower bound, raised to the next value that a solution can have.
  double round_bound(double bound) const;

protected:
  const Model& model() const { return model_; }
  std::vector<double> rounded(std::span<const double> point) const;
  void keep(std::vector<double> solution, double value);

private:
  const Model& model_;
  std::vector<double> solution_;
  double value_ = infinity;
  double granularity_;
};

}  // namespace sheaf
