#include <fmt/core.h>

#include "checker.hpp"
#include "common/load_options.hpp"
#include "sheaf/formats/equipment/returned_table.hpp"

namespace sheaf::tools {
namespace {

std::optional<std::string> find_false_total(const Value& result, const std::string& key,
                                            equipment::Count worth) {
  const Decimal actual{mpz_class(worth)};
  const std::optional<Decimal> figure = result[key].number();
  const std::optional<Decimal> bound = result[key + "_bound"].number();
  if (!result[key].is_null() && figure != actual)
    return fmt::format("`{}` is {}, but the plan gives {}", key, result[key].word(), worth);
  if (!bound) return std::nullopt;
  if (*bound > actual)
    return fmt::format("`{}_bound` is {}, but the plan gives {}", key, bound->to_string(), worth);
  if (*bound < actual && result["status"].word() == "optimal") {
    return fmt::format("the status is optimal with `{}_bound` {}, but the plan gives {}", key,
                       bound->to_string(), worth);
  }
  return std::nullopt;
}

class LoadChecker final : public Checker {
public:
  void add_options(Options& options) override { options_.add_to(options); }

  bool reads_table(const Text& printed) override {
    const bool is_json = trim(printed.content).starts_with('{');
    return !is_json && equipment::is_returned_table(printed, options_.table());
  }

  Verdict check(const Claim& claim) override {
    const equipment::TableOptions& options = options_.table();
    const equipment::LoadTable table = equipment::read_loads(claim.instance, options);
    const equipment::Plan plan =
        claim.table == nullptr
            ? equipment::plan_from_value(table, claim.result["assigned"])
            : equipment::plan_from_value(
                  table, equipment::read_returned_table(claim.instance, options, table, *claim.table));
    const equipment::Score score = equipment::score_of(table.instance, plan);
    Verdict verdict{find_false_total(claim.result, "imbalance", score.imbalance),
                    Decimal(mpz_class(score.imbalance))};
    if (!verdict.fault) verdict.fault = find_false_total(claim.result, "changes", score.changes);
    if (!verdict.fault)
      verdict.fault = find_false_total(claim.result, "initial_imbalance",
                                       equipment::score_of(table.instance, {}).imbalance);
    verdict.details = {{"imbalance", score.imbalance}, {"changes", score.changes}};
    return verdict;
  }

private:
  LoadOptions options_;
};

}  // namespace

std::unique_ptr<Checker> make_load_checker() {
  return std::make_unique<LoadChecker>();
}

}  // namespace sheaf::tools
