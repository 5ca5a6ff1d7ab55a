// Readers for the plain layouts of covering and packing problems; sheaf-sets(5) describes them.
// They sort each row, drop repeated indices, and throw InputError.
#pragma once
#include "sheaf/core/set_system.hpp"
#include "sheaf/formats/text/text.hpp"

namespace sheaf {

// `rows columns`, the costs, then for each row a count and its columns.
SetSystem read_orlib(const Text& text);

// `rows columns`, then for each column its cost, a count and its rows.
SetSystem read_rail(const Text& text);

// `columns rows`, then three columns for each row. Every cost is 1.
SetSystem read_steiner(const Text& text);

// `goods G`, `bids B`, `dummy D`, then for each bid its number, its price, its goods and `#`. A packing.
SetSystem read_cats(const Text& text);

}  // namespace sheaf
