#include "sheaf/search/search_log.hpp"

namespace sheaf {

void SearchLog::root_round(int round, double bound, const std::vector<CutCount>& counts) const {
  if (!node_.run.logging() || counts.empty()) return;
  std::vector<LogField> fields{
      {"round", std::int64_t{round}}, {"bound", shown(bound)}, {"rows", std::int64_t{node_.lp.row_count()}}};
  for (const CutCount& count : counts) fields.push_back({count.separator, count.added});
  node_.run.log("cuts", std::move(fields));
}

void SearchLog::after_node(std::int64_t nodes, std::size_t open_nodes, std::int64_t iterations,
                           double bound) {
  const double value = node_.incumbent.value();
  const auto send = [&](std::string_view event) {
    node_.run.log(event, {{"objective", shown(value)},
                          {"bound", shown(bound)},
                          {"nodes", nodes},
                          {"open", static_cast<std::int64_t>(open_nodes)},
                          {"iterations", iterations}});
  };
  if (value != logged_value_) send("incumbent");
  logged_value_ = value;
  if (nodes < next_progress_) return;
  send("progress");
  constexpr std::int64_t widest_step = 20'000;
  next_progress_ = nodes + std::min(nodes, widest_step);
}

}  // namespace sheaf
