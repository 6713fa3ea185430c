# After 12.3e+ the scanner has to back up.
D = [0-9]
L = [a-z]
%%
if                      IF
L (L|D)*                ID
D+                      INT
D+ "." D+ (e [+-]? D+)? REAL
"+"                     PLUS
"<"                     LESS
"<="                    AT_MOST
":="                    ASSIGN
[ \t\n]+                skip

# text: if x <= 12.3e+q
# text: iffy :< 4.5e-2
# input: if
# input: iffy
# input: 12.3e+
