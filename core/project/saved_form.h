#pragma once

#include <cstddef>
#include <string_view>

namespace trama {

/// The latest. A file gets the earliest version whose Trama would not misread it, and every version
/// keeps opening.
inline constexpr std::size_t project_file_version = 2;
inline constexpr std::string_view project_file_mark = "trama";

/// A file always holds these options. It holds a later one only when that is not at its default.
inline constexpr std::string_view version_one_options =
    "corners,simplify,smooth,weights,cut,tension,round-corners,g2,lambda,sharp,vertex-weights,"
    "offset,"
    "offset-tolerance,offset-method,accuracy,size,cells,side,optimize,boundary,alpha,format,"
    "output-crs,side-name";

}  // namespace trama
