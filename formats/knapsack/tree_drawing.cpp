#include "sheaf/formats/knapsack/tree_drawing.hpp"

#include <fmt/core.h>

#include "sheaf/formats/text/markup.hpp"

namespace sheaf {
namespace {

constexpr std::size_t longest_whole_point = 12;
constexpr int terms_per_line = 6;

// For labels of our own, whose line ends stay.
std::string dot_string(std::string_view text) {
  std::string quoted = "\"";
  for (const char letter : text) {
    if (letter == '"' || letter == '\\' || letter == '\n') quoted += '\\';
    quoted += letter == '\n' ? 'n' : letter;
  }
  return quoted + '"';
}

// Runs of four or more items are shortened to their ends.
void append_terms(std::string& sum, const std::vector<int>& items, std::string_view sign) {
  int terms = 0;
  for (std::size_t at = 0; at < items.size(); ++at) {
    if (!sum.empty() || sign != "+")
      sum += fmt::format("{}{} ", ++terms % terms_per_line == 0 ? '\n' : ' ', sign);
    sum += fmt::format("x{}", items[at] + 1);
    std::size_t last = at;
    while (last + 1 < items.size() && items[last + 1] == items[last] + 1) ++last;
    if (last < at + 3) continue;
    sum += fmt::format(" {0} … {0} x{1}", sign, items[last] + 1);
    at = last;
  }
}

std::string branch_label(const knapsack::TreeNode& node) {
  std::string sum;
  append_terms(sum, node.items, "+");
  append_terms(sum, node.negated, "−");
  return fmt::format("{} {} {}", sum, node.side == Side::down ? "≤" : "≥", node.limit);
}

// A fraction is never shown as an integer.
std::string value_label(double value) {
  constexpr double least_shown = 1e-4;
  if (value > 0 && value < least_shown) return "0+";
  if (value < 1 && value > 1 - least_shown) return "1−";
  return fmt::format("{:.4g}", value);
}

std::string point_label(const std::vector<double>& point) {
  std::string label;
  if (point.size() <= longest_whole_point) {
    for (const double value : point) label += (label.empty() ? "" : ", ") + value_label(value);
    return fmt::format("x = ({})", label);
  }
  int ones = 0;
  for (std::size_t item = 0; item < point.size(); ++item) {
    if (point[item] == 1) {
      ++ones;
    } else if (point[item] != 0) {
      label += fmt::format("\nx{} = {}", item + 1, value_label(point[item]));
    }
  }
  return fmt::format("{} at 1{}", ones, label);
}

std::string node_attributes(const knapsack::TreeNode& node) {
  std::string label = fmt::format("node {}", node.number + 1);
  if (node.optimum) label += fmt::format("\nz = {}\n{}", node.optimum->to_string(), point_label(node.point));
  const auto leaf = [&](std::string_view fate, std::string_view colour) {
    return fmt::format("label={}, fillcolor={}", dot_string(fmt::format("{}\n{}", label, fate)), colour);
  };
  switch (node.fate) {
    case NodeFate::solution:
      return leaf("solution", "palegreen");
    case NodeFate::infeasible:
      return leaf("infeasible", "mistyrose");
    case NodeFate::cut_off:
      return leaf("cut off", "gray90");
    case NodeFate::unresolved:
      return leaf("open", "lightyellow");
    case NodeFate::branched:
      break;
  }
  return "label=" + dot_string(label);
}

}  // namespace

void TreeDrawing::add(const knapsack::TreeNode& node) {
  cut_short_ = node.number >= most_nodes;
  if (cut_short_) return;
  unsolved_children_.push_back(node.fate == NodeFate::branched ? 2 : 0);
  body_ += fmt::format("  n{} [{}];\n", node.number + 1, node_attributes(node));
  if (node.parent < 0) return;
  --unsolved_children_.at(node.parent);
  body_ += fmt::format("  n{} -> n{} [label={}];\n", node.parent + 1, node.number + 1,
                       dot_string(' ' + branch_label(node) + ' '));
}

void TreeDrawing::add_note(std::string_view note) {
  body_ += fmt::format("  n1 [label={}];\n", dot_string(note));
}

std::string TreeDrawing::to_dot(std::string_view title) const {
  std::string dot = fmt::format(
      "digraph {0} {{\n  label={0};\n  labelloc=t;\n  node [shape=box, style=\"rounded,filled\", "
      "fillcolor=white];\n{1}",
      dot_label(title), body_);
  // A child that its parent's bound ruled out, or that a limit left, is a dashed stub.
  for (std::size_t node = 1; node <= unsolved_children_.size(); ++node) {
    for (int child = 0; child < unsolved_children_[node - 1]; ++child) {
      dot += fmt::format("  u{0}_{1} [shape=point];\n  n{0} -> u{0}_{1} [style=dashed, arrowhead=none];\n",
                         node, child);
    }
  }
  return dot + "}\n";
}

}  // namespace sheaf
