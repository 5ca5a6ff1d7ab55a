#include "sheaf/formats/csv/table.hpp"
#include "sheaf/formats/network/read.hpp"

namespace sheaf {
namespace {

// Beside a decimal comma, in either table, 1.250 may well be a thousand and more.
struct DecimalMarks {
  bool has_comma = false;
  const Text* grouped_text = nullptr;
  std::int64_t grouped_line = 0;
  std::string grouped_cell{};
};

class NumberCells {
public:
  NumberCells(csv::TableReader& table, const Text& text, DecimalMarks& marks)
      : table_(table), text_(text), marks_(marks) {}

  std::optional<Decimal> optional(int column, std::string_view expected) {
    std::optional<Decimal> value = table_.number(column, expected);
    const std::string_view cell = table_.cell(column);
    if (cell.size() > 4 && cell[cell.size() - 4] == '.' && cell[0] != '0') {
      marks_ = {marks_.has_comma, &text_, table_.line(), excerpt(cell)};
    }
    marks_.has_comma = marks_.has_comma || cell.find(',') != std::string_view::npos;
    if (marks_.has_comma && marks_.grouped_text != nullptr) {
      marks_.grouped_text->fail(marks_.grouped_line,
                                "found " + marks_.grouped_cell +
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
  DecimalMarks& marks_;
};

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

void read_arc_table(const Text& text, network::Instance& instance, DecimalMarks& marks) {
  enum : int { from, to, cost, capacity };
  csv::TableReader table(text, {{"from", true, {"origin", "source", "tail"}},
                                {"to", true, {"destination", "target", "head"}},
                                {"cost", true, {"truck cost", "price"}},
                                {"capacity", false, {"truck capacity", "cap"}}});
  if (!table.has(capacity)) refuse_unread_capacity(table, text);
  NumberCells numbers(table, text, marks);
  while (table.next_row()) {
    network::Lane lane{instance.terminal(table.filled(from)), instance.terminal(table.filled(to)),
                       numbers.required(cost, "the cost of a truck"),
                       numbers.optional(capacity, "the capacity of a truck").value_or(Decimal(1))};
    add_from_line(instance, std::move(lane), text, table.line());
  }
}

void read_commodity_table(const Text& text, network::Instance& instance, DecimalMarks& marks) {
  enum : int { origin, destination, quantity };
  csv::TableReader table(text, {{"origin", true, {"from", "source"}},
                                {"destination", true, {"to", "target"}},
                                {"quantity", true, {"demand", "volume", "weight"}}});
  NumberCells numbers(table, text, marks);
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
  DecimalMarks marks;
  read_arc_table(arcs, instance, marks);
  read_commodity_table(commodities, instance, marks);
  warn_of_similar_names(instance, arcs);
  return instance;
}

}  // namespace sheaf
