# Run at build time: makes one language's parser, and the header that names its rules and tokens.
# Takes ANTLR_COMMAND, GRAMMAR_FILES (the lexer's first), GRAMMAR_NAME, LANGUAGE and OUT.
file(MAKE_DIRECTORY "${OUT}")
execute_process(
  COMMAND ${ANTLR_COMMAND} -Dlanguage=Cpp -encoding UTF-8 -no-listener -Werror -package ${LANGUAGE}_generated
          -Xexact-output-dir -o "${OUT}" -lib "${OUT}" ${GRAMMAR_FILES}
  COMMAND_ERROR_IS_FATAL ANY)

function(rewrite file pattern replacement)
  file(READ "${OUT}/${file}" before)
  string(REGEX REPLACE "${pattern}" "${replacement}" after "${before}")
  if(before STREQUAL after)
    message(FATAL_ERROR "${file} has no `${pattern}`: this ANTLR writes other code than langrun knows")
  endif()
  file(WRITE "${OUT}/${file}" "${after}")
endfunction()

# ANTLR builds every grammar's tables before main. Building them on first use keeps start-up flat as
# languages are added.
foreach(class ${GRAMMAR_NAME}Lexer ${GRAMMAR_NAME}Parser)
  rewrite(${class}.cpp "${class}::Initializer ${class}::_init;" "")
  rewrite(${class}.cpp "\n  _interpreter = new" "\n  static const Initializer tables;\n  _interpreter = new")
  # Checking tables that the tool has just written would be a sixth of start-up.
  rewrite(${class}.cpp "atn::ATNDeserializer deserializer;"
          "atn::ATNDeserializationOptions trusting;\n  trusting.setVerifyATN(false);\n  atn::ATNDeserializer deserializer(trusting);")
endforeach()
# The `superClass` option would do this too, but it would put C++ into the grammar.
rewrite(${GRAMMAR_NAME}Parser.h "public antlr4::Parser " "public langrun::GeneratedParser ")
rewrite(${GRAMMAR_NAME}Parser.cpp ": Parser\\(input\\)" ": GeneratedParser(input)")

file(READ "${OUT}/${GRAMMAR_NAME}Parser.h" header)
string(REGEX MATCHALL "[A-Z][A-Za-z0-9_]* = [0-9]+" constants "${header}")
foreach(constant IN LISTS constants)
  if(constant MATCHES "^Rule(.)(.*) = ([0-9]+)$")
    string(TOLOWER "${CMAKE_MATCH_1}" initial)
    set(rule "${initial}${CMAKE_MATCH_2}")
    string(APPEND rules "inline constexpr Kind ${rule} = first_rule + ${CMAKE_MATCH_3};\n")
    string(APPEND starts "      case ${CMAKE_MATCH_3}: parser.${rule}(); break;\n")
  elseif(NOT constant MATCHES "^T__")
    string(APPEND tokens "inline constexpr Kind ${constant};\n")
  endif()
endforeach()
configure_file("${CMAKE_CURRENT_LIST_DIR}/grammar.h.in" "${OUT}/grammar.h" @ONLY)
configure_file("${CMAKE_CURRENT_LIST_DIR}/grammar.cpp.in" "${OUT}/grammar.cpp" @ONLY)
file(TOUCH "${OUT}/grammar.h" "${OUT}/grammar.cpp")
