#include "sheaf/lp/dense/kernel_bodies.hpp"

namespace sheaf::dense {

const KernelSet& baseline_kernels() {
  return kernels_of_width<16>;
}

}  // namespace sheaf::dense
