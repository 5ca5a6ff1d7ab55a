#pragma once
#include "checker.hpp"

namespace sheaf::tools {

// The checker's verdict, with the result's objective, bound and status held against it. Nothing if the
// result makes no claim that can be checked.
std::optional<Verdict> audit(Checker& checker, const Claim& claim);

}  // namespace sheaf::tools
