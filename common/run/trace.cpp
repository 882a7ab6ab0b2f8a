#include "run/job.h"

namespace langrun {

void Trace::step(Span span, std::string text) {
  if (++steps_ <= most_ || most_ == 0) return write({span, std::move(text)});
  if (steps_ == most_ + 1) {
    log_.write_line(
        fmt::format("[{} steps shown, and the last will follow; --trace-limit 0 shows all]", most_));
    log_.flush();
  }
  tail_.push_back({span, std::move(text)});
  if (tail_.size() > tail_size) tail_.pop_front();
}

void Trace::finish() {
  if (tail_.empty()) return;
  log_.write_line(fmt::format("[{} of {} steps left out]", steps_ - most_ - tail_.size(), steps_));
  for (const Label& step : tail_) write(step);
}

// Both streams are flushed so that they interleave in order when they go to one place.
void Trace::write(const Label& step) {
  program_output_.flush();
  log_.write_line(fmt::format("line {}: {}", source_.line_of(step.span), step.text));
  log_.flush();
}

}  // namespace langrun
