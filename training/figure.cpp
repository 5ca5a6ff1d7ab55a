#include <fmt/core.h>

#include <algorithm>

#include "sheaf/formats/learned/layout.hpp"
#include "training/report.hpp"

namespace sheaf::training {
namespace {

constexpr double plot_width = 300;
constexpr double plot_height = 300;
constexpr double bars_left = 230;
constexpr double curves_left = 640;
constexpr double panel_height = 410;
constexpr std::string_view blue = "#2166ac";
constexpr std::string_view orange = "#d95f02";

std::string svg_text(double x, double y, std::string_view anchor, std::string_view words,
                     std::string_view colour = "black") {
  return fmt::format(R"(<text x="{:.1f}" y="{:.1f}" text-anchor="{}" fill="{}">{}</text>)"
                     "\n",
                     x, y, anchor, colour, words);
}

std::string importance_bars(const TrainedModel& model, Target target) {
  std::vector<Importance> shown = model.notes_on(target).importance;
  std::erase_if(shown, [&](const Importance& entry) {
    return entry.share <= 0 || !learned::find_feature(target, entry.feature);
  });
  constexpr std::size_t most_bars = 25;
  if (shown.size() > most_bars) shown.resize(most_bars);
  std::string svg = svg_text(bars_left, -16, "start",
                             fmt::format("Importance for {} (blue: in the model)", learned::key_of(target)));
  const double pitch = plot_height / std::max(12.0, static_cast<double>(shown.size()));
  double y = 0;
  for (const auto& [feature, share] : shown) {
    const bool is_kept =
        std::ranges::count(model.rankers[target].features, *learned::find_feature(target, feature)) > 0;
    const double length = plot_width * std::min(1.0, share / shown.front().share);
    svg += fmt::format(R"(<rect x="{}" y="{:.1f}" width="{:.1f}" height="{:.1f}" fill="{}"/>)"
                       "\n",
                       bars_left, y, length, 0.8 * pitch, is_kept ? blue : "#bbbbbb");
    svg += svg_text(bars_left - 6, y + 0.4 * pitch + 4, "end", feature);
    svg +=
        svg_text(bars_left + length + 4, y + 0.4 * pitch + 4, "start", fmt::format("{:.1f}%", 100 * share));
    y += pitch;
  }
  return svg;
}

std::string accuracy_curves(const TrainedModel& model, Target target) {
  const std::vector<SelectionStep>& steps = model.notes_on(target).selection;
  if (steps.empty()) return svg_text(curves_left, -16, "start", "No features were dropped");
  std::string svg = svg_text(curves_left, -16, "start", "Accuracy on held-out instances");
  const auto x_of = [&](std::size_t k) {
    return curves_left + plot_width * (static_cast<double>(k) + 0.5) / static_cast<double>(steps.size());
  };
  for (int tick = 0; tick <= 100; tick += 20) {
    const double y = plot_height * (1 - tick / 100.0);
    svg += fmt::format(R"(<path d="M{} {:.1f}h{}" stroke="#dddddd"/>)"
                       "\n",
                       curves_left, y, plot_width);
    svg += svg_text(curves_left - 6, y + 4, "end", fmt::format("{}%", tick));
  }
  for (std::size_t k = 0; k < steps.size(); ++k) {
    svg += svg_text(x_of(k), plot_height + 16, "middle", std::to_string(steps[k].features));
    if (steps[k].features == std::ssize(model.rankers[target].features))
      svg += fmt::format(R"(<path d="M{:.1f} 0v{}" stroke="gray" stroke-dasharray="4"/>)"
                         "\n",
                         x_of(k), plot_height);
  }
  const auto curve = [&](double Accuracy::*figure, std::string_view name, std::string_view colour) {
    std::string points;
    double y = 0;
    for (std::size_t k = 0; k < steps.size(); ++k) {
      y = plot_height * (1 - steps[k].accuracy.*figure);
      points += fmt::format("{:.1f},{:.1f} ", x_of(k), y);
      svg += fmt::format(R"(<circle cx="{:.1f}" cy="{:.1f}" r="3" fill="{}"/>)"
                         "\n",
                         x_of(k), y, colour);
    }
    svg += fmt::format(R"(<polyline points="{}" fill="none" stroke="{}"/>)"
                       "\n",
                       points, colour);
    svg += svg_text(curves_left + plot_width + 6, y + 4, "start", name, colour);
  };
  curve(&Accuracy::top5, "top 5", blue);
  curve(&Accuracy::top1, "top 1", orange);
  return svg + svg_text(curves_left + plot_width / 2, plot_height + 36, "middle",
                        "features (dashed: in the model)");
}

}  // namespace

std::string draw_selection(const TrainedModel& model) {
  std::string svg = fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="1000" height="{}" font-family="sans-serif" font-size="12">)"
      "\n"
      R"(<rect width="100%" height="100%" fill="white"/>)"
      "\n",
      2 * panel_height);
  for (const Target target : learned::targets) {
    svg += fmt::format("<g transform=\"translate(0 {})\">\n{}{}</g>\n",
                       50 + panel_height * static_cast<int>(target), importance_bars(model, target),
                       accuracy_curves(model, target));
  }
  return svg + "</svg>\n";
}

}  // namespace sheaf::training
