// Compiled with -mavx2 on x86-64.
#include "sheaf/lp/dense/kernel_bodies.hpp"

namespace sheaf::dense {

const KernelSet& avx2_kernels() {
  return kernels_of_width<32>;
}

}  // namespace sheaf::dense
