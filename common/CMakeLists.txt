file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(langrun_common STATIC ${sources})
add_library(langrun::common ALIAS langrun_common)
set_target_properties(langrun_common PROPERTIES EXPORT_NAME common)
target_compile_features(langrun_common PUBLIC cxx_std_20)
target_include_directories(langrun_common PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/langrun>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_LIBDIR}/langrun/internal>)
target_include_directories(langrun_common SYSTEM PUBLIC ${LANGRUN_fmt_INCLUDE})
target_link_libraries(langrun_common
  PUBLIC langrun::gmp
  PRIVATE langrun::antlr langrun::utf8proc Threads::Threads $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
