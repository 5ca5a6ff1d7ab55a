// How a network is to be solved. Whatever is left empty is chosen to suit the instance.
#pragma once
#include <optional>

#include "sheaf/core/witness.hpp"
#include "sheaf/lp/engine_choice.hpp"
#include "sheaf/network/choices.hpp"
#include "sheaf/network/instance.hpp"

namespace sheaf::network {

// What a solve may do once it has its first plan.
enum class Method {
  annealing,
  rerouting,
  lagrangian,
  priced_rows,
  guided_starts,
  resolving,
  fixing,
  search,
  lagrangian_tree
};

inline constexpr std::array<Choice<Method>, 9> methods{{
    {Method::annealing, "annealing", Needs::nothing},
    {Method::rerouting, "rerouting", Needs::nothing},
    {Method::lagrangian, "lagrangian", Needs::nothing},
    {Method::priced_rows, "priced-rows", Needs::nothing},
    {Method::guided_starts, "guided-starts", Needs::nothing},
    {Method::resolving, "resolving", Needs::nothing},
    {Method::fixing, "fixing", Needs::nothing},
    {Method::search, "search", Needs::nothing},
    {Method::lagrangian_tree, "lagrangian-tree", Needs::nothing},
}};

struct Options {
  std::optional<Formulation> formulation{};
  std::optional<Selection<Strengthening>> strengthen{};
  std::optional<Selection<CutClass>> cuts{};
  // Left empty beside any of the three above, it means annealing, rerouting and search.
  std::optional<Selection<Method>> methods{};
  bool cut_branching = true;
  EngineChoice engine = EngineChoice::automatic;
  std::vector<Hop> start{};  // an earlier plan, which need not fit the shipments
  Witness witness{};         // for debugging; see witness_of()

  bool shapes_the_model() const { return formulation || strengthen || cuts; }
};

// The one that is asked for, or else the first of `paths`, F2 and F3 that can express every row named. With
// `self_contained`, `paths` is passed over. Throws std::invalid_argument, naming the row, if there is none.
Formulation formulation_for(const Options& options, bool self_contained = false);

Selection<Strengthening> strengthenings_for(const Options& options, Formulation formulation);
Selection<CutClass> cuts_for(const Options& options, Formulation formulation);
Selection<Method> methods_for(const Options& options);

}  // namespace sheaf::network
