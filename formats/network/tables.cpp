#include "sheaf/formats/csv/table.hpp"
#include "sheaf/formats/network/read.hpp"

namespace sheaf {
namespace {

// The numbers of one table. Beside a decimal comma, 1.250 may well be a thousand and more.
class NumberCells {
public:
  NumberCells(csv::TableReader& table, const Text& text) : table_(table), text_(text) {}

  std::optional<Decimal> optional(int column, std::string_view expected) {
    std::optional<Decimal> value = table_.number(column, expected);
    const std::string_view cell = table_.cell(column);
    has_comma_ = has_comma_ || cell.find(',') != std::string_view::npos;
    if (cell.size() > 4 && cell[cell.size() - 4] == '.' && cell[0] != '0')
      grouped_ = {table_.line(), excerpt(cell)};
    if (has_comma_ && grouped_.first > 0) {
      text_.fail(grouped_.first, "found " + grouped_.second +
                                     " in a table with decimal commas, expected a number without a point");
    }
    return value;
  }

  Decimal required(int column, std::string_view expected) {
    std::optional<Decimal> value = optional(column, expected);
    if (!value) table_.fail_expecting(column, expected);
    return *std::move(value);
  }

private:
  csv::TableReader& table_;
  const Text& text_;
  bool has_comma_ = false;
  std::pair<std::int64_t, std::string> grouped_;  // a line and its cell
};

void read_arc_table(const Text& text, network::Instance& instance) {
  enum : int { from, to, cost, capacity };
  csv::TableReader table(text, {{"from", true, {"origin", "source", "tail"}},
                                {"to", true, {"destination", "target", "head"}},
                                {"cost", true, {"truck cost", "price"}},
                                {"capacity", false, {"truck capacity"}}});
  NumberCells numbers(table, text);
  while (table.next_row()) {
    network::Lane lane{instance.terminal(table.filled(from)), instance.terminal(table.filled(to)),
                       numbers.required(cost, "the cost of a truck"),
                       numbers.optional(capacity, "the capacity of a truck").value_or(Decimal(1))};
    add_from_line(instance, std::move(lane), text, table.line());
  }
}

void read_commodity_table(const Text& text, network::Instance& instance) {
  enum : int { origin, destination, quantity };
  csv::TableReader table(text, {{"origin", true, {"from", "source"}},
                                {"destination", true, {"to", "target"}},
                                {"quantity", true, {"demand", "volume", "weight"}}});
  NumberCells numbers(table, text);
  while (table.next_row()) {
    network::Shipment shipment{instance.terminal(table.filled(origin)),
                               instance.terminal(table.filled(destination)),
                               numbers.required(quantity, "a quantity")};
    add_from_line(instance, std::move(shipment), text, table.line());
  }
}

}  // namespace

network::Instance read_network_tables(const Text& arcs, const Text& commodities) {
  network::Instance instance;
  instance.name = arcs.name;
  read_arc_table(arcs, instance);
  read_commodity_table(commodities, instance);
  warn_of_similar_names(instance, arcs);
  return instance;
}

}  // namespace sheaf
