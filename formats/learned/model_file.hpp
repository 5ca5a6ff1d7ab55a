// The model file of sheaf-rankers(5): both rankers, their features and a card, as JSON.
#pragma once
#include <string>

#include "sheaf/branching/learned/forest.hpp"
#include "sheaf/formats/result/value.hpp"
#include "sheaf/formats/text/text.hpp"

namespace sheaf::learned {

struct ModelFile {
  Rankers rankers{};
  Value card{};  // how it was trained; solving needs none of it
};

// Throws InputError for a damaged file, another version, or a feature that this build does not know.
ModelFile read_model_file(const Text& text);

std::string write_model_file(const ModelFile& model);

// Throws InputError, naming `file`, unless the rankers were trained on this problem.
void require_problem(const Rankers& rankers, std::string_view problem, std::string_view file);

}  // namespace sheaf::learned
