// The families of cuts that hold for any model. Each is described in the file of its name.
// The model must outlive its separators.
#pragma once
#include <memory>

#include "sheaf/search/plugins.hpp"

namespace sheaf {

std::unique_ptr<Separator> make_clique_separator(const Model& model);
std::unique_ptr<Separator> make_implied_bound_separator(const Model& model);
std::unique_ptr<Separator> make_lifted_cover_separator(const Model& model);
std::unique_ptr<Separator> make_mir_separator(const Model& model);
std::unique_ptr<Separator> make_flow_path_separator(const Model& model);
std::unique_ptr<Separator> make_gomory_separator(const Model& model);
std::unique_ptr<Separator> make_zero_half_separator(const Model& model);

}  // namespace sheaf
