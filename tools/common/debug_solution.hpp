// --debug-solution, for one instance.
#pragma once
#include <functional>

#include "common/report.hpp"
#include "common/start_file.hpp"
#include "sheaf/core/witness.hpp"

namespace sheaf::tools {

class DebugSolution {
public:
  // An empty path means that the option is not given. Throws InputError if the file lacks the instance.
  DebugSolution(const std::string& path, const StartFile& results, const Text& instance);

  // The witness that `read` makes of the solution, if there is one. A SolutionError is located in the file.
  Witness follow(const std::function<Witness(const Value&)>& read);

  void add_verdict(Report& report) const;

private:
  const std::string& path_;
  const StartFile::Entry* entry_;
  Witness witness_;
};

// Throws SolutionError with the violation, if there is one.
void require_feasible(const std::optional<std::string>& violation);

}  // namespace sheaf::tools
