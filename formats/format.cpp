#include "sheaf/formats/format.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <vector>

#include "sheaf/formats/signs.hpp"
#include "sheaf/formats/text/collection.hpp"
#include "sheaf/formats/text/scanner.hpp"

namespace sheaf {
namespace {

struct FormatRow {
  Format format;
  std::string_view name;
  std::string_view family;
  bool (*opens)(const Text&);           // whether the first lines look like it
  bool (*fits)(const Text&) = nullptr;  // whether all lines do; not needed where keywords decide
};

// Fixed MPS has no sign of its own: the MPS reader turns to it when free MPS fails.
constexpr std::array format_table{
    FormatRow{Format::mps, "mps", "mip", sign::opens_mps},
    FormatRow{Format::fixed_mps, "fixed-mps", "mip", sign::opens_mps},
    FormatRow{Format::lp, "lp", "mip", sign::opens_lp},
    FormatRow{Format::cats, "cats", "sets", sign::opens_cats},
    FormatRow{Format::pisinger, "pisinger", "knapsack", is_collection},
    FormatRow{Format::network, "network", "network", sign::opens_network},
    FormatRow{Format::canad, "canad", "network", sign::opens_canad},
    FormatRow{Format::sndlib, "sndlib", "network", sign::opens_sndlib},
    FormatRow{Format::jooken, "jooken", "knapsack", sign::opens_jooken, sign::fits_jooken},
    FormatRow{Format::kplib, "kplib", "knapsack", sign::opens_kplib, sign::fits_kplib},
    FormatRow{Format::knapsack, "knapsack", "knapsack", sign::opens_knapsack, sign::fits_knapsack},
    FormatRow{Format::steiner, "steiner", "sets", sign::opens_steiner, sign::fits_steiner},
    FormatRow{Format::rail, "rail", "sets", sign::opens_rail, sign::fits_rail},
    FormatRow{Format::orlib, "orlib", "sets", sign::opens_orlib, sign::fits_orlib},
};

const FormatRow& row_of(Format format) {
  return *std::find_if(format_table.begin(), format_table.end(),
                       [&](const FormatRow& row) { return row.format == format; });
}

[[noreturn]] void fail_to_detect(const Text& text, std::span<const Format> among) {
  Scanner scanner(text);
  if (!scanner.next_field()) scanner.fail("found no data, expected an instance");
  for (const FormatRow& row : format_table) {
    if (row.fits == nullptr && row.opens(text)) {
      scanner.fail(fmt::format("found the {} format, which this command does not read", row.name));
    }
  }
  std::string names;
  for (const Format format : among)
    names += fmt::format("{}{}", names.empty() ? "" : ", ", to_string(format));
  const std::string_view first_line = trim(Scanner(scanner).skip_line());
  scanner.fail(
      fmt::format("found {}, expected the start of one of these formats: {}", excerpt(first_line), names));
}

}  // namespace

std::vector<Format> all_formats() {
  std::vector<Format> formats;
  formats.reserve(format_table.size());
  for (const FormatRow& row : format_table) formats.push_back(row.format);
  return formats;
}

std::string_view to_string(Format format) {
  return row_of(format).name;
}

std::string_view family_of(Format format) {
  return row_of(format).family;
}

Format detect_format(const Text& text, std::span<const Format> among) {
  std::vector<const FormatRow*> alike;
  for (const FormatRow& row : format_table) {
    if (std::find(among.begin(), among.end(), row.format) != among.end() && row.opens(text))
      alike.push_back(&row);
  }
  if (alike.empty()) fail_to_detect(text, among);
  if (alike.size() > 1) {
    for (const FormatRow* row : alike) {
      if (row->fits == nullptr || row->fits(text)) return row->format;
    }
  }
  return alike.front()->format;
}

}  // namespace sheaf
