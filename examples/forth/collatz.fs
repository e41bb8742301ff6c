\ Halve an even number, triple an odd one and add 1, until 1 is reached.
: ODD? ( n -- flag )  2 MOD ;
: NEXT ( n -- n' )    DUP ODD? IF 3 * 1+ ELSE 2 / THEN ;
: .PATH ( n -- )      BEGIN DUP . NEXT DUP 1 = UNTIL . ;

6 .PATH
