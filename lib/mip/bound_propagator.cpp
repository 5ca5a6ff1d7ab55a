// Bound propagation at every node: the rows narrow the columns that a branch or a fixing has touched.
#include "sheaf/mip/plugins.hpp"
#include "sheaf/search/domain.hpp"

namespace sheaf::mip {
namespace {

class BoundPropagator final : public Propagator {
public:
  explicit BoundPropagator(const Model& model) : domain_(model) {}

  bool propagate(Node& node) override {
    domain_.load(node.lp);
    return domain_.propagate() && domain_.store_since(0, node.lp);
  }

private:
  Domain domain_;
};

}  // namespace

std::unique_ptr<Propagator> make_bound_propagator(const Model& model) {
  return std::make_unique<BoundPropagator>(model);
}

}  // namespace sheaf::mip
