// Compiled with -mavx512f on x86-64.
#include "sheaf/lp/dense/kernel_bodies.hpp"

namespace sheaf::dense {

const KernelSet& avx512_kernels() {
  return kernels_of_width<64>;
}

}  // namespace sheaf::dense
