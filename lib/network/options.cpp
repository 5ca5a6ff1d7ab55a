#include "sheaf/network/options.hpp"

#include <stdexcept>

namespace sheaf::network {
namespace {

// The name of a row that was asked for and that the formulation cannot express; empty if there is none.
template <class Kind, std::size_t Count>
std::string_view misfit_among(const std::array<Choice<Kind>, Count>& choices,
                              const std::optional<Selection<Kind>>& wanted, Formulation formulation) {
  if (!wanted || wanted->is_all()) return {};
  for (const Choice<Kind>& choice : choices) {
    if (wanted->has(choice.kind) && !choice.fits(formulation)) return choice.name;
  }
  return {};
}

std::string misfit(const Options& options, Formulation formulation) {
  const std::string_view row = misfit_among(strengthenings, options.strengthen, formulation);
  return std::string(row.empty() ? misfit_among(cut_classes, options.cuts, formulation) : row);
}

}  // namespace

Formulation formulation_for(const Options& options, bool self_contained) {
  if (options.formulation) {
    const std::string row = misfit(options, *options.formulation);
    if (row.empty()) return *options.formulation;
    throw std::invalid_argument("the formulation " + std::string(to_string(*options.formulation)) +
                                " cannot express " + row);
  }
  const bool wants_all = (options.cuts && options.cuts->is_all());
  if (!self_contained && !wants_all && misfit(options, Formulation::paths).empty()) return Formulation::paths;
  for (const Formulation formulation : {Formulation::f2, Formulation::f3}) {
    if (misfit(options, formulation).empty()) return formulation;
  }
  throw std::invalid_argument("no formulation can express both " + misfit(options, Formulation::f2) +
                              " and " + misfit(options, Formulation::f3));
}

// Where arc-set cuts are separated, rows (4.23) for every pair would only slow the relaxation down.
Selection<Strengthening> strengthenings_for(const Options& options, Formulation formulation) {
  if (options.strengthen) return *options.strengthen;
  if (formulation == Formulation::paths && cuts_for(options, formulation).has(CutClass::arc_set)) {
    return {Strengthening::reachable, Strengthening::must_use};
  }
  return Selection<Strengthening>::all();
}

Selection<CutClass> cuts_for(const Options& options, Formulation formulation) {
  if (options.cuts) return *options.cuts;
  if (!has_path_variables(formulation)) return Selection<CutClass>::all();
  return {CutClass::cutset, CutClass::arc_set, CutClass::star_set, CutClass::one_exit};
}

Selection<Method> methods_for(const Options& options) {
  if (options.methods) return *options.methods;
  if (options.shapes_the_model()) return {Method::annealing, Method::rerouting, Method::search};
  return {Method::annealing,     Method::rerouting, Method::lagrangian, Method::priced_rows,
          Method::guided_starts, Method::fixing,    Method::search,     Method::lagrangian_tree};
}

}  // namespace sheaf::network
