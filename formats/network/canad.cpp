// The fixed-charge networks of Crainic, Frangioni and Gendron. An arc's fixed cost and capacity become those
// of a truck; its cost for each unit of flow is not used.
#include <fmt/core.h>

#include "sheaf/formats/network/parallel_lanes.hpp"
#include "sheaf/formats/text/scanner.hpp"

namespace sheaf {

network::Instance read_canad(const Text& text) {
  network::Instance instance;
  instance.name = text.name;
  Scanner scanner(text);
  if (scanner.next_field() && to_lower(scanner.peek()).starts_with("multigen")) scanner.skip_line();
  scanner.next_field();
  const int nodes = scanner.count("the number of nodes");
  const int arcs = scanner.count("the number of arcs");
  const int commodities = scanner.count("the number of commodities");
  scanner.end_line();
  const auto node = [&] { return instance.terminal(std::to_string(scanner.integer("a node", 1, nodes))); };
  const auto open_line = [&](std::string_view what, int number, int count) {
    if (!scanner.next_field()) scanner.fail_expecting(fmt::format("{} {} of {}", what, number, count));
  };

  ParallelLanes lanes(text);
  for (int a = 0; a < arcs; ++a) {
    open_line("arc", a + 1, arcs);
    network::Lane lane{node(), node(), {}, {}};
    scanner.decimal("the cost of a unit");
    lane.capacity = scanner.decimal("a capacity");
    lane.cost = scanner.decimal("a fixed cost");
    lanes.offer(std::move(lane), scanner.line());
    scanner.skip_fields();
  }
  lanes.add_to(instance);
  for (int k = 0; k < commodities; ++k) {
    open_line("commodity", k + 1, commodities);
    network::Shipment shipment{node(), node(), scanner.decimal("a demand")};
    add_from_line(instance, std::move(shipment), text, scanner.line());
    scanner.end_line();
  }
  scanner.end_text("the last commodity");
  return instance;
}

}  // namespace sheaf
