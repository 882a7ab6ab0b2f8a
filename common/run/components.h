// Strongly connected components of a directed graph, in linear time and without native recursion.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace langrun {

// Vertices are added in order, each followed by its edges.
class Digraph {
 public:
  void add_vertex() { starts_.push_back(static_cast<std::uint32_t>(targets_.size())); }
  void add_edge(std::uint32_t target) { targets_.push_back(target); }
  [[nodiscard]] std::size_t size() const { return starts_.size(); }
  [[nodiscard]] std::span<const std::uint32_t> edges(std::uint32_t vertex) const {
    const std::size_t end = vertex + 1 < starts_.size() ? starts_[vertex + 1] : targets_.size();
    return std::span(targets_).subspan(starts_[vertex], end - starts_[vertex]);
  }

 private:
  std::vector<std::uint32_t> starts_;
  std::vector<std::uint32_t> targets_;
};

struct Components {
  std::vector<std::uint32_t> order;      // each vertex after all that it reaches outside its own component
  std::vector<std::uint32_t> component;  // by vertex
  std::vector<bool> on_cycle;            // by vertex
};

Components find_components(const Digraph& graph);

}  // namespace langrun
