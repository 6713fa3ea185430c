// Precedence settles the conflicts, and
// the error token saves the next line.
// input: 1 + * 2 ; 3 - 4 * 5 ;
%token NUM
%left '+' '-'
%left '*'
%%
lines : %empty
      | lines sum ';'   { show($2); }
      | lines error ';' ;
sum   : sum '+' sum     { $$ = $1 + $3; }
      | sum '-' sum     { $$ = $1 - $3; }
      | sum '*' sum     { $$ = $1 * $3; }
      | NUM ;
