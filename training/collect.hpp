// Records candidates and their strong-branching scores from a real search.
//
// Nodes are sampled ever more thinly, so that a small tree gives all it has and a large one is followed far.
// Nothing that the probes prove is kept, and they teach the pseudocosts nothing: the search has to look as it
// will under a learned rule, which has no probes.
#pragma once
#include "training/instance.hpp"

namespace sheaf::training {

struct Collected {
  int samples = 0;
  Stop stop = Stop::done;
};

// Hands up to `most` samples to `sink`. With rankers in the settings the search follows learned-gsb, and
// pairs are made with its leading column. Without, it follows the probes, and the pseudocosts between them.
Collected collect(const Instance& instance, const SearchSettings& settings, int most, const Monitor& monitor,
                  const std::function<void(Sample)>& sink);

// Why an instance gave no sample, as a sentence about it.
std::string explain_no_samples(const InstanceLabel& instance, Stop stop);

}  // namespace sheaf::training
