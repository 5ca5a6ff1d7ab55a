// The vector instructions that this processor has.
#pragma once
#include <string_view>
#include <vector>

#include "sheaf/lp/dense/kernels.hpp"

namespace sheaf::dense {

struct InstructionSet {
  std::string_view name;
  const KernelSet* kernels;
};

// The widest comes last.
std::vector<InstructionSet> available_instruction_sets();

}  // namespace sheaf::dense
