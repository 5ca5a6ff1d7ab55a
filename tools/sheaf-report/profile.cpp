#include "profile.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "sheaf/formats/text/encoding.hpp"
#include "sheaf/formats/text/markup.hpp"

namespace sheaf::tools {
namespace {

constexpr double panel_width = 560;
constexpr double panel_height = 370;
constexpr double plot_left = 70;
constexpr double plot_right = 535;
constexpr double plot_top = 34;
constexpr double plot_bottom = 314;
constexpr double line_height = 24;

// Okabe and Ito's colours, and dashes that tell the curves apart in grey and where they coincide.
std::string stroke_of(std::size_t solver) {
  constexpr std::array colours{"#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"};
  constexpr std::array dashes{"none", "9 4", "2 3", "10 3 2 3", "5 5"};
  return fmt::format(R"(fill="none" stroke="{}" stroke-width="2.2" stroke-dasharray="{}")",
                     colours[solver % colours.size()], dashes[solver % dashes.size()]);
}

std::string label_at(double x, double y, std::string_view attributes, std::string_view text) {
  return fmt::format("<text x=\"{:.1f}\" y=\"{:.1f}\" {}>{}</text>\n", x, y, attributes, xml_escaped(text));
}

// For each solver, ascending. A run without a proof has none.
std::vector<std::vector<double>> ratios_in(const Group& group, std::size_t solver_count, Measure measure) {
  const double least = measure == Measure::nodes ? 1 : 1e-6;
  std::vector<std::vector<double>> ratios(solver_count);
  for (const Contest* contest : group.contests) {
    std::vector<std::pair<double, std::size_t>> efforts;
    for (const auto& [solver, trial] : contest->trials) {
      if (trial.proven() && trial.effort(measure))
        efforts.emplace_back(std::max(*trial.effort(measure), least), solver);
    }
    std::ranges::sort(efforts);
    for (const auto& [effort, solver] : efforts) ratios[solver].push_back(effort / efforts[0].first);
  }
  for (std::vector<double>& curve : ratios) std::ranges::sort(curve);
  return ratios;
}

// Round factors from 1 to beyond `largest`.
std::vector<double> ticks_beyond(double largest) {
  const int decades_per_tick = 1 + static_cast<int>(std::log10(largest) / 7);
  std::vector<double> ticks{1};
  for (int turn = 0; ticks.back() <= largest; ++turn) {
    const double step = largest >= 1000                 ? std::pow(10, decades_per_tick)
                        : largest < 16 || turn % 3 != 1 ? 2
                                                        : 2.5;
    ticks.push_back(ticks.back() * step);
  }
  return ticks;
}

class Panel {
public:
  Panel(const Comparison& comparison, const Group& group, Measure measure)
      : comparison_(comparison),
        group_(group),
        measure_(measure),
        ratios_(ratios_in(group, comparison.solvers().size(), measure)) {
    double largest = 1;
    for (const std::vector<double>& curve : ratios_)
      largest = std::max(largest, curve.empty() ? 1 : curve.back());
    ticks_ = ticks_beyond(largest);
  }

  std::string draw() const {
    constexpr double middle = (plot_left + plot_right) / 2;
    const std::size_t size = group_.contests.size();
    const std::string count = fmt::format("{} instance{}", size, size == 1 ? "" : "s");
    std::string svg = axes();
    svg += label_at(middle, plot_top - 12, R"(text-anchor="middle")",
                    group_.name.empty() ? count : group_.name + ", " + count);
    svg += label_at(middle, plot_bottom + 42, R"(text-anchor="middle")",
                    measure_ == Measure::nodes ? "nodes, as a multiple of the fewest"
                                               : "time, as a multiple of the shortest");
    svg += label_at(-(plot_top + plot_bottom) / 2, 20,
                    R"svg(text-anchor="middle" transform="rotate(-90)")svg", "instances proven");
    for (std::size_t solver = ratios_.size(); solver-- > 0;) svg += curve(solver);
    return svg;
  }

private:
  double x_of(double ratio) const {
    return plot_left + (plot_right - plot_left) * std::log(ratio) / std::log(ticks_.back());
  }

  static double y_of(double share) { return plot_bottom - (plot_bottom - plot_top) * share; }

  std::string axes() const {
    std::string svg;
    std::string lines;
    for (const double tick : ticks_) {
      lines += fmt::format("M{:.1f} {}V{}", x_of(tick), plot_top, plot_bottom);
      svg += label_at(x_of(tick), plot_bottom + 20, R"(text-anchor="middle")", fmt::format("{:g}", tick));
    }
    for (int percent = 0; percent <= 100; percent += 20) {
      const double y = y_of(percent / 100.0);
      lines += fmt::format("M{} {:.1f}H{}", plot_left, y, plot_right);
      svg += label_at(plot_left - 8, y + 4, R"(text-anchor="end")", fmt::format("{}%", percent));
    }
    return fmt::format("<path d=\"{}\" stroke=\"#ddd\"/>\n{}", lines, svg);
  }

  // Steps within a tenth of a pixel become one, so that the file stays small for any number of instances.
  std::string curve(std::size_t solver) const {
    const std::vector<double>& ratios = ratios_[solver];
    const auto tenths = [&](std::size_t i) { return std::round(10 * x_of(ratios[i])); };
    std::string path = fmt::format("M{} {}", plot_left, plot_bottom);
    for (std::size_t i = 0; i < ratios.size(); ++i) {
      if (i + 1 < ratios.size() && tenths(i + 1) == tenths(i)) continue;
      const double y = y_of(static_cast<double>(i + 1) / static_cast<double>(group_.contests.size()));
      if (tenths(i) == 10 * plot_left) {
        path = fmt::format("M{} {:.1f}", plot_left, y);
      } else {
        path += fmt::format("H{:.1f}V{:.1f}", tenths(i) / 10, y);
      }
    }
    return fmt::format("<path d=\"{}H{}\" {}><title>{}</title></path>\n", path, plot_right, stroke_of(solver),
                       xml_escaped(comparison_.solvers()[solver]));
  }

  const Comparison& comparison_;
  const Group& group_;
  Measure measure_;
  std::vector<std::vector<double>> ratios_;
  std::vector<double> ticks_;
};

// Runs on in lines below `y`, and moves it to the last.
std::string legend(const std::vector<std::string>& solvers, double width, double& y) {
  constexpr double sample_width = 38;
  constexpr double letter_width = 7.5;
  std::string svg;
  double x = plot_left;
  y += line_height;
  for (std::size_t solver = 0; solver < solvers.size(); ++solver) {
    const double length =
        sample_width + letter_width * static_cast<double>(count_characters(solvers[solver]));
    if (x > plot_left && x + length > width) {
      x = plot_left;
      y += line_height;
    }
    svg += fmt::format("<path d=\"M{:.1f} {:.1f}h30\" {}/>\n", x, y - 4, stroke_of(solver));
    svg += label_at(x + sample_width, y, "", solvers[solver]);
    x += length + line_height;
  }
  return svg;
}

}  // namespace

std::string draw_profiles(const Comparison& comparison, const std::vector<Group>& groups, Measure measure,
                          const std::string& title) {
  const std::size_t columns = std::min<std::size_t>(groups.size(), 2);
  const double width = panel_width * static_cast<double>(columns);
  const double top = title.empty() ? 0 : 34;
  std::string body =
      title.empty() ? "" : label_at(width / 2, 26, R"(text-anchor="middle" font-size="16")", title);
  double y = top;
  for (std::size_t i = 0; i < groups.size(); ++i) {
    const std::size_t row = i / columns;
    y = top + panel_height * static_cast<double>(row);
    body += fmt::format("<g transform=\"translate({} {})\">\n{}</g>\n",
                        panel_width * static_cast<double>(i % columns), y,
                        Panel(comparison, groups[i], measure).draw());
  }
  y += panel_height - 8;
  body += legend(comparison.solvers(), width, y);
  return fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" viewBox="0 0 {0} {1}" font-family="sans-serif" font-size="13">
<title>{2}</title>
<rect width="{0}" height="{1}" fill="white"/>
{3}</svg>
)",
      width, y + 16, xml_escaped(title.empty() ? "Performance profile" : title), body);
}

}  // namespace sheaf::tools
