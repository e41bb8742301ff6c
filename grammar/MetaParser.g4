// One declaration of the meta-language; internal/syntax cuts a file at column 1.
//
// Every choice is made on one token, so the generated parser never runs ANTLR's
// adaptive prediction, which is slow in a new process. To that end patterns are
// read as expressions. Operators, and the parts of conditionals and sequences, are
// read as flat lists that are grouped afterwards.
parser grammar MetaParser;

options { tokenVocab = MetaLexer; }

declaration
  : ( MODULE moduleName
    | IMPORT importItem (COMMA importItem)*
    | HIDE moduleName (COMMA moduleName)*
    | KEEP (moduleName (COMMA moduleName)*)?
    | SHADOWABLE
    | VARIABLE UPPER
    | IMPLICIT shared+=LOWER (COMMA shared+=LOWER)*
    | SETTING arguments+=(LOWER | UPPER | STRING | QUOTATION)*
    | START UPPER (RUN runBy=UPPER)? (CHECK checkBy=(UPPER | LOWER))?
    | sortDecl
    | interpDecl
    | effectDecl
    | bindsDecl
    | syntaxDecl
    | aliasDecl
    | overloadDecl
    | definition
    | EXTERN (effectDecl | definition)
    | REQUIRE (sortDecl | interpDecl | effectDecl | definition)
    | OVERRIDE (syntaxDecl | aliasDecl | definition)
    ) EOF
  ;

moduleName : STRING | (LOWER | UPPER) (MINUS (LOWER | UPPER | INT))*;
importItem : moduleName (LPAREN renaming (COMMA renaming)* LAST_COMMA? RPAREN)?;
renaming   : (SORT | EFFECT)? from=(UPPER | LOWER) AS to=(UPPER | LOWER);

sortDecl   : SORT UPPER;
interpDecl : INTERP UPPER (COLON signature | AFTER UPPER (COMMA UPPER)*);
effectDecl : EFFECT LOWER COLON LASTING? UPPER sortTerm? (EQUALS body)?;
aliasDecl  : ALIAS UPPER atom* EQUALS body;

overloadDecl : OVERLOAD UPPER typedOperand* (BAR guard=body)? TRANSLATE right=body;
typedOperand : LOWER | LPAREN LOWER COLON chain RPAREN;

bindsDecl   : BINDS UPPER LOWER* COLON bindsClause (COMMA bindsClause)*;
bindsClause : names+=LOWER+ (IN LATER? scope=LOWER | COLON sorts+=UPPER+)?;

syntaxDecl : SYNTAX UPPER atom* EQUALS item+ (LBRACKET LOWER? INT RBRACKET)?;
item       : TILDE? (STRING | operand=LOWER (QUOTATION | EQUALS group | LPAREN style+=LOWER+ RPAREN)? | group);
group      : LBRACE item+ (SLASH STRING)? RBRACE repeat=(STAR | PLUS | QUESTION);

// A signature, a rule, a clause of a function, or a translation rule.
definition
  : name=(UPPER | LOWER)
    ( COLON signature
    | atom* (BAR guard=body)? (DEFINE | TRANSLATE) right=body
    )
  ;

signature : sortTerm (ARROW sortTerm)*;
sortTerm  : INFERRED? sortAtom+;
sortAtom
  : UPPER
  | LOWER
  | LBRACKET sortTerm RBRACKET
  | LPAREN (sortTerm (COMMA sortTerm)* LAST_COMMA?)? RPAREN
  ;

body     : part (joints+=(SEQUENCE | THEN_WORD | ELSE) part)*;
part     : opening* chain branches*;
opening  : IF | LET chain (BAR chain)* EQUALS body SEMICOLON;
branches : COLON LPAREN branch (COMMA branch)* LAST_COMMA? RPAREN;
branch   : chain (BAR barred+=body)* THEN result=body;

chain       : application (operators+=(OPERATOR | PLUS | MINUS | STAR | SLASH) application)*;
application : MINUS* atom+;

atom
  : ( leaf=(UPPER | LOWER | OPERATION | FRESH | INT | FLOAT | STRING | QUOTATION)
    | LPAREN (choice (THEN body | (COMMA choice)* LAST_COMMA?))? RPAREN
    | FOLD? LBRACKET (body (BAR qualifier (COMMA qualifier)* | (COMMA body)*) LAST_COMMA?)? RBRACKET
    | LBRACE (entry (COMMA entry)* (BAR body | LAST_COMMA)?)? RBRACE
    ) substitution*
  ;
choice       : body (BAR body)*;
qualifier    : NAMING? body ((FROM MINUS | EQUALS) body)?;
entry        : chain EQUALS body;
substitution : SUBSTITUTE body FOR body RBRACKET;
