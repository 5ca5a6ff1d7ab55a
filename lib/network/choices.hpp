// The formulations, and the strengthenings and classes of cuts that each can express, by name.
#pragma once
#include <array>
#include <initializer_list>
#include <string_view>

namespace sheaf::network {

// `paths` is F1 without its pairwise rows (4.2), in place of which the rows (4.14) are added when violated.
// That is as strong as F2 (Proposition 4.2.3) and far smaller.
enum class Formulation { f1, f2, f3, paths };

inline std::string_view to_string(Formulation formulation) {
  constexpr std::array<std::string_view, 4> names{"f1", "f2", "f3", "paths"};
  return names.at(static_cast<std::size_t>(formulation));
}

inline bool has_path_variables(Formulation formulation) {
  return formulation != Formulation::f3;
}

inline bool has_tree_variables(Formulation formulation) {
  return formulation == Formulation::f2 || formulation == Formulation::f3;
}

// Numbers are those of Yang (2020). sheaf-network(7) states each row.
enum class Strengthening {
  reachable,       // no column for an arc that lies on no route of the commodity
  must_use,        // an arc without which a commodity has no route is fixed
  most_flow,       // (4.19)
  no_dead_end,     // (4.17), (4.20)
  no_loose_start,  // (4.21)
  no_idle_arc,     // (4.18), (4.22)
  shipment_truck,  // (4.23)
  origin_exit,     // (4.24)
  tree_truck,      // (4.25)
  least_flow,      // (4.26)
};

enum class CutClass {
  cutset,
  wheat_stalk,
  wheat_sheaf,
  rounding,
  generalized_cutset,
  merging,
  truck_balance,
  one_exit,
  d_cut,
  arc_set,
  star_set,
  partition,
};

// The columns that a row is written in, besides the trucks.
enum class Needs { nothing, paths, trees, paths_and_trees, flows };

template <class Kind>
struct Choice {
  Kind kind;
  std::string_view name;
  Needs needs;

  bool fits(Formulation formulation) const {
    const bool paths = has_path_variables(formulation);
    const bool trees = has_tree_variables(formulation);
    return needs == Needs::nothing || (needs == Needs::paths && paths) || (needs == Needs::trees && trees) ||
           (needs == Needs::paths_and_trees && paths && trees) || (needs == Needs::flows && !paths);
  }
};

inline constexpr std::array<Choice<Strengthening>, 10> strengthenings{{
    {Strengthening::reachable, "reachable", Needs::nothing},
    {Strengthening::must_use, "must-use", Needs::nothing},
    {Strengthening::most_flow, "most-flow", Needs::flows},
    {Strengthening::no_dead_end, "no-dead-end", Needs::trees},
    {Strengthening::no_loose_start, "no-loose-start", Needs::trees},
    {Strengthening::no_idle_arc, "no-idle-arc", Needs::paths_and_trees},
    {Strengthening::shipment_truck, "shipment-truck", Needs::paths},
    {Strengthening::origin_exit, "origin-exit", Needs::trees},
    {Strengthening::tree_truck, "tree-truck", Needs::trees},
    {Strengthening::least_flow, "least-flow", Needs::flows},
}};

inline constexpr std::array<Choice<CutClass>, 12> cut_classes{{
    {CutClass::cutset, "cutset", Needs::nothing},
    {CutClass::wheat_stalk, "wheat-stalk", Needs::trees},
    {CutClass::wheat_sheaf, "wheat-sheaf", Needs::trees},
    {CutClass::rounding, "rounding", Needs::nothing},
    {CutClass::generalized_cutset, "generalized-cutset", Needs::trees},
    {CutClass::merging, "merging", Needs::trees},
    {CutClass::truck_balance, "truck-balance", Needs::nothing},
    {CutClass::one_exit, "one-exit", Needs::paths},
    {CutClass::d_cut, "d-cut", Needs::trees},
    {CutClass::arc_set, "arc-set", Needs::paths},
    {CutClass::star_set, "star-set", Needs::paths},
    {CutClass::partition, "partition", Needs::nothing},
}};

// A subset of an enumeration. all() stands for whatever the formulation can express.
template <class Kind>
class Selection {
public:
  Selection() = default;
  Selection(std::initializer_list<Kind> kinds) {
    for (const Kind kind : kinds) add(kind);
  }

  static Selection all() {
    Selection everything;
    everything.bits_ = ~0U;
    return everything;
  }

  void add(Kind kind) { bits_ |= bit(kind); }
  bool has(Kind kind) const { return (bits_ & bit(kind)) != 0; }
  bool is_empty() const { return bits_ == 0; }
  bool is_all() const { return bits_ == ~0U; }

private:
  static unsigned bit(Kind kind) { return 1U << static_cast<unsigned>(kind); }

  unsigned bits_ = 0;
};

}  // namespace sheaf::network
