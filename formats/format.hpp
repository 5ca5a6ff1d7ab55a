// The input formats, and how to tell them apart by content.
#pragma once
#include <span>
#include <string_view>
#include <vector>

#include "sheaf/formats/text/text.hpp"

namespace sheaf {

// In the order in which they are tried.
enum class Format {
  mps,
  fixed_mps,
  lp,
  cats,
  pisinger,
  network,
  canad,
  sndlib,
  jooken,
  kplib,
  knapsack,
  steiner,
  rail,
  orlib
};

std::vector<Format> all_formats();

// The value of --format.
std::string_view to_string(Format format);

// What a file in this format states: "mip", "sets", "knapsack" or "network".
std::string_view family_of(Format format);

// The first of `among` that the text fits. For a damaged file it is the first that the opening lines
// resemble, whose reader will then name the fault. Throws InputError if there is none.
Format detect_format(const Text& text, std::span<const Format> among);

}  // namespace sheaf
