# The tokens of TINY.
letter = [a-zA-ZÀ-ÖØ-öø-ɏḀ-ỿ]
digit  = [0-9]
%%
if                     IF
then                   THEN
else                   ELSE
end                    END
repeat                 REPEAT
until                  UNTIL
read                   READ
write                  WRITE
":="                   ASSIGN
"="                    EQ
"<"                    LT
"+"                    PLUS
"-"                    MINUS
"*"                    TIMES
"/"                    OVER
"("                    LPAREN
")"                    RPAREN
";"                    SEMI
letter+                ID
digit+                 NUM
"{" Not("}")* "}"      skip
[ \t\n]+               skip

# text: repeat x := x - 1 { down }
# text: until x < 0
# input: until
# input: Until
# input: x2
