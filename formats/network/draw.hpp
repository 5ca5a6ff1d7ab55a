// Pictures of a plan. Each lane in use has a strand for every destination that it serves, in that
// destination's colour, and is labelled with its trucks and how full they are.
#pragma once
#include <string>

#include "sheaf/network/instance.hpp"

namespace sheaf {

// For Graphviz.
std::string draw_dot(const network::Instance& instance, const network::LoadPlan& plan);

// Complete in itself. Terminals are placed so that their distances resemble the costs between them.
std::string draw_svg(const network::Instance& instance, const network::LoadPlan& plan);

}  // namespace sheaf
