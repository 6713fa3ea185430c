/* Start conditions and context. */
%{
#include "tokens.h"
// text: #loop {1..n}
// text: max(1..5, 2.)
%}
%option noyywrap
%x NOTE

DIGIT  [0-9]
NAME   [a-z]+

%%
^"#"{NAME}     return LABEL;
{NAME}/"("     return CALL;
{NAME}         return ID;
{DIGIT}+/".."  |
{DIGIT}+       return INT;
{DIGIT}+"."    return REAL;
".."           return RANGE;
[(),]          return SIGN;
[ \t\n]+       ;
"{"            BEGIN(NOTE);
<NOTE>[^}]+    ;
<NOTE>"}"      BEGIN(INITIAL);
%%
