// A frontier as a table, as a list and as a chart.
#pragma once
#include <span>
#include <string>

#include "sheaf/equipment/frontier.hpp"
#include "sheaf/formats/result/value.hpp"

namespace sheaf::equipment {

std::string frontier_table(std::span<const FrontierPoint> points, char delimiter);

Value frontier_value(std::span<const FrontierPoint> points);

// An SVG chart of the imbalance that each number of changes leaves. There must be a point.
std::string frontier_chart(std::span<const FrontierPoint> points);

}  // namespace sheaf::equipment
