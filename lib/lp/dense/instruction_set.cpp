#include "sheaf/lp/dense/instruction_set.hpp"

namespace sheaf::dense {

std::vector<InstructionSet> available_instruction_sets() {
  std::vector<InstructionSet> sets{{"baseline", &baseline_kernels()}};
#ifdef __x86_64__
  if (__builtin_cpu_supports("avx2")) sets.push_back({"avx2", &avx2_kernels()});
  if (__builtin_cpu_supports("avx512f")) sets.push_back({"avx512", &avx512_kernels()});
#endif
  return sets;
}

}  // namespace sheaf::dense
