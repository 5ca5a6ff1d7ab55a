#include "sheaf/formats/network/draw.hpp"

#include <fmt/core.h>

#include <array>

#include "sheaf/formats/network/layout.hpp"
#include "sheaf/formats/network/plan.hpp"
#include "sheaf/formats/text/encoding.hpp"
#include "sheaf/formats/text/markup.hpp"

namespace sheaf {
namespace {

// First the colours of Okabe and Ito, which colour-blind readers can tell apart; then hues by the golden
// angle.
std::string nth_colour(std::size_t number) {
  constexpr std::array first{"#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e6a400", "#56b4e9", "#7a4fb5"};
  if (number < first.size()) return first.at(number);
  const auto channel = [&](double shift) {
    const double wave = std::cos(2.39996 * static_cast<double>(number) + shift);
    return std::lround(90 + 25 * static_cast<double>(number % 3) + 85 * wave);
  };
  return fmt::format("#{:02x}{:02x}{:02x}", channel(0), channel(2.094), channel(4.189));
}

struct Colouring {
  std::map<int, std::string> of_destination;
  std::map<int, std::vector<std::string>> of_lane;

  explicit Colouring(const network::LoadPlan& plan) {
    for (const network::Hop& hop : plan.hops) {
      const auto entry = of_destination.emplace(hop.destination, nth_colour(of_destination.size())).first;
      of_lane[hop.lane].push_back(entry->second);
    }
  }

  std::string fill(int terminal) const {
    return of_destination.contains(terminal) ? of_destination.at(terminal) : "white";
  }
  std::string ink(int terminal) const { return of_destination.contains(terminal) ? "white" : "black"; }
};

std::string lane_label(const network::Instance& instance, const network::Dispatch& dispatch) {
  return fmt::format("{} × {:.0f}%", dispatch.trucks, 100 * fill_of(instance, dispatch));
}

class SvgPicture {
public:
  SvgPicture(const network::Instance& instance, const network::LoadPlan& plan)
      : instance_(instance), plan_(plan), colours_(plan), places_(lay_out(instance, plan)) {
    const double scale = 150 + 25 * std::sqrt(static_cast<double>(places_.size()));
    for (Position& place : places_) {
      place = place * scale + Position(margin, margin);
      size_ = {std::max(size_.real(), place.real() + margin), std::max(size_.imag(), place.imag() + margin)};
    }
  }

  std::string draw() && {
    for (const network::Dispatch& dispatch : plan_.dispatches) draw_lane(dispatch);
    svg_ += labels_;
    for (int terminal = 0; terminal < std::ssize(places_); ++terminal) draw_terminal(terminal);
    return fmt::format(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{0:.0f}\" height=\"{1:.0f}\" viewBox=\"0 0 "
        "{0:.0f} "
        "{1:.0f}\" font-family=\"sans-serif\" font-size=\"13\" text-anchor=\"middle\">\n"
        "<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n{2}"
        "<text x=\"12\" y=\"{3:.0f}\" text-anchor=\"start\" fill=\"#555\">Freight has the colour of its "
        "destination. Lanes show trucks × fill.</text>\n</svg>\n",
        size_.real(), size_.imag(), svg_, size_.imag() - 12);
  }

private:
  static constexpr double margin = 90;
  static constexpr double radius = 16;

  static std::string pair_of(Position place) {
    return fmt::format("{:.1f},{:.1f}", place.real(), place.imag());
  }

  double half_width(int terminal) const {
    const std::size_t letters = count_characters(instance_.terminals()[terminal]);
    return std::max(radius, 10 + 4.4 * static_cast<double>(letters));
  }

  // Lanes bend to their right, so that the two directions between two terminals stay apart.
  void draw_lane(const network::Dispatch& dispatch) {
    const network::Lane& lane = instance_.lanes()[dispatch.lane];
    const Position from = places_[lane.from];
    const Position to = places_[lane.to];
    const Position side = (to - from) * Position(0, 1) / std::max(1.0, std::abs(to - from));
    const Position bend = (from + to) / 2.0 + side * (16 + std::abs(to - from) / 12);
    const auto along = [&](double t) {
      return from * ((1 - t) * (1 - t)) + bend * (2 * t * (1 - t)) + to * (t * t);
    };
    const std::vector<std::string>& strands = colours_.of_lane[dispatch.lane];
    const double width = std::min(3.0, 18 / static_cast<double>(strands.size()));
    const double half_band = width * static_cast<double>(strands.size()) / 2;
    double offset = width / 2 - half_band;
    for (const std::string& colour : strands) {
      svg_ += fmt::format("<path d=\"M{} Q{} {}\" fill=\"none\" stroke=\"{}\" stroke-width=\"{:.1f}\"/>\n",
                          pair_of(from + side * offset), pair_of(bend + side * offset),
                          pair_of(to + side * offset), colour, width);
      offset += width;
    }
    const Position base = along(0.68);
    const Position heading = (along(0.7) - base) / std::max(0.01, std::abs(along(0.7) - base));
    const Position wing = heading * Position(0, half_band + 4);
    labels_ += fmt::format("<polygon points=\"{} {} {}\" fill=\"#333\"/>\n", pair_of(base + wing),
                           pair_of(base - wing), pair_of(base + heading * 14.0));
    const std::string label = lane_label(instance_, dispatch);
    const Position middle = along(0.45);
    const double label_width = 7 * static_cast<double>(label.size());
    labels_ += fmt::format(
        "<rect x=\"{:.1f}\" y=\"{:.1f}\" width=\"{}\" height=\"16\" rx=\"4\" fill=\"white\" opacity=\"0.9\"/>"
        "<text x=\"{:.1f}\" y=\"{:.1f}\" font-size=\"12\">{}</text>\n",
        middle.real() - label_width / 2, middle.imag() - 8, label_width, middle.real(), middle.imag() + 4,
        label);
  }

  void draw_terminal(int terminal) {
    const Position place = places_[terminal];
    svg_ += fmt::format(
        "<rect x=\"{:.1f}\" y=\"{:.1f}\" width=\"{:.1f}\" height=\"{}\" rx=\"{}\" fill=\"{}\" "
        "stroke=\"#333\"/>"
        "<text x=\"{:.1f}\" y=\"{:.1f}\" fill=\"{}\" font-weight=\"bold\">{}</text>\n",
        place.real() - half_width(terminal), place.imag() - radius, 2 * half_width(terminal), 2 * radius,
        radius, colours_.fill(terminal), place.real(), place.imag() + 4.5, colours_.ink(terminal),
        xml_escaped(instance_.terminals()[terminal]));
  }

  const network::Instance& instance_;
  const network::LoadPlan& plan_;
  Colouring colours_;
  std::vector<Position> places_;
  Position size_{480, 2 * margin};
  std::string svg_;
  std::string labels_;  // drawn over all lanes
};

}  // namespace

std::string draw_dot(const network::Instance& instance, const network::LoadPlan& plan) {
  Colouring colours(plan);
  std::string dot =
      "digraph plan {\n  rankdir=LR;\n  node [style=\"filled,rounded\", shape=box, "
      "fontname=\"sans-serif\"];\n"
      "  edge [penwidth=2, fontsize=11, fontname=\"sans-serif\"];\n";
  for (int terminal = 0; terminal < std::ssize(instance.terminals()); ++terminal) {
    dot +=
        fmt::format("  t{} [label={}, fillcolor=\"{}\", fontcolor={}];\n", terminal,
                    dot_label(instance.terminals()[terminal]), colours.fill(terminal), colours.ink(terminal));
  }
  for (const network::Dispatch& dispatch : plan.dispatches) {
    std::string strands;
    for (const std::string& colour : colours.of_lane[dispatch.lane])
      strands += (strands.empty() ? "" : ":") + colour;
    const network::Lane& lane = instance.lanes()[dispatch.lane];
    dot += fmt::format("  t{} -> t{} [color=\"{}\", label=\"{}\"];\n", lane.from, lane.to, strands,
                       lane_label(instance, dispatch));
  }
  return dot + "}\n";
}

std::string draw_svg(const network::Instance& instance, const network::LoadPlan& plan) {
  return SvgPicture(instance, plan).draw();
}

}  // namespace sheaf
