#include "sheaf/formats/equipment/write_frontier.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace sheaf::equipment {
namespace {

// From zero to a round number, with at most eight steps of 1, 2 or 5 times a power of ten.
class Axis {
public:
  Axis(Count largest, double zero_at, double end_at) : zero_at_(zero_at), end_at_(end_at) {
    for (int turn = 0; largest > 8 * step_; ++turn) step_ = turn % 3 == 1 ? step_ / 2 * 5 : step_ * 2;
    end_ = std::max<Count>(1, (largest + step_ - 1) / step_) * step_;
  }

  double at(Count value) const {
    return zero_at_ + (end_at_ - zero_at_) * static_cast<double>(value) / static_cast<double>(end_);
  }

  std::vector<Count> ticks() const {
    std::vector<Count> values;
    for (Count value = 0; value <= end_; value += step_) values.push_back(value);
    return values;
  }

private:
  double zero_at_;
  double end_at_;
  Count step_ = 1;
  Count end_;
};

class Chart {
public:
  explicit Chart(std::span<const FrontierPoint> points)
      : points_(points),
        across_(points.back().changes, left, right),
        up_(points.front().imbalance, bottom, top) {}

  std::string draw() const {
    return fmt::format(
        R"svg(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 720 450" font-family="sans-serif" font-size="13">
<title>Imbalance left by each number of changes</title>
<rect width="720" height="450" fill="white"/>
<text x="{}" y="28" font-size="16">{} changes take the imbalance from {} to {}</text>
<text x="385" y="438" text-anchor="middle">changes</text>
<text transform="translate(18 220) rotate(-90)" text-anchor="middle">imbalance</text>
{}{}{}{}</svg>
)svg",
        left, points_.back().changes, points_.front().imbalance, points_.back().imbalance, grid(), bound(),
        staircase(&FrontierPoint::changes, R"(stroke="#1f5fa8" stroke-width="2")"), dots());
  }

private:
  static constexpr double left = 90;
  static constexpr double right = 680;
  static constexpr double top = 50;
  static constexpr double bottom = 390;

  std::string grid() const {
    std::string svg;
    for (const Count value : across_.ticks()) {
      svg += fmt::format(
          R"(<path d="M{0:.1f} {1}V{2}" stroke="#ddd"/><text x="{0:.1f}" y="{3}" text-anchor="middle">{4}</text>{5})",
          across_.at(value), top, bottom, bottom + 22, value, '\n');
    }
    for (const Count value : up_.ticks()) {
      svg += fmt::format(
          R"(<path d="M{1} {0:.1f}H{2}" stroke="#ddd"/><text x="{3}" y="{0:.1f}" dy="4" text-anchor="end">{4}</text>{5})",
          up_.at(value), left, right, left - 10, value, '\n');
    }
    return svg;
  }

  // Between two points nothing better is to be had, so the curve goes in steps.
  std::string staircase(Count FrontierPoint::*changes, std::string_view style) const {
    std::string path = fmt::format("M{} {:.1f}", left, up_.at(points_.front().imbalance));
    for (const FrontierPoint& point : points_.subspan(1)) {
      path += fmt::format("H{:.1f}V{:.1f}", across_.at(point.*changes), up_.at(point.imbalance));
    }
    return fmt::format("<path d=\"{}\" fill=\"none\" {}/>\n", path, style);
  }

  std::string bound() const {
    if (std::ranges::all_of(points_,
                            [](const FrontierPoint& point) { return point.changes_bound == point.changes; }))
      return {};
    return staircase(&FrontierPoint::changes_bound, R"(stroke="#b35900" stroke-dasharray="5 4")") +
           fmt::format(
               R"(<text x="{}" y="28" text-anchor="end" fill="#b35900">dashed: proven bound</text>{})", right,
               '\n');
  }

  std::string dots() const {
    constexpr std::size_t most_dots = 100;
    if (points_.size() > most_dots) return {};
    std::string svg;
    for (const FrontierPoint& point : points_) {
      svg += fmt::format(
          R"(<circle cx="{:.1f}" cy="{:.1f}" r="3.5" fill="#1f5fa8"><title>imbalance {}, changes {}</title></circle>{})",
          across_.at(point.changes), up_.at(point.imbalance), point.imbalance, point.changes, '\n');
    }
    return svg;
  }

  std::span<const FrontierPoint> points_;
  Axis across_;
  Axis up_;
};

}  // namespace

std::string frontier_table(std::span<const FrontierPoint> points, char delimiter) {
  std::string table = fmt::format("imbalance{0}changes{0}changes_bound\n", delimiter);
  for (const auto& [imbalance, changes, bound] : points)
    table += fmt::format("{1}{0}{2}{0}{3}\n", delimiter, imbalance, changes, bound);
  return table;
}

Value frontier_value(std::span<const FrontierPoint> points) {
  Value::Array list;
  for (const auto& [imbalance, changes, bound] : points) {
    list.emplace_back(
        Value::Object{{"imbalance", imbalance}, {"changes", changes}, {"changes_bound", bound}});
  }
  return list;
}

std::string frontier_chart(std::span<const FrontierPoint> points) {
  return Chart(points).draw();
}

}  // namespace sheaf::equipment
