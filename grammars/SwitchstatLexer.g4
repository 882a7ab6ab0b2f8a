// The tokens of the switch/stat language (Politecnico di Torino, Formal Languages and Compilers).
lexer grammar SwitchstatLexer;

// The header. These tokens exist only before ##.

TOKEN1 : '?' (LOWER LOWER (LOWER LOWER)+ | UPPER UPPER UPPER (UPPER UPPER)+) BINARY? ;
TOKEN2 : WORD [+-] WORD ([+-] WORD [+-] WORD)* ;
DATE   : '2016/' ( '05/' ('2' [89] | '3' [01])
                 | '06/' ('0' [1-9] | '1' DIGIT | '2' [0-35-9] | '30')
                 | '07/' ('0' [1-9] | [12] DIGIT | '3' [01])
                 | '08/' ('0' [1-9] | '1' [0-5]) ) ;

// No rule accepts this. It keeps a faulty token in one piece, so that the message can say what it lacks.
NEAR_MISS : ([?A-Za-z0-9_+-] | '/' DIGIT)+ ;

SEPARATOR        : '##' -> mode(PROGRAM) ;
SEMICOLON        : ';' ;
COMMENT          : COMMENT_START '*'+ '/' -> skip ;
UNCLOSED_COMMENT : COMMENT_START '*'* ;
WHITESPACE       : [ \t\r\n\f\u000B]+ -> skip ;

// From 110 to 10101.
fragment BINARY : '11' BIT | '1' BIT BIT BIT | '100' BIT BIT | '1010' BIT ;
fragment WORD   : PAIR PAIR PAIR (PAIR PAIR PAIR)? ;
fragment PAIR   : [ij] [ij] ;
fragment BIT    : [01] ;
fragment DIGIT  : [0-9] ;
fragment LOWER  : [a-z] ;
fragment UPPER  : [A-Z] ;
fragment COMMENT_START : '/*' (~'*' | '*'+ ~[*/])* ;

mode PROGRAM;

SWITCH : 'switch' ;
CASE   : 'case' ;
PRINT  : 'print' ;
STAT   : 'stat' ;
MIN    : 'MIN' ;
MAX    : 'MAX' ;
VAR    : [A-Za-z] [A-Za-z0-9]* ;
NUMBER : DIGIT+ ;

ASSIGN : '=' ;
PLUS   : '+' ;
MINUS  : '-' ;
TIMES  : '*' ;
OVER   : '/' ;
COMMA  : ',' ;
COLON  : ':' ;
OPEN   : '(' ;
CLOSE  : ')' ;
BEGIN  : '{' ;
END    : '}' ;

PROGRAM_SEMICOLON  : [;] -> type(SEMICOLON) ;
PROGRAM_COMMENT    : COMMENT -> skip ;
PROGRAM_UNCLOSED   : UNCLOSED_COMMENT -> type(UNCLOSED_COMMENT) ;
PROGRAM_WHITESPACE : WHITESPACE -> skip ;
