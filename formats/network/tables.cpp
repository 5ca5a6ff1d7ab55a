#include "sheaf/formats/csv/table.hpp"
#include "sheaf/formats/network/read.hpp"
#include "sheaf/formats/network/terminals.hpp"

namespace sheaf {
namespace {

Decimal number_in(csv::TableReader& table, int column, std::string_view expected) {
  std::optional<Decimal> value = table.number(column, expected);
  if (!value) table.fail_expecting(column, expected);
  return *std::move(value);
}

// With `capacity_kg` passed over, every truck would hold 1.
void refuse_unread_capacity(const csv::TableReader& table, const Text& text) {
  constexpr std::string_view word = "capacity";
  for (const std::string_view heading : table.header().cells) {
    for (std::size_t at = 0; at < heading.size(); ++at) {
      if (!equals_ignoring_case(heading.substr(at, word.size()), word)) continue;
      text.fail(table.header().line,
                "found the column " + excerpt(heading) + ", expected it to be named 'capacity'");
    }
  }
}

void read_arc_table(const Text& text, network::Instance& instance, Terminals& terminals) {
  enum : int { from, to, cost, capacity };
  csv::TableReader table(text, {{"from", true, {"origin", "source", "tail"}},
                                {"to", true, {"destination", "target", "head"}},
                                {"cost", true, {"truck cost", "price"}},
                                {"capacity", false, {"truck capacity", "cap"}}});
  if (!table.has(capacity)) refuse_unread_capacity(table, text);
  while (table.next_row()) {
    text.check_in();
    network::Lane lane{
        terminals.insert(table.filled(from)), terminals.insert(table.filled(to)),
        number_in(table, cost, "the cost of a truck"),
        table.has(capacity) ? number_in(table, capacity, "the capacity of a truck") : Decimal(1)};
    add_from_line(instance, std::move(lane), text, table.line());
  }
}

void read_commodity_table(const Text& text, network::Instance& instance, Terminals& terminals) {
  enum : int { origin, destination, quantity };
  csv::TableReader table(text, {{"origin", true, {"from", "source"}},
                                {"destination", true, {"to", "target"}},
                                {"quantity", true, {"demand", "volume", "weight"}}});
  while (table.next_row()) {
    text.check_in();
    network::Shipment shipment{terminals.insert(table.filled(origin)),
                               terminals.insert(table.filled(destination)),
                               number_in(table, quantity, "a quantity")};
    add_from_line(instance, std::move(shipment), text, table.line());
  }
}

}  // namespace

network::Instance read_network_tables(const Text& arcs, const Text& commodities) {
  network::Instance instance;
  instance.name = arcs.name;
  Terminals terminals(instance);
  read_arc_table(arcs, instance, terminals);
  read_commodity_table(commodities, instance, terminals);
  terminals.warn_of_similar(arcs);
  return instance;
}

}  // namespace sheaf
