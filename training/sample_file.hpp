// The sample file of sheaf-rankers(5): a block for each instance, so that files concatenate.
#pragma once
#include "sheaf/formats/text/text.hpp"
#include "training/samples.hpp"

namespace sheaf::training {

std::string write_block_head(const InstanceLabel& instance);
std::string write_sample(const Sample& sample);

bool is_sample_block(const Text& text);

// Throws InputError. A last sample that was cut short is left out, with a warning.
void read_sample_block(const Text& text, SampleSet& samples);

}  // namespace sheaf::training
