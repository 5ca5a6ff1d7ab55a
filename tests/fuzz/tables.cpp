#include "common/load_options.hpp"
#include "sheaf/formats/equipment/returned_table.hpp"
#include "sheaf/formats/network/read.hpp"
#include "sheaf/formats/result/write.hpp"
#include "targets.hpp"

namespace sheaf::fuzz {
namespace {

// It changes some of each lane's loads, so that rows get split.
equipment::Plan some_plan(const equipment::Instance& instance) {
  equipment::Plan plan;
  for (int number = 0; number < std::ssize(instance.lanes); ++number) {
    const equipment::Lane& lane = instance.lanes[number];
    const int type = instance.allowed(lane).back();
    if (type != lane.type && lane.count > 0) plan.push_back({number, type, (lane.count + 1) / 2});
  }
  return plan;
}

equipment::TableOptions with_columns(const std::string& list) {
  tools::Options options("fuzz", "", "");
  tools::LoadOptions loads;
  loads.add_to(options);
  if (!list.empty()) options.set("columns", list);
  return loads.table();
}

}  // namespace

void fuzz_network_tables(const std::string& bytes) {
  const auto [arcs, commodities] = two_files(bytes);
  read_network_tables(arcs, commodities);
}

// The bytes are a table, its rules and the value of --columns. The table that the planner gets back must give
// the same plan to sheaf-check.
void fuzz_loads(const std::string& bytes) {
  const std::size_t cut = std::min(bytes.find('\f', bytes.find('\f') + 1), bytes.size());
  equipment::TableOptions options = with_columns(bytes.substr(std::min(cut + 1, bytes.size())));
  const std::pair<Text, Text> files = two_files(bytes.substr(0, cut));
  const Text& input = files.first;
  options.skip_incomplete = bytes.size() % 2 == 0;
  options.rules = equipment::read_rules(files.second);
  const equipment::LoadTable table = equipment::read_loads(input, options);
  const equipment::Assignment assignment = equipment::assign_rows(table, some_plan(table.instance));
  const Value assigned = read_back(
      equipment::write_table(input, options, table.instance, assignment),
      [&](const Text& returned) { return equipment::read_returned_table(input, options, table, returned); });
  const equipment::Plan plan = equipment::plan_from_value(table, assigned);
  const equipment::Plan expected = equipment::plan_from_value(table, to_value(table.instance, assignment));
  require_same(plan == expected ? "" : to_json(assigned), "");
}

}  // namespace sheaf::fuzz
