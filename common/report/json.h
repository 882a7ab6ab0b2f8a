// The one way in which JSON is built and written.
#pragma once

#include <nlohmann/json.hpp>
#include <string>

namespace langrun {

using Json = nlohmann::ordered_json;

// A byte that is not UTF-8 becomes U+FFFD, since JSON cannot hold it.
std::string dump(const Json& document);

}  // namespace langrun
