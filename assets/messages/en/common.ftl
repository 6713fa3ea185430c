## Words that other messages are made of

word-or = or
word-yes = yes
word-and = and
word-nor = or
word-two-sentences = { $first } { $second }
severity-error = error
severity-warning = warning
severity-note = note
term-value = { $text }
term-quoted = `{ $text }`
term-name = a name
term-number = a number
term-string = a string
term-end = the end of the file
term-line-end = the end of the line
term-statement = a statement
term-declaration = a declaration
term-expression = an expression
term-operator = an operator
term-comparison = a comparison
term-opener = the `{ $text }` of line { $line }
class-constant = constant
class-variable = variable
class-procedure = procedure
class-a-constant = a constant
class-a-variable = a variable
class-a-procedure = a procedure
problems-none = No problems.
problems-tally = { $errors ->
    [one] { $errors } error
   *[other] { $errors } errors
    }, { $warnings ->
    [one] { $warnings } warning
   *[other] { $warnings } warnings
    }
problems-more = { $count ->
    [one] { $count } more is not shown.
   *[other] { $count } more are not shown.
    }

## Samples

sample-sum = A first sum
sample-largest = IF and WHILE
sample-operators = All the operators
sample-primes = Nested loops
sample-squares = A procedure
sample-factorial = Recursion
sample-shadowing = Nested scopes and shadowing
sample-links = Static and dynamic links
sample-slips = With syntax errors
sample-misnamed = With semantic errors
sample-countdown = Written in TM code
sample-wasteful = Work for the optimiser
sample-digits = TINY: a first loop
sample-collatz = TINY: the Collatz steps
sample-stumbles = TINY: with mistakes
sample-expressions = Expressions, left-recursive
sample-predictive = Expressions, LL(1)
sample-ambiguous = Expressions, ambiguous
sample-dangling-else = The dangling else
sample-untidy = A grammar to transform
sample-assignments = LALR(1) but not SLR(1)
sample-needs-lr1 = LR(1) but not LALR(1)
sample-micro = Micro
sample-lists = Lists, with error entries
sample-arithmetic = Arithmetic in EBNF
sample-calculator = A calculator for Yacc
sample-slang-grammar = SLANG, as the compiler runs it
sample-tiny-grammar = TINY, as the compiler runs it
sample-ends-in-abb = Strings that end in abb
sample-identifier = Identifiers
sample-comment = Comments
sample-decimal = Real literals
sample-explosion = A DFA that doubles
sample-guesser = An NFA typed as a table
sample-numbers = A scanner that backs up
sample-slang-tokens = The tokens of SLANG
sample-tiny-tokens = The tokens of TINY
