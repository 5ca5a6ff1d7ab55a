// A solved model, with the duals that Cbc's callers expect of a linear program.
#pragma once
#include "sheaf/recognition/solve.hpp"

namespace sheaf::tools::cbc {

struct Answer : recognition::Result {
  bool linear = false;          // whether no column is integer
  std::vector<double> duals{};  // in the model's own sense; empty unless a linear program is solved
};

Answer answer(const Model& model, const mip::Options& options, Run& run);

}  // namespace sheaf::tools::cbc
