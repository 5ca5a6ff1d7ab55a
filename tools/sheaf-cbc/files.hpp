// Cbc's solution files, as PuLP and Pyomo read them and write them for a warm start.
#pragma once
#include <string>

#include "answer.hpp"
#include "sheaf/formats/text/text.hpp"

namespace sheaf::tools::cbc {

// With `everything`, all rows and then all columns; else only the non-zero columns.
std::string solution_file(const Model& model, const Answer& answer, bool everything);

// From the lines `index name value`. Columns that are left out are 0. Throws InputError.
std::vector<double> read_start(const Text& text, const Model& model);

}  // namespace sheaf::tools::cbc
