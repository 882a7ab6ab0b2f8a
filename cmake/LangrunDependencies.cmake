# Finds the libraries and the ANTLR tool, for langrun's own build and for a project that uses the package.
find_package(Threads REQUIRED)
if(TARGET langrun::antlr)
  return()
endif()

# Makes langrun::NAME. A static executable needs the archive.
function(langrun_find_library name header library package)
  find_path(LANGRUN_${name}_INCLUDE ${header} PATH_SUFFIXES antlr4-runtime)
  if(LANGRUN_STATIC)
    set(library "lib${library}.a")
    set(variable LANGRUN_${name}_ARCHIVE)
  else()
    set(variable LANGRUN_${name}_LIBRARY)
  endif()
  find_library(${variable} ${library})
  if(NOT LANGRUN_${name}_INCLUDE OR NOT ${variable})
    message(FATAL_ERROR "langrun needs ${header} and ${library}. On Debian: apt-get install ${package}. "
                        "Where there is no static archive, configure with -DLANGRUN_STATIC=OFF.")
  endif()
  add_library(langrun::${name} UNKNOWN IMPORTED GLOBAL)
  set_target_properties(langrun::${name} PROPERTIES
    IMPORTED_LOCATION "${${variable}}" INTERFACE_INCLUDE_DIRECTORIES "${LANGRUN_${name}_INCLUDE}")
endfunction()

langrun_find_library(antlr antlr4-runtime.h antlr4-runtime libantlr4-runtime-dev)
langrun_find_library(gmp gmpxx.h gmp libgmp-dev)
langrun_find_library(utf8proc utf8proc.h utf8proc libutf8proc-dev)
langrun_find_library(pugixml pugixml.hpp pugixml libpugixml-dev)
find_path(LANGRUN_fmt_INCLUDE fmt/core.h REQUIRED)

# Clang, and so clang-tidy, rejects the runtime's Vocabulary.h for three const members without initialisers.
set(headers "${CMAKE_CURRENT_BINARY_DIR}/antlr-include")
file(COPY "${LANGRUN_antlr_INCLUDE}/" DESTINATION "${headers}" PATTERN Vocabulary.h EXCLUDE)
file(READ "${LANGRUN_antlr_INCLUDE}/Vocabulary.h" vocabulary)
string(REGEX REPLACE "(const _[a-z]+Names);" "\\1{};" vocabulary "${vocabulary}")
file(CONFIGURE OUTPUT "${headers}/Vocabulary.h" CONTENT "${vocabulary}" @ONLY)
set_target_properties(langrun::antlr PROPERTIES INTERFACE_INCLUDE_DIRECTORIES "${headers}")

set(LANGRUN_ANTLR_JAR "" CACHE FILEPATH "An ANTLR jar to use instead of the antlr4 command")
if(LANGRUN_ANTLR_JAR)
  find_program(LANGRUN_JAVA java REQUIRED)
  set(antlr_command "${LANGRUN_JAVA}" -jar "${LANGRUN_ANTLR_JAR}")
else()
  find_program(LANGRUN_ANTLR antlr4)
  set(antlr_command "${LANGRUN_ANTLR}")
endif()
set(jar_hint "point at a jar with -DLANGRUN_ANTLR_JAR=/path/to/antlr-4.9-complete.jar")
execute_process(COMMAND ${antlr_command} OUTPUT_VARIABLE banner ERROR_QUIET)
if(NOT banner MATCHES "Version ([0-9.]+)")
  message(FATAL_ERROR "The ANTLR tool is missing or does not run. Install it (on Debian: apt-get install antlr4), "
                      "or ${jar_hint}.")
endif()
set(tool_version "${CMAKE_MATCH_1}")

# Tables changed format in 4.10, which is also when the runtime gained Version.h.
if(EXISTS "${LANGRUN_antlr_INCLUDE}/Version.h")
  message(FATAL_ERROR "The ANTLR runtime in ${LANGRUN_antlr_INCLUDE} is 4.10 or later, and the tool is "
                      "${tool_version}. langrun needs both to be from 4.7.2 to 4.9: point at such a runtime with "
                      "-DCMAKE_PREFIX_PATH, and ${jar_hint}.")
elseif(tool_version VERSION_GREATER_EQUAL 4.10 OR tool_version VERSION_LESS 4.7.2)
  message(FATAL_ERROR "The ANTLR tool is ${tool_version}, which does not work with a runtime before 4.10. "
                      "Use a tool from 4.7.2 to 4.9: ${jar_hint}.")
endif()
set(LANGRUN_ANTLR_COMMAND "${antlr_command}" CACHE INTERNAL "")
