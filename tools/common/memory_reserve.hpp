// Memory that is set aside during a solve. The first allocation that fails gives it up and interrupts the
// solve, which leaves room to print the best solution. No exception may pass through GMP, so that has no
// other way out.
#pragma once
#include <string_view>

namespace sheaf::tools {

// If even the reserve is too little for GMP, the command fails under this name, which must stay valid.
void guard_memory(std::string_view tool);

// Sets the reserve aside, unless it is there.
void renew_memory_reserve();

}  // namespace sheaf::tools
