// The runs of some solvers on some instances.
#pragma once
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "sheaf/formats/result/value.hpp"

namespace sheaf::tools {

enum class Measure { seconds, nodes };

struct Trial {
  std::string status;
  std::optional<Decimal> objective{};
  std::optional<Decimal> bound{};
  std::optional<double> seconds{};
  std::optional<double> nodes{};

  bool proven() const { return status == "optimal" || status == "infeasible" || status == "unbounded"; }

  // Nothing for a run that failed, whose short time would flatter it.
  std::optional<double> effort(Measure measure) const {
    return status == "failed" ? std::nullopt : measure == Measure::seconds ? seconds : nodes;
  }
};

struct Contest {
  std::string instance;
  std::map<std::size_t, Trial> trials{};  // by solver

  const Trial* find(std::size_t solver) const;
};

struct Group {
  std::string name;  // empty for all instances
  std::vector<const Contest*> contests{};
};

class Comparison {
public:
  // The solver is the record's, or else `source`. Its second result of one name is for a second instance.
  // Throws std::invalid_argument.
  void add(const Value& record, const std::string& source);

  // Both in the order of first appearance.
  const std::vector<std::string>& solvers() const { return solvers_; }
  const std::vector<Contest>& contests() const { return contests_; }

  Group all() const;

  // By the part of the name that an extended regular expression matches. Throws UsageError.
  std::vector<Group> groups(const std::string& pattern) const;

  // A sentence for each instance on which two proofs disagree.
  std::vector<std::string> contradictions() const;

private:
  struct Namesakes {
    std::vector<std::size_t> contests;
    std::map<std::size_t, std::size_t> taken;  // by solver
  };

  std::vector<std::string> solvers_;
  std::map<std::string, std::size_t> solver_numbers_;
  std::vector<Contest> contests_;
  std::map<std::string, Namesakes> by_name_;
};

}  // namespace sheaf::tools
