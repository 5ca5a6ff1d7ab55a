#include "checker.hpp"
#include "common/network_input.hpp"
#include "sheaf/formats/network/plan.hpp"
#include "sheaf/network/check.hpp"

namespace sheaf::tools {
namespace {

class NetworkChecker final : public Checker {
public:
  void add_options(Options& options) override { input_.add_to(options); }

  bool choose_files(Arguments& files) const override {
    input_.choose_files(files);
    return input_.has_tables();
  }

  Verdict check(const Claim& claim) override {
    const network::Instance instance = read(claim);
    const network::LoadPlan plan = load_plan_of(claim.solution(), instance);
    return {network::find_fault(instance, plan), network::total_cost(instance, plan)};
  }

  // Whether forbidden arcs leave every destination an in-tree is NP-hard to say.
  std::optional<Verdict> check_infeasibility(const Claim& claim) override {
    const network::Instance instance = read(claim);
    if (!network::stranded_shipments(instance).empty()) return Verdict{};
    if (!instance.bans().empty()) return std::nullopt;
    return Verdict{"the status is infeasible, but every shipment has a route"};
  }

private:
  network::Instance read(const Claim& claim) const {
    return input_.read(claim.instance, claim.input, {.encoding = claim.input.encoding});
  }

  NetworkInput input_;
};

}  // namespace

std::unique_ptr<Checker> make_network_checker() {
  return std::make_unique<NetworkChecker>();
}

}  // namespace sheaf::tools
