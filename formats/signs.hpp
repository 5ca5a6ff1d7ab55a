// The signs of each format, for the table in format.cpp. An opens_ function reads only the first lines, and
// forgives a stray one among them; a fits_ function holds the whole text against the header.
#pragma once
#include "sheaf/formats/text/text.hpp"

namespace sheaf::sign {

bool opens_mps(const Text& text);
bool opens_lp(const Text& text);
bool opens_cats(const Text& text);
bool opens_network(const Text& text);
bool opens_canad(const Text& text);
bool opens_sndlib(const Text& text);

bool opens_jooken(const Text& text);
bool fits_jooken(const Text& text);
bool opens_kplib(const Text& text);
bool fits_kplib(const Text& text);
bool opens_knapsack(const Text& text);
bool fits_knapsack(const Text& text);
bool opens_steiner(const Text& text);
bool fits_steiner(const Text& text);
bool opens_rail(const Text& text);
bool fits_rail(const Text& text);
bool opens_orlib(const Text& text);
bool fits_orlib(const Text& text);

}  // namespace sheaf::sign
