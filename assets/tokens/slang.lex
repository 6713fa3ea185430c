# The tokens of SLANG AMPLIADO.
%option caseless
letter = [a-zÀ-ÖØ-öø-ɏḀ-ỿ]
digit  = [0-9]
quote  = \"
%%
BEGIN                  BEGIN
END                    END
INT                    INTEGER
VAR                    VAR
PROC | PROCEDURE       PROCEDURE
CALL                   CALL
READ                   READ
WRITE                  WRITE
IF                     IF
THEN                   THEN
ELSE                   ELSE
FI                     FI
WHILE                  WHILE
DO                     DO
OD                     OD
FOR                    FOR
TO                     TO
NEG                    NEGATE
ABS                    ABS
COS                    COS
"("                    OPEN
")"                    CLOSE
","                    LIST
"."                    PERIOD
";"                    SEPARATOR
":="                   ASSIGN
"+"                    PLUSOP
"-"                    MINUSOP
"*"                    TIMESOP
"/"                    OVEROP
"|"                    MODOP
"^"                    POWOP
"%"                    PERCENTOP
"="                    EQUAL
"<>"                   NOTEQUAL
"<"                    LESS
"<="                   LESS_EQ
">"                    GREAT
">="                   GREAT_EQ
letter (letter|digit)* ID
digit+                 NUMBER
quote ([^"\n] | quote quote)* quote STRING
"{" Not("}")* "}"      skip
[ \t\n]+               skip

# text: IF n <= 10 THEN { small }
# text:   WRITE("n = ", n);
# input: begin
# input: begin2
# input: "a ""b"""
