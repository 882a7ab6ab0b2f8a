#include "run/components.h"

#include <algorithm>
#include <limits>

namespace langrun {

// Tarjan's algorithm, with the depth-first search on a stack of its own.
Components find_components(const Digraph& graph) {
  constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();
  struct Visit {
    std::uint32_t vertex;
    std::uint32_t number;
    std::uint32_t next_edge;
  };
  Components result{{}, std::vector(graph.size(), none), std::vector(graph.size(), false)};
  std::vector<std::uint32_t> lowest(graph.size(), none);
  std::vector<std::uint32_t> unassigned;
  std::vector<Visit> path;
  std::uint32_t visited = 0;
  const auto enter = [&](std::uint32_t vertex) {
    path.push_back({vertex, lowest[vertex] = visited++, 0});
    unassigned.push_back(vertex);
  };
  for (std::uint32_t root = 0; root < graph.size(); ++root) {
    if (lowest[root] == none) enter(root);
    while (!path.empty()) {
      const auto [vertex, number, next_edge] = path.back();
      if (next_edge < graph.edges(vertex).size()) {
        const std::uint32_t target = graph.edges(vertex)[next_edge];
        if (lowest[target] == none) {
          enter(target);
          continue;  // this edge is taken up again once the target is done
        }
        if (result.component[target] == none) {
          lowest[vertex] = std::min(lowest[vertex], lowest[target]);
          result.on_cycle[vertex] = true;
        }
        ++path.back().next_edge;
        continue;
      }
      path.pop_back();
      while (lowest[vertex] == number && result.component[vertex] == none) {
        result.component[unassigned.back()] = vertex;
        result.order.push_back(unassigned.back());
        unassigned.pop_back();
      }
    }
  }
  return result;
}

}  // namespace langrun
