// The options of sndp-cuts that say how to solve.
#pragma once
#include "common/options.hpp"
#include "sheaf/network/options.hpp"

namespace sheaf::tools {

void add_method_options(Options& options, network::Options& method);

// Throws UsageError for choices that do not go together.
void check_method(const network::Options& method, bool writes_model);

}  // namespace sheaf::tools
