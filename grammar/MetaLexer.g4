// The tokens of the meta-language.
//
// Names may use any script: internal/syntax shows this lexer an ASCII stand-in
// for each other letter, digit, accent and blank, which keeps its tables small.
lexer grammar MetaLexer;

// Tokens that depend on where they stand. internal/syntax gives these types to
// tokens of the types below before the parser sees them.
tokens {
  // Words that are special at the start of a declaration.
  MODULE, IMPORT, HIDE, KEEP, SORT, VARIABLE, BINDS, INTERP, EXTERN, EFFECT,
  SYNTAX, ALIAS, REQUIRE, OVERRIDE, START, IMPLICIT, OVERLOAD, SHADOWABLE,
  // Any of the words that start a setting, such as comment or layout.
  SETTING,
  // Words that are special within one kind of declaration.
  AS, IN, LATER, AFTER, LASTING, INFERRED, RUN, CHECK,
  // The words of a conditional. The last also stands before the message of a failed match.
  IF, THEN_WORD, ELSE,
  // A ';' that ends no let.
  SEQUENCE,
  // In a comprehension: the word before one that has a state, a let, and the '<' of '<-'.
  FOLD, NAMING, FROM,
  // A '[' that touches an atom, and the last '/' within it.
  SUBSTITUTE, FOR,
  // A ',' just before a closing bracket.
  LAST_COMMA
}

LET       : 'let';
UPPER     : [A-Z] Rest*;
LOWER     : [a-z_] Rest*;
OPERATION : [a-z_] Rest* '.' [a-z] Rest*;
FRESH     : '@' [a-zA-Z_] Rest*;
INT       : Digits | '0' [xX] ('_'? [0-9a-fA-F])+ | '0' [bB] ('_'? [01])+ | '0' [oO] ('_'? [0-7])+;
FLOAT     : Digits ('.' Digits Exponent? | Exponent);
STRING    : '"' (~["\\\n] | '\\' ~'\n')* '"';
// A quotation cannot run into the next declaration.
QUOTATION : '`' (~[`\n] | '\n'+ [ \t])* '`';

DEFINE    : ':=' | '\u2254';
TRANSLATE : '=>' | '\u21D2';
THEN      : '|>' | '\u25B7';
ARROW     : '->' | '\u2192';
OPERATOR  : '||' | '&&' | '==' | '!=' | '<' | '<=' | '>' | '>=' | '::' | '++' | '%';
PLUS      : '+';
MINUS     : '-';
STAR      : '*';
SLASH     : '/';
QUESTION  : '?';
TILDE     : '~';
EQUALS    : '=';
BAR       : '|';
COLON     : ':';
SEMICOLON : ';';
COMMA     : ',';
LPAREN    : '(';
RPAREN    : ')';
LBRACKET  : '[';
RBRACKET  : ']';
LBRACE    : '{';
RBRACE    : '}';

REMARK : '//' ~'\n'* -> channel(HIDDEN);
BLANK  : [ \t\n]+ -> skip;
// Anything else, so that the lexer itself never fails.
STRAY  : .;

fragment Rest     : [a-zA-Z0-9_'];
fragment Digits   : [0-9]+ ('_' [0-9]+)*;
fragment Exponent : [eE] [+-]? Digits;
