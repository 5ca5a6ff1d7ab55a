// An evaluation and a model's card, for people and for scripts.
#pragma once
#include "training/evaluate.hpp"

namespace sheaf::training {

// Aligned tables, which are also Markdown.
std::string write_tables(const Evaluation& evaluation);

Value::Object to_record(const Evaluation& evaluation);

// How the model was made: by which command, from which instances, with which features.
std::string write_card(const TrainedModel& model, std::string_view command);

// Importance, and accuracy by the number of features, as SVG (Yang 2020, Figures 3.3 and 3.4).
std::string draw_selection(const TrainedModel& model);

}  // namespace sheaf::training
