/* @ABOUT@ */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
@TOKENS@    TOKEN_COUNT
};

const char *spellings[] = {
@SPELLINGS@};

char lexeme[256];
int token;

void syntax_error(void)
{
    printf("@ERROR@ %s\n", lexeme);
    exit(1);
}

void advance(void)
{
    if (scanf("%255s", lexeme) != 1)
        strcpy(lexeme, "$");
    for (token = 0; token < TOKEN_COUNT; token++)
        if (strcmp(lexeme, spellings[token]) == 0)
            return;
    syntax_error();
}

void match(int expected)
{
    if (token != expected)
        syntax_error();
    advance();
}

@PROTOTYPES@
@PROCEDURES@int main(void)
{
    advance();
    @START@();
    if (token != @END@)
        syntax_error();
    puts("@ACCEPTED@");
    return 0;
}
