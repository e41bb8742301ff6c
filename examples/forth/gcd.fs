\ Euclid's algorithm, and the least common multiple.
: GCD ( a b -- n )  BEGIN DUP WHILE TUCK MOD REPEAT DROP ;
: LCM ( a b -- n )  2DUP GCD / * ;

." gcd: " 84 36 GCD . CR
." lcm: " 84 36 LCM . CR
