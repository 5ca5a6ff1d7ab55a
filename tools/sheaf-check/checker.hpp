// The check of one family of problems. Each has a file of its own, a line here and a row in main.cpp.
#pragma once
#include <memory>
#include <optional>
#include <string>

#include "common/instance_options.hpp"
#include "sheaf/core/model.hpp"
#include "sheaf/formats/result/value.hpp"

namespace sheaf::tools {

// A result beside the instance that it speaks of.
struct Claim {
  const Text& instance;
  const InstanceOptions& input;
  const Value& result;
  const Text* table = nullptr;  // what a solver printed in place of a result, which is then empty

  Format format() const { return input.format_of(instance); }
  const Value& solution() const { return result["solution"]; }
};

struct Verdict {
  std::optional<std::string> fault{};  // what is broken, by name
  // What the solution is worth. The caller holds it against the result's objective, bound and status.
  std::optional<Decimal> objective{};
  Sense sense = Sense::minimize;
  double tolerance = 0;     // by which share of the objective those may be off
  Value::Object details{};  // more figures to print
};

class Checker {
public:
  virtual ~Checker() = default;

  virtual void add_options(Options& /*options*/) {}

  // Where its own options name the instance: sets the files, and returns true to check them all.
  virtual bool choose_files(Arguments& /*files*/) const { return false; }

  // Whether this is a table that the family's solver prints in place of a result.
  virtual bool reads_table(const Text& /*printed*/) { return false; }

  // For a result that has a solution. A SolutionError counts as a fault.
  virtual Verdict check(const Claim& claim) = 0;

  // For a result that says `infeasible`: nothing unless it is as easy to check as a solution.
  virtual std::optional<Verdict> check_infeasibility(const Claim& /*claim*/) { return std::nullopt; }
};

std::unique_ptr<Checker> make_set_checker();
std::unique_ptr<Checker> make_model_checker();
std::unique_ptr<Checker> make_network_checker();
std::unique_ptr<Checker> make_knapsack_checker();
std::unique_ptr<Checker> make_load_checker();

}  // namespace sheaf::tools
