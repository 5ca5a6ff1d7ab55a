// The integer programs of Yang (2020), section 4.1.3, with the strengthenings of section 4.3.
#pragma once
#include "sheaf/core/model.hpp"
#include "sheaf/network/variables.hpp"

namespace sheaf::network {

// The routes that the strengthenings call for.
Routes routes_for(const Network& network, Selection<Strengthening> strengthen);

// Strengthenings that the formulation cannot express are passed over. F3 forgets which commodity a flow
// belongs to and `paths` has no in-tree rows, so a search on them needs separate_false_plan().
// With `named`, columns are called n_I_J, x_I_J_O_D, y_I_J_D and w_I_J_D, by terminal numbers from 1.
Model formulate(const Variables& variables, Selection<Strengthening> strengthen, bool named = false);

// An upper estimate of the model's non-zeros, without building anything.
double estimate_nonzeros(const Network& network, Formulation formulation);

// The rows of section 4.3, and the fixing of arcs that must be used.
void add_strengthenings(const Variables& variables, Selection<Strengthening> strengthen, Model& model);

}  // namespace sheaf::network
