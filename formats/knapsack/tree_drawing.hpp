// A search tree in Graphviz's DOT language, after Figures 2.1 to 2.4 of Yang (2020): each node shows the
// optimum of its relaxation, and each edge the row that the branch adds.
#pragma once
#include <string>
#include <string_view>
#include <vector>

#include "sheaf/knapsack/tree.hpp"

namespace sheaf {

class TreeDrawing {
public:
  // Far more than Graphviz can lay out. Further nodes are left out.
  static constexpr std::int64_t most_nodes = 100'000;

  // Nodes must come in the order of their numbers.
  void add(const knapsack::TreeNode& node);

  // In place of a tree, for a solve that had none.
  void add_note(std::string_view note);

  bool is_cut_short() const { return cut_short_; }
  std::string to_dot(std::string_view title) const;

private:
  std::string body_;
  std::vector<int> unsolved_children_;  // by node
  bool cut_short_ = false;
};

}  // namespace sheaf
