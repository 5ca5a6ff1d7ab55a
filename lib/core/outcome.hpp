// How a solve ended: what is known about the instance, and why the work stopped.
#pragma once
#include <string_view>

namespace sheaf {

// `optimal`, `infeasible` and `unbounded` are proofs.
enum class Status { optimal, feasible, infeasible, unbounded, unknown };

enum class Stop { done, time, nodes, gap, memory, signal, root };

std::string_view to_string(Status status);
std::string_view to_string(Stop stop);

// |objective - bound| over the larger of their magnitudes: 0 when they agree, infinite when either is.
double relative_gap(double objective, double bound);

}  // namespace sheaf
