// Only parses a PLM file, in the way that ANTLR's documentation shows.
#include <cstdlib>
#include <fstream>
#include <iostream>

#include "PlmLexer.h"
#include "PlmParser.h"

int main(int count, char** arguments) {
  if (count != 2) return 2;
  std::ifstream file(arguments[1]);
  antlr4::ANTLRInputStream input(file);
  PlmLexer lexer(&input);
  antlr4::CommonTokenStream tokens(&lexer);
  PlmParser parser(&tokens);
  parser.program();
  std::cout << parser.getNumberOfSyntaxErrors() << " errors" << std::endl;
  std::_Exit(0);  // freeing the tree is not parsing
}
