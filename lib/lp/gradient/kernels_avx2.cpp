#include "sheaf/lp/gradient/step_bodies.hpp"

namespace sheaf::gradient {

const Kernels& avx2_kernels() {
  return kernel_table;
}

}  // namespace sheaf::gradient
