#include "sheaf/formats/csv/table.hpp"
#include "sheaf/formats/network/read.hpp"

namespace sheaf {
namespace {

Decimal required_number(csv::TableReader& table, int column, std::string_view expected) {
  std::optional<Decimal> value = table.number(column, expected);
  if (!value) table.fail_expecting(column, expected);
  return *std::move(value);
}

void read_arc_table(const Text& text, network::Instance& instance) {
  enum : int { from, to, cost, capacity };
  csv::TableReader table(text, {{"from", true, {"origin", "source", "tail"}},
                                {"to", true, {"destination", "target", "head"}},
                                {"cost", true, {"truck cost", "price"}},
                                {"capacity", false, {"truck capacity"}}});
  while (table.next_row()) {
    network::Lane lane{instance.terminal(table.filled(from)), instance.terminal(table.filled(to)),
                       required_number(table, cost, "the cost of a truck"),
                       table.number(capacity, "the capacity of a truck").value_or(Decimal(1))};
    add_from_line(instance, std::move(lane), text, table.line());
  }
}

void read_commodity_table(const Text& text, network::Instance& instance) {
  enum : int { origin, destination, quantity };
  csv::TableReader table(text, {{"origin", true, {"from", "source"}},
                                {"destination", true, {"to", "target"}},
                                {"quantity", true, {"demand", "volume", "weight"}}});
  while (table.next_row()) {
    network::Shipment shipment{instance.terminal(table.filled(origin)),
                               instance.terminal(table.filled(destination)),
                               required_number(table, quantity, "a quantity")};
    add_from_line(instance, std::move(shipment), text, table.line());
  }
}

}  // namespace

network::Instance read_network_tables(const Text& arcs, const Text& commodities) {
  network::Instance instance;
  instance.name = arcs.name;
  read_arc_table(arcs, instance);
  read_commodity_table(commodities, instance);
  return instance;
}

}  // namespace sheaf
