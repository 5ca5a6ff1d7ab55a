// Places for the terminals of a picture, by stress majorization (Gansner, Koren and North, 2004).
#pragma once
#include <complex>
#include <vector>

#include "sheaf/network/instance.hpp"

namespace sheaf {

using Position = std::complex<double>;

// A lane in use is about 1 long, more if it is dear and less if it is cheap. Both coordinates start at 0.
std::vector<Position> lay_out(const network::Instance& instance, const network::LoadPlan& plan);

}  // namespace sheaf
