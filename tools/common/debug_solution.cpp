#include "common/debug_solution.hpp"

#include <fmt/core.h>

#include "sheaf/formats/result/solution.hpp"

namespace sheaf::tools {

DebugSolution::DebugSolution(const std::string& path, const StartFile& results, const Text& instance)
    : path_(path), entry_(results.find(instance.name)) {
  if (entry_ == nullptr && !path.empty())
    throw InputError(path, 0, fmt::format("found no solution for {}", excerpt(instance.name)));
}

Witness DebugSolution::follow(const std::function<Witness(const Value&)>& read) {
  try {
    if (entry_ != nullptr) witness_ = read(entry_->solution);
  } catch (const SolutionError& error) {
    throw InputError(path_, entry_->line, error.what());
  }
  return witness_;
}

void DebugSolution::add_verdict(Report& report) const {
  if (entry_ == nullptr) return;
  const std::optional<std::string> loss = witness_.loss();
  report.details.push_back({"removed_by", loss ? Value(*loss) : Value()});
}

void require_feasible(const std::optional<std::string>& violation) {
  if (violation) throw SolutionError("this is no solution: " + *violation);
}

}  // namespace sheaf::tools
