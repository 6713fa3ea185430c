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

## Files

file-too-large = The file is larger than the limit of { $limit } MiB.
file-damaged = The file starts as { $encoding } text but has bytes that are not. Save it again as UTF-8.
file-binary = This is a binary file, not text.
file-pdf = This is a PDF document. Copy the program into a plain text file.
file-word = This is a Word document or a ZIP archive. Save the program as plain text.
file-rich-text = This is a rich text (RTF) document. Save the program as plain text.
file-utf32 = The file is in UTF-32. Save it as UTF-8.
file-empty = The file is empty.
file-only-comments = The file has comments but no program.
file-is-folder = This is a folder, not a file.
file-unreadable = The file cannot be read: { $cause }.
file-unwritable = The file cannot be written: { $cause }.
file-untitled = untitled
file-guessed-encoding = It is not UTF-8, so it is read as Windows-1252. If its symbols come out wrong, save it as UTF-8.
cause-not-found = there is no such file or folder
cause-no-permission = permission is denied, or the file or its folder is read-only
cause-disk-full = the disk is full
cause-is-folder = that name is a folder's

## Lexical errors

scan-underscore = `{ $name }` has an underscore. A name has only letters and digits.
scan-name-too-long = This name has { $length } characters, and the limit is { $limit }.
scan-accented-name = `{ $name }` has an accented letter, which other SLANG compilers may refuse.
scan-decimal-number = `{ $number }` has decimals. There are only whole numbers.
scan-number-too-large = `{ $number }` is larger than the largest integer, { $limit }.
scan-unclosed-comment = This comment is never closed. End it with `{"}"}`.
scan-foreign-comment = `{ $open }` does not start a comment here. Write comments between `{"{"}` and `{"}"}`.
scan-double-equals = `{ $written }` is not a symbol. Equality is `{ $meant }`, and assignment is `:=`.
scan-bang-equals = “Not equal” is written `{ $meant }`, not `{ $written }`.
scan-foreign-symbol = This operator is written `{ $meant }`, not `{ $written }`.
scan-typographic-minus = `{ $character }` is a word processor's dash. It is read as `-`.
scan-typographic-quotes = These are a word processor's curly quotes. They are read as `"`.
scan-invisible-character = There is an invisible character here, { $code }.
scan-illegal-character = The character `{ $character }` ({ $code }) is not part of the language.
scan-unclosed-string = This string is not closed on its line. End it with `"`.
scan-single-quotes = A string goes between double quotes, not single ones.
scan-lone-colon = `:` alone is not a symbol. Assignment is `:=`, and a type goes first: `VAR INT n`.
scan-no-such-comparison = TINY has no `{ $written }`. Its only comparisons are `<` and `=`.
scan-digit-in-name = `{ $name }` has a digit. A name in TINY is letters only.

## Syntax errors

parse-expected = Expected { $expected }, but found { $found }.
parse-missing = Missing { $expected } before { $found }.
parse-unexpected = Unexpected { $found }. Expected { $expected }.
parse-wrong-token = Expected { $expected } in place of { $found }.
parse-out-of-place = { $found } does not belong here.
parse-misspelt = { $found } looks like a misspelling of { $meant }.
parse-swapped = { $first } and { $second } are in the wrong order.
parse-missing-parentheses = { $found } must be in parentheses.
parse-equals-for-assign = Assignment is written `:=`. A plain `=` compares.
parse-assign-for-equals = Write `=` here. `:=` is only for assignment.
parse-unary-minus = There is no unary minus. Write `NEG { $operand }`.
parse-end-for-closer = `{ $opener }` is closed by `{ $closer }`, not by `END`.
parse-unclosed = Missing `{ $closer }` to close the `{ $opener }`.
parse-var-without-type = `VAR` needs the type after it: `VAR INT { $name }`.
parse-type-without-var = Variables are declared with `VAR INT`. `INT` alone declares constants, as in `INT n = 5;`.
parse-missing-call = A procedure is called with `CALL { $name }`.
parse-missing-period = Missing `.` after the program's last `END`.
parse-no-parameters = Procedures have no parameters, and no parentheses. Pass values in outer variables.
parse-declaration-after-statement = Declarations come before the statements of their block.
parse-declaration-after-procedure = Constants and variables are declared before the procedures of their block.
parse-too-deep = The nesting here is deeper than the limit of { $limit } levels.
parse-not-this-language = This is not a { $language } program. It looks like prose or another language.
parse-no-connectives = There is no `{ $word }`. A condition is one comparison; nest two `IF` statements to test both.
parse-foreign-operator = This operator is written `{ $meant }`, not `{ $written }`.
parse-no-while = TINY has no `while`. Its loop is `repeat … until`.
parse-upper-case = TINY has no upper-case reserved words. Write `{ $meant }`, not `{ $found }`.
parse-separator-before-closer = In TINY `;` goes between statements, so none stands before { $closer }.
parse-no-unary-minus = TINY has no unary minus. Subtract from zero: `(0 - n)`.
parse-too-many-tokens = The file has more than the limit of { $limit } tokens.
parse-foreign-statement = This statement is written `{ $meant }`, not `{ $written }`.

## Errors of meaning

name-declared-twice = `{ $name }` is already declared in this block, on line { $line }.
name-undeclared = `{ $name }` is not declared.
name-undeclared-near = `{ $name }` is not declared. Did you mean `{ $meant }`?
name-later-procedure = `{ $name }` is not declared until line { $line }. A procedure can call only itself, those around it and earlier ones.
name-out-of-scope = `{ $name }` is not declared here. The one on line { $line } is visible only in its own block.
name-counter-out-of-scope = `{ $name }` is not declared here. The counter on line { $line } exists only in the body of its `FOR`.
name-not-a-value = `{ $name }` is { $class }, and has no value.
name-not-assignable = `{ $name }` is { $class }. Only a variable can be assigned.
name-not-readable = `{ $name }` is { $class }. `READ` needs a variable.
name-not-a-counter = `{ $name }` is { $class }. `FOR` counts with a variable.
name-not-callable = `{ $name }` is { $class }. Only a procedure can be called.
name-unused = `{ $name }` is declared but never used.
type-an-integer = an integer
type-a-boolean = a Boolean
type-unknown = of unknown type
type-condition = A condition must be a comparison, and `{ $text }` is an integer.
type-value = An integer is needed here, and `{ $text }` is a comparison.
type-operand = `{ $operator }` works on integers, not on comparisons.
operator-divides-by-zero = This divides by zero, which will stop the program.
operator-power-priority = `^` has the priority of `*`, so its base here is all of `{ $base }`. Parentheses would make that clear.
operator-percent = `a % b` is `a` per cent of `b`. The remainder is `a | b`.
operator-overflow = This does not fit in 32 bits, and wraps round to { $value }.
code-too-large = From here on the code passes the machine's limit of { $limit } instructions.
code-line-word = line

## TM files

load-expected = Expected { $expected }, but found { $found }.
load-an-address = an address, or `*` for a comment
load-a-colon = `:` after the address
load-a-comma = `,` and another operand
load-an-opcode = an opcode
load-a-register = a register
load-a-displacement = a displacement
load-a-base = `(` and a register
load-address-range = An instruction's address is from 0 to the limit of { $limit }.
load-displacement-range = This number does not fit in 32 bits.
load-register-range = The registers are numbered from 0 to 7.
load-unknown-opcode = `{ $name }` is not an opcode of this TM. The file may be for another dialect.
load-no-instructions = This is not TM code: no line has the form `0: LDC 1,5(0)`.

## Running

run-division-by-zero = Division by zero.
run-stack-overflow = Stack overflow: the activation records need more than the { $words } words of memory.
run-data-address = Address { $address } is outside data memory, which runs from 0 to { $last }.
run-instruction-address = The pc went to { $address }, outside instruction memory.
run-overflow = Overflow: the result does not fit in 32 bits, and wraps round.
run-no-input = There is no more input to read into `{ $name }`.
run-bad-input = The input `{ $word }` is not a whole number from { $least } to { $most }.
run-step-limit = Stopped at the limit of { $steps } steps. `--max-steps` changes it, and 0 is no limit.
run-call = { $count ->
    [one] in { $name }, line { $line }
   *[other] in { $name }, line { $line } ({ $count } calls)
    }
run-more-calls = … { $count ->
    [one] { $count } more call
   *[other] { $count } more calls
    }
console-cut = Earlier lines are out of view. Go back in the run to see them.
console-forget = Forget input
console-forget-hint = The numbers you typed are kept for the next run. This drops them and starts again.
console-ended = The program has ended.
console-empty = Nothing has been printed yet.
console-input = Input
console-hint = Type numbers, then Enter
console-ahead = To be read: { $values }

## Phases and their tables

phase-scan = Scan
phase-parse = Parse
phase-analyse = Analyse
phase-quads = Quadruples
phase-code = TM code
phase-run = Run
phase-overview = Overview
phase-optimise = Optimise
status-not-for-tm = not for TM files
status-errors = { $count ->
    [one] { $count } error
   *[other] { $count } errors
    }
status-blocked = stopped by errors
status-tokens = { $count ->
    [one] { $count } token
   *[other] { $count } tokens
    }
status-no-errors = no errors
status-scopes = { $scopes ->
    [one] { $scopes } scope
   *[other] { $scopes } scopes
    }, { $names ->
    [one] { $names } name
   *[other] { $names } names
    }
status-quads = { $count ->
    [one] { $count } quadruple
   *[other] { $count } quadruples
    }
status-instructions = { $count ->
    [one] { $count } instruction
   *[other] { $count } instructions
    }
status-ready = ready
status-all-phases = all phases
status-compiling = compiling…
status-finished = finished
status-fault = fault
status-waiting = waiting for input
status-running = running
status-paused = paused
status-off = off
status-rewrites = { $count ->
    [one] { $count } rewrite
   *[other] { $count } rewrites
    }
status-working = working…
status-not-built = not built
status-productions = { $count ->
    [one] { $count } production
   *[other] { $count } productions
    }
status-transforms = { $count } to apply
status-not-ll = not LL(1)
status-recursive = recursive
status-conflicts = { $count ->
    [one] { $count } conflict
   *[other] { $count } conflicts
    }
status-states = { $count ->
    [one] { $count } state
   *[other] { $count } states
    }
status-in-method = { $count } in { $method }
status-strings = step through a string
status-equal = equal
status-different = different
status-second-expression = with another
status-rules = { $count ->
    [one] { $count } rule
   *[other] { $count } rules
    }
status-nullable = { $count } nullable
title-listing = Listing
title-tokens = Tokens
title-summary = Summary
title-trace = Trace
title-parse-tree = Parse tree
title-syntax-tree = Syntax tree
title-symbols = Symbol tables
title-problems = Problems
title-console = Console
title-lexicon = Kinds of token
title-recoveries = Recovery strategies
title-calls = Call stack
title-rule = Rule
title-input = Input
title-scopes = Scope stack
title-all-symbols = All symbols
title-actions = Semantic actions
title-layouts = Activation records
title-registers = Registers
title-stack = Stack
title-machine = Machine
title-report = Report of every phase
column-line = Line
column-column = Col
column-token = Token
column-lexeme = Lexeme
column-value = Value
column-name = Name
column-class = Class
column-type = Type
column-level = Level
column-place = Address
column-uses = Uses
column-address = Address
column-before = Before
column-after = After
column-quad = Quad
column-reason = Reason
column-nonterminal = Nonterminal
column-production = Production
column-action = Action
column-method = Method
column-states = States
column-state = State
column-row = Row
column-entries = Entries
column-nfa-states = NFA states
column-dfa-states = DFA states
column-group = Group
column-read = Read
column-unread = To read
column-live = Live states
column-message = Message
column-recovery = Recovery
column-errors = Errors
column-skipped = Skipped
column-inserted = Inserted
column-changed = Changed
summary-lines = Lines
summary-tokens = Tokens
summary-reserved-words = Reserved words
summary-special-symbols = Special symbols
summary-identifiers = Identifiers
summary-numbers = Numbers
summary-strings = Strings
summary-comments = Comments
summary-blanks = Blanks
summary-characters = Characters
summary-lexical-errors = Lexical errors
summary-syntax-errors = Syntax errors
summary-semantic-errors = Semantic errors
pattern-name = letter {"{"} letter | digit {"}"}
pattern-number = digit {"{"} digit {"}"}
pattern-string = " {"{"} character {"}"} "
pattern-letters = letter {"{"} letter {"}"}
trace-enter = Enter
trace-exit = Exit
set-first = FIRST
set-follow = FOLLOW
set-synchronising = SYNC
set-acepta = ACEPTA
set-nullable = Nullable
set-nullables = the nullable symbols
set-start = All the sets start empty. Each pass goes through the productions, until one adds nothing.
set-done = Click a row to see why each member is there, or press Play to watch the sets grow pass by pass.
set-not-stepped = These sets are too large to keep all their steps.
set-in-pass = Pass { $pass }. { $what }
set-settled = Nothing was added, so that is all for { $set }.
set-vanishes = { $name } is nullable, by `{ $production }`.
set-all-vanish = { $name } is nullable, since every symbol of `{ $production }` is.
set-is-start = FOLLOW({ $name }) gets { $members }: the input may end after the start symbol.
set-begins = FIRST({ $name }) gets { $members }, since `{ $production }` begins with it.
set-begins-with-rule = FIRST({ $name }) gets { $members } from FIRST({ $symbol }), since `{ $production }` begins with { $symbol }.
set-begins-after-nullable = FIRST({ $name }) gets { $members } from { $symbol }, since in `{ $production }` only the nullable { $before } comes before it.
set-followed = FOLLOW({ $name }) gets { $members } from FIRST({ $rest }), which follows it in `{ $production }`.
set-ends = FOLLOW({ $name }) gets { $members } from FOLLOW({ $head }), since it can end `{ $production }`.
set-predict-first = `{ $production }` cannot derive ε, so Predict is the FIRST of its right side: { $first }
set-predict-follow = `{ $production }` derives only ε, so Predict is FOLLOW({ $name }): { $follow }
set-predict-both = `{ $production }` can derive ε, so Predict has the FIRST of its right side, { $first }, and FOLLOW({ $name }), { $follow }
set-show-step = Show step
set-nothing-yet = Its sets are empty.
scope-main = main
scope-procedure = { $name }
scope-loop = FOR
scope-level = level { $level }
scope-empty = no names
scope-shadowed = shadowed
scope-later = later
action-start = begins the translation
action-declare = makes room for a variable
action-process-id = pushes a name
action-process-literal = pushes a number
action-process-op = notes an operator
action-gen-infix = combines two operands
action-gen-unary = applies an operator to one value
action-assign = stores a value
action-read-id = reads a variable
action-write-exp = prints an item
action-gen-jump = emits a jump
action-gen-label = marks where jumps land
action-backpatch = fills in a jump
action-gen-proc = entry, call or return
action-fin = ends the program
frame-size = { $count ->
    [one] { $count } word
   *[other] { $count } words
    }
frame-called = level { $level }, called from line { $line }
cell-dynamic-link = dynamic link
cell-static-link = static link
cell-return-address = return address
cell-temporary = temporaries
cell-free = free
cell-unused = unused
cell-out-of-memory = out of memory
cell-optimised-away = optimised away

## Remarks in TM code

routine-start = start-up
routine-power = power routine
routine-cosine = cosine routine
remark-top-of-memory = gp = top of memory
remark-clear-cell = clear cell 0
remark-main-frame = fp = main record
remark-variables-start-at-zero = variables start at 0
remark-callers-frame = caller's record
remark-return = return
remark-new-frame = fp = new record
remark-enter-procedure = enter the procedure
remark-follow-static-link = follow static link
remark-quotient = quotient
remark-remainder = remainder
remark-per-cent = per cent
remark-already-positive = not negative?
remark-change-sign = change the sign
remark-check-signs = look at the signs
remark-signs-differ = signs differ: settled
remark-both-negative = both negative
remark-difference = difference
remark-line-end = line end
remark-result = result
remark-negative-exponent = exponent < 0: 1 / base
remark-half-exponent = half the exponent
remark-even-exponent = even?
remark-odd-exponent = odd: one more factor
remark-exponent-spent = done?
remark-square-base = square the base
remark-repeat = repeat
remark-whole-turns = drop whole turns
remark-half-turn = from -180 to 180
remark-as-sine = z, with sin z = cos x
remark-angle-squared = z squared
remark-series-term = term of the series
remark-twice-the-result = twice the result
remark-rounded-half = its half, rounded
remark-into-place = operand into place
remark-mp-top-of-memory = mp = top of memory
remark-left-waits = left side waits
remark-left-returns = left side again
remark-false = false
remark-true = true
remark-false-skip = false: skip the then
remark-false-repeat = false: repeat
remark-past-else = past the else
opcode-hint = `{ $name }`: { $effect }
opcode-halt = Stops the machine.
opcode-in = Reads a number into register r.
opcode-out = Prints register r on a line.
opcode-add = `reg[r] = reg[s] + reg[t]`
opcode-sub = `reg[r] = reg[s] - reg[t]`
opcode-mul = `reg[r] = reg[s] * reg[t]`
opcode-div = `reg[r] = reg[s] / reg[t]`, truncated. By 0 it is a fault.
opcode-ld = Loads a cell: `reg[r] = mem[d + reg[s]]`
opcode-st = Stores in a cell: `mem[d + reg[s]] = reg[r]`
opcode-lda = Loads an address: `reg[r] = d + reg[s]`. With r = 7 it jumps.
opcode-ldc = Loads a constant: `reg[r] = d`
opcode-jlt = Jumps to `d + reg[s]` if `reg[r] < 0`.
opcode-jle = Jumps to `d + reg[s]` if `reg[r] ≤ 0`.
opcode-jgt = Jumps to `d + reg[s]` if `reg[r] > 0`.
opcode-jge = Jumps to `d + reg[s]` if `reg[r] ≥ 0`.
opcode-jeq = Jumps to `d + reg[s]` if `reg[r] = 0`.
opcode-jne = Jumps to `d + reg[s]` if `reg[r] ≠ 0`.
opcode-outc = Prints the character whose code is in register r. Not in the book.
opcode-outi = Prints register r without ending the line. Not in the book.

## The sentence for each step

step-not-for-tm = A TM file is loaded as it is, so this phase has nothing to do.
step-blocked = Errors keep this phase from running. The first is on line { $line }: { $error }
step-loaded = The file holds { $count ->
    [one] { $count } instruction
   *[other] { $count } instructions
    }, shown in the order of their addresses.
step-scan-start = The scanner is about to read the text from the top, and group its characters into tokens.
step-scan-done = The scanner has grouped { $characters } characters into { $tokens ->
    [one] { $tokens } token
   *[other] { $tokens } tokens
    }. Play shows how.
step-scan-reserved = { $text } is among the reserved words, so its token is { $token }.
step-scan-symbol = { $text } is the longest symbol that fits here, and its token is { $token }.
step-scan-name = { $text } starts with a letter and is not reserved, so it is a name: { $token }.
step-scan-number = { $text } is a run of digits, so its token is { $token }.
step-scan-string = { $text } runs from quote to quote, so its token is { $token }.
step-scan-end = The text is over, and { $token } tells the parser so.
step-scan-comment = This is a comment. The scanner skips it and makes no token.
step-scan-error = { $problem } The scanner skips it and goes on.
step-scan-unreadable = No token starts with { $text }. The scanner skips it and goes on.
step-scan-doubtful = { $problem } The scanner takes it as { $token }.
step-scan-blank = A blank only separates tokens, so it is skipped.
step-scan-line-end = The line ends. The scanner counts it and goes on.
step-scan-character = The scanner reads “{ $character }”. The buffer holds { $buffer }, and the token goes on.
step-scan-in-comment = The scanner passes over “{ $character }” inside the comment { $buffer }
step-parse-start = The parser has a procedure for each rule, and is about to call the first, { $rule }.
step-parse-done = The tokens fit the grammar, in a tree of { $nodes } nodes. Play shows it grow.
step-parse-done-with-errors = The parser found { $count ->
    [one] { $count } error
   *[other] { $count } errors
    } with { $recovery } recovery. In the tree, ✗ marks a skipped token and ⊕ an invented one.
step-parse-enter-start = The parser enters { $rule }, the start rule.
step-parse-enter = { $caller } calls { $rule }, which comes next in its rule. The next token is { $token }.
step-parse-choose = The next token is { $token }, which starts alternative { $number } in { $rule }.
step-parse-take-option = The next token is { $token }, which starts the optional part of { $rule }, so that part is taken.
step-parse-repeat = The next token is { $token }, which starts the repeated part of { $rule }, so the loop goes round.
step-parse-end-repetition = The next token is { $token }, which does not start the repeated part of { $rule }, so the loop ends.
step-parse-leave-out = The next token is { $token }, which does not start the optional part of { $rule }, so that part is left out.
step-parse-insist = { $token } cannot follow the list in { $rule }, so the loop goes round again.
step-parse-match = { $rule } expects { $token } here. It matches, and the input moves on.
step-parse-exit = { $rule } is done, and returns to its caller.
step-parse-error = Error: found { $found }, where the grammar allows { $expected }.
step-parse-silent-error = { $token } does not fit either. The parser is still recovering, so it reports nothing.
step-parse-attempt = A repair is tried: { $attempt }.
step-parse-repair-only = Of { $tried } edits tried, only one gets past the error: { $edit }.
step-parse-repair-furthest = Of { $tried } edits tried, the one after which parsing gets furthest wins: { $edit }.
step-parse-repair-likeliest = Of { $tried } edits tried, several do well, and the likeliest slip wins: { $edit }.
step-parse-moved = The repair swaps two tokens, so { $token } is matched here.
step-parse-invented = { $rule } needs { $token }, and goes on as if it had been there.
step-parse-respelt = The repair reads { $token } as { $meant }, which matches.
step-parse-skip-stopped = The parse has stopped, so { $token } is left unread.
step-parse-skip-classic = { $token } fits nothing in { $rule }, so it is dropped.
step-parse-skip-panic = { $token } is neither in FIRST of { $rule } nor in its synchronising set, so it is skipped.
step-parse-skip-acepta = { $rule } drops { $token }, which is outside its ACEPTA set, is a repeat, or overflows the rule.
step-parse-skip-repair = The recovery drops { $token }.
step-analyse-start = The scope stack is empty. The analyser is about to walk the program from the top.
step-analyse-done = The program declares { $names ->
    [one] { $names } name
   *[other] { $names } names
    } in { $scopes ->
    [one] { $scopes } scope
   *[other] { $scopes } scopes
    }. The stack shows what is visible at the caret.
step-analyse-push = A block begins, so a scope for { $scope } is pushed, at level { $level }.
step-analyse-push-loop = The counter { $name } is not visible, so the loop pushes a scope of its own for it.
step-analyse-pop = The scope of { $scope } ends and is popped, with its { $count ->
    [one] { $count } name
   *[other] { $count } names
    }.
step-analyse-declare-constant = { $name } enters the scope of { $scope } as a constant, with the value { $value }.
step-analyse-declare-variable = { $name } enters the scope of { $scope } as a variable, at offset { $offset } of its record.
step-analyse-declare-procedure = { $name } enters the scope of { $scope } as a procedure, ahead of its body so that it can call itself.
step-analyse-shadows = { $declared } It shadows the one of level { $level }.
step-analyse-duplicate = Error: { $name } is already in the scope of { $scope }, from line { $line }. That one stands.
step-analyse-miss = { $name } is not in the scope of { $scope } (level { $level }), so the search goes outwards.
step-analyse-found = { $name } is found in the scope of { $scope } (level { $level }): { $class }, declared on line { $line }.
step-analyse-misused = Error: { $name } is found in the scope of { $scope }, but it is { $class } and cannot be used this way.
step-analyse-undeclared = No scope is left to search, so { $name } is undeclared.
step-analyse-operation = The operator { $operator } takes integers, and gives { $result }.
step-analyse-fits = The statement needs { $wanted } here, and { $text } is { $found }.
step-analyse-misfits = Error at { $text }: { $wanted } is needed, but there is { $found }.
step-quads-start = Semantic actions are about to turn the checked program into quadruples.
step-quads-done = The program is { $count ->
    [one] { $count } quadruple
   *[other] { $count } quadruples
    } with { $temps ->
    [one] { $temps } temporary
   *[other] { $temps } temporaries
    }. Play shows each being emitted.
step-quads-begin = { $action } begins with no quadruples, no temporaries and an empty semantic stack.
step-quads-name = { $action } pushes the symbol of { $text } on the semantic stack.
step-quads-literal = { $action } pushes the number { $text } on the semantic stack.
step-quads-operator = { $action } takes the operator { $text }, whose operands are ready.
step-quads-fill = The label now has its place, so { $action } completes quadruple { $number }: { $quad }.
step-quads-declare = { $action } emits { $quad }, to make room for the variable.
step-quads-operation = { $action } emits { $quad }, which leaves its result in the last operand.
step-quads-store = The value is ready, so { $action } emits { $quad }.
step-quads-read = { $action } emits { $quad }, to fill the variable from the input.
step-quads-write = { $action } emits { $quad }. Each item is printed before the next is worked out.
step-quads-label = { $action } emits { $quad }, to mark where a jump lands.
step-quads-test = { $action } emits { $quad }, to skip the body when the condition fails. Its label is not known yet.
step-quads-jump-ahead = { $action } emits { $quad }, to get past the code that comes next. Its label is not known yet.
step-quads-jump-back = { $action } emits { $quad }, to go back to the loop's test.
step-quads-procedure = { $action } emits { $quad }, where calls to it will land.
step-quads-call = { $action } emits { $quad }, which runs the procedure and comes back.
step-quads-return = The procedure's block ends, so { $action } emits { $quad }.
step-quads-halt = The main block ends, so { $action } emits { $quad }.
step-code-start = The records are laid out. The generator is about to translate the quadruples one by one.
step-code-done = The quadruples became { $count } TM instructions. Play shows each being emitted.
step-code-routine = the { $name } code
step-code-emit = For { $maker } the generator emits { $instruction }, which { $effect }.
step-code-open-jump = For { $maker } the generator emits { $instruction }, a jump to code that is not written yet.
step-code-backpatch = The jump at { $address } lands here, at { $to }, so it is backpatched to { $instruction }.
step-run-report = Line { $line }: { $problem } Step back to see what led to it.
step-run-report-nowhere = { $problem } Step back to see what led to it.
step-run-never-written = Nothing has been written to cell { $cell } so far in this run.
step-run-halted = The program has ended, after { $steps ->
    [one] { $steps } instruction
   *[other] { $steps } instructions
    }. Back or the slider rewinds it.
step-run-needs-input = The program is waiting for { $name }. Type a number in the console and press Enter.
step-run-breakpoint = Breakpoint. { $next }
step-running = The machine is running. Stop pauses it wherever it is.
step-quads-test-back = { $action } emits { $quad }, to go round again while the condition fails.
step-code-tree-start = The book's generator is about to walk the syntax tree. It does not use the quadruples.
step-code-tree-done = Walking the syntax tree gave the book's { $count } TM instructions. Play shows each being emitted.
step-code-program-end = the end of the program
step-optimise-off = The optimiser is off, so the quadruples stay as they are.
step-optimise-start = The passes are about to go over the quadruples, round after round, until nothing changes.
step-optimise-done = The optimiser made { $count ->
    [one] { $count } rewrite
   *[other] { $count } rewrites
    }. Play shows each with its reason.
step-optimise-rewrite = { $pass }: { $before } becomes { $after }, since { $reason }.
step-optimise-remove = { $pass }: { $before } is removed, since { $reason }.
step-optimise-note = { $pass }: { $reason }, which saves its loads and stores.
step-scan-state = { $what } DFA state: { $state }.
step-scan-accepting-state = { $what } DFA state: { $state }, which accepts.
step-scan-dead-state = { $what } The DFA has no state for this.
repair-respell = read { $text } as { $new }
repair-swap = swap { $first } and { $second }
repair-insert = insert { $new } before { $text }
repair-delete = delete { $text }
repair-replace = replace { $text } with { $new }
repair-enclose = put { $text } in parentheses
repair-stray = take { $text } as a misplaced declaration
repair-reaches-end = { $edit }, and parsing reaches the end
repair-reaches = { $edit }, and parsing reaches { $token } on line { $line }
effect-cell = the cell { $cell }
effect-jump = jumps to { $to }
effect-jump-if = jumps to { $to } if { $r } { $condition } 0
effect-halt = stops the machine
effect-in = reads a number into { $r }
effect-out = prints { $r }
effect-load = loads { $what } into { $r }
effect-store = stores { $r } in { $what }
effect-set = puts { $value } in { $r }
next-halt = Next, { $instruction } stops the machine.
next-in = Next, { $instruction } reads { $value } into { $r }.
next-in-unknown = Next, { $instruction } reads a number into { $r }.
next-out = Next, { $instruction } prints { $value }, from { $r }.
next-out-line-end = Next, { $instruction } ends the line.
next-arithmetic = Next, { $instruction } puts { $sum } = { $value } in { $r }.
next-load = Next, { $instruction } loads { $value } from cell { $cell } into { $r }.
next-store = Next, { $instruction } stores { $value } from { $r } in cell { $cell }.
next-address = Next, { $instruction } adds { $offset } to { $base } and puts { $value } in { $r }.
next-constant = Next, { $instruction } puts { $value } in { $r }.
next-jump = Next, { $instruction } jumps to { $to }.
next-jump-taken = Next, { $instruction } jumps to { $to }, because { $r } holds { $value }, which is { $condition } 0.
next-jump-not-taken = Next, { $instruction } does not jump, because { $r } holds { $value }, which is not { $condition } 0.

## Exports

listing-title = Listing of { $name }
listing-tm-title = TM code for { $name }
export-has-errors = The program has errors, so there is no code to export.
export-not-for-tm = A TM file has only a listing, problems, TM code and a report to export.
export-over-source = The export would overwrite its own source. Choose another name.
export-no-such-format = There is no export as `.{ $extension }`. Export HTML or LaTeX and print that, or add `--format` to write another format under that name.
export-trace-limit = A trace is written only for a file within the limit of { $limit } MiB.
export-unsuited = This cannot be written as `{ $format }`. Its formats are: { $formats }.
export-too-big-to-draw = It is past the limit for a picture. DOT and the text formats can hold it.
export-title = Export: { $name }
export-text = Text
export-preview = Preview
export-whole-page = All these panels
export-save = Save to a file…
export-copy = Copy
export-copied = Copied to the clipboard.
export-too-long-to-copy = It is too long for the clipboard. Save it to a file.
export-nothing = This page has nothing to export.
export-panel-too-big = This panel holds too much to export from here. The command line writes it at any length: see `slanglab --help`.
export-not-optimised = The optimiser is off, so it has changed nothing. `-O` switches it on.

## The command line

cli-about = Opens up a compiler. Without a command, it opens the window.
cli-run = Compile a program and run it on the TM machine
cli-check = Report the problems in programs
cli-export = Write the listing, or the result of one phase
cli-usage = Usage:
cli-commands = Commands
cli-arguments = Arguments
cli-options = Options
cli-command = COMMAND
cli-file-name = FILE
cli-what-name = WHAT
cli-name = NAME
cli-numbers = NUMBERS
cli-n = N
cli-words = WORDS
cli-path = PATH
cli-file = A source program or TM code
cli-window-file = A file to open in the window
cli-input = The program's input, in place of stdin
cli-max-steps = Stop after this many instructions (2000000000 by default; 0 is no limit)
cli-memory = The size of data memory (65536 by default)
cli-stats = End stderr with the number of instructions executed
cli-format = The format of the output
cli-what = What to write
cli-output = Write to this file in place of stdout
cli-lang = The language of the messages
cli-source = The language of the file, if its extension does not say
cli-recovery = How to go on after a syntax error (repair by default)
cli-help = Show the help
cli-version = Show the version
cli-try-help = The commands are `run`, `check`, `export`, `tm`, `grammar` and `regex`, and `slanglab --help` describes them.
cli-missing-argument = Missing { $argument }.
cli-missing-value = `{ $argument }` needs a value.
cli-wrong-choice = `{ $argument }` cannot be `{ $value }`. The choices are { $choices }.
cli-wrong-number = `{ $argument }` needs a positive whole number, not `{ $value }`.
cli-repeated-option = `{ $argument }` is given more than once.
cli-not-unicode = An argument is not valid Unicode text.
cli-unknown-argument = Unexpected argument `{ $argument }`.
cli-about-file = { $file }: { $problem }
cli-cannot-print = The output cannot be written: { $cause }.
cli-memory-limit = The machine's memory has a limit of { $limit } words.
cli-tm = The console of the book's TM simulator
cli-console-memory = The size of data memory (1024 by default)
cli-optimise = Optimise the quadruples
cli-without = Passes that -O leaves out, with commas between them
cli-codegen = What TINY's code is made from (tree by default, without -O)
cli-tree-not-optimised = `-O` works on quadruples, so it cannot go with `--codegen tree`.
cli-tree-is-for-tiny = `--codegen tree` is the book's generator, which is for TINY only.
cli-console-help = Only a command's first letter counts.{"\u000A"}  s [n]      execute n instructions, or one{"\u000A"}  g          go on until the machine stops{"\u000A"}  r          show the registers{"\u000A"}  i [b [n]]  show n instructions from address b{"\u000A"}  d [b [n]]  show n data cells from address b{"\u000A"}  t          switch tracing on or off{"\u000A"}  p          switch the instruction count after g on or off{"\u000A"}  c          clear the machine for a new run{"\u000A"}  h          show this help{"\u000A"}  q          quit
cli-report-input = The numbers that the run in a report reads
cli-grammar = Work out a grammar's sets and tables, and parse with them
cli-grammar-file = A grammar in BNF, EBNF, Yacc or JFLAP's format
cli-method = Build only this method
cli-text = TEXT
cli-parse = Parse this input; with --recovery, by recursive descent
cli-on-error = How a table-driven parser recovers
cli-panic-on = The nonterminals for LR panic mode, between commas
cli-ebnf = Read brackets and braces as EBNF
cli-symbols = What makes a symbol
cli-transform = Write the grammar after a transformation
cli-show = Write only this part
cli-result = Result
cli-no-such-part = These options do not make that part. See `--method` and `--show` in the help.
cli-recovery-unsuited = That recovery is not for that method: `pop-scan` and `sync` are for LL(1), and `panic` and `error-token` for LR.
cli-c-needs-ll = The grammar is not LL(1), so no parser in C can be made from its table.
cli-regex = Build the NFA, the DFA and the minimal DFA of a regular expression
cli-expression = EXPRESSION
cli-regex-expression = The expression, after any lines of definitions
cli-regex-file = Read an expression, token rules, a table or a JFLAP automaton from a file
cli-match = Say whether this string is accepted; may be repeated
cli-compare = Compare with this expression
cli-scan = Cut this text into tokens
cli-scan-error = How the scanner recovers
cli-plus = Read + as union
cli-man = Write the manual page
cli-completions = Write a shell's completion script
cli-shell = The shell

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

## The window

window-no-display = There is no display to open the window on. Without one, use `slanglab run`, `slanglab check`, `slanglab export`, `slanglab grammar` or `slanglab regex`.
window-no-connection = The display cannot be reached ({ $cause }). Check DISPLAY and the libraries that the README lists, or use `slanglab run`, `check` or `export`.
window-no-opengl = The window needs OpenGL 2 ({ $cause }). Install the graphics driver or Mesa, or use `slanglab run`, `check` or `export`.
window-split = Divider between panels
menu-file = File
menu-edit = Edit
menu-view = View
menu-run = Run
menu-samples = Samples
menu-help = Help
menu-recent = Open recent
menu-light = Light
menu-dark = Dark
menu-system-theme = As the system
menu-own-language = English
menu-clear-breakpoints = Clear all breakpoints
command-new = New
command-open = Open…
command-save = Save
command-save-as = Save as…
command-export = Export…
command-recover = Recover unsaved text…
command-quit = Quit
command-undo = Undo
command-redo = Redo
command-cut = Cut
command-copy = Copy
command-paste = Paste
command-select-all = Select all
command-find = Find
command-zoom-in = Zoom in
command-zoom-out = Zoom out
command-zoom-reset = Actual size
command-play = Play or stop
command-step = Step
command-back = Step back
command-start = Go to the start
command-end = Run to the end or a breakpoint
command-run-back = Run back to a breakpoint
command-over = Next line, over any call
command-out = Out of this procedure
command-breakpoint = Set or clear a breakpoint
command-help = Language, opcodes and shortcuts
transport-start = Start
transport-back = ◀ Back
transport-play = ▶ Play
transport-stop = ■ Stop
transport-step = Step ▶
transport-end = End
transport-over = Over
transport-out = Out
transport-run-back = Run back
transport-speed = Speed { $speed }
transport-full-speed = full
transport-step-number = step
transport-of = of { $steps }
transport-of-at-least = of { $steps }+
transport-go-to = Click and type a number to go to that step
transport-slider = Timeline
stride-token = by token
stride-character = by character
stride-instruction = by instruction
stride-line = by line
editor-name = Source text
editor-read-only = read-only past 2 MiB
find-hint = Find
find-next = Next
find-close = Close
find-count = { $number } of { $count }
rows-fold = Fold
rows-unfold = Unfold
rows-breakpoint = Breakpoint at
rows-copy-row = Copy this row
rows-copy-table = Copy the whole table
panel-compiling = Compiling…
panel-not-reached = The replay has not come to this phase yet.
panel-go-to-error = Go to the first error
panel-recovery = Recovery: { $name }
panel-fix = Fix
panel-filter = Filter by token or lexeme
panel-no-match = No token matches the filter.
panel-outline = Outline
panel-diagram = Diagram
panel-compare = Compare
panel-options = Options
panel-hide-chains = Hide single-child chains
panel-unfold-all = Unfold everything
panel-fit = Fit
panel-map = Map of the whole diagram
panel-tree-empty = The tree grows here as the parser goes. Press Step.
panel-stack = Stack
panel-stack-empty = No procedure of the parser is open. Press Play, or point at a token or a node to see which were open there.
panel-this-rule = In hand
panel-repair-tried = Tried: { $attempt }.
panel-repair-won = ✓ Chosen: { $attempt }.
panel-visible-at = visible at line { $line }
panel-scopes-empty = The stack is empty. Each block pushes a scope when it begins.
panel-nothing-emitted = Nothing has been emitted yet.
panel-follow-pc-on = Follow pc ✓
panel-follow-pc-off = Follow pc
panel-decimal = Decimal
panel-hexadecimal = Hexadecimal
panel-frames = Frames
panel-memory = Memory
panel-frames-empty = The first three instructions set up the main block's record. Press Step to run them.
panel-last-write = Go to the last write
panel-last-write-short = ◀ Last write
panel-from-tree = From the tree, as in the book
panel-from-quads = From the quadruples
panel-blocked = Errors keep this phase from running.
panel-menu = Menu of { $name }
panel-enlarge = Enlarge
panel-restore = Show all panels
panel-working = Working… { $count ->
    [one] { $count } state
   *[other] { $count } states
    } so far.
panel-stop-work = Stop building ({ $count } states)
panel-resume-work = Build again
panel-error-on-line = Line { $line }: { $problem }
panel-own-menu = Menu of the panel
recovery-none = Stops at the first error
recovery-classic = Reports every mismatch and skips little
recovery-panic = Skips to a synchronising token
recovery-acepta = Drops what is outside the rule's ACEPTA set
recovery-repair = Makes the cheapest edit that lets parsing go on
recovery-off = none
recovery-pop-scan = pop and scan
recovery-sync = sync entries
recovery-entries = your entries
recovery-lr-panic = panic mode
recovery-error-token = Yacc's error token
compare-no-errors = This program has no syntax errors, so all five agree. Delete a `;` or misspell a word to see them differ.
compare-messages = { $count ->
    [one] { $count } message
   *[other] { $count } messages
    }
compare-skipped = { $count ->
    [one] { $count } token skipped
   *[other] { $count } tokens skipped
    }
compare-inserted = { $count ->
    [one] { $count } token inserted
   *[other] { $count } tokens inserted
    }
compare-changed = { $count ->
    [one] { $count } token changed
   *[other] { $count } tokens changed
    }
compare-replay = Replay { $name }
compare-message = Line { $line }: { $problem }
compare-first = First expression
compare-second = Second expression
compare-type-one = Type a second expression above. It may use the definitions in the editor.
compare-mistake = Second expression, column { $column }: { $problem }
compare-start = Both automata read the same strings, shortest first, until one accepts where the other does not.
compare-both-accept = `{ $text }` leads to { $one } and to { $other }, and both accept.
compare-both-reject = `{ $text }` leads to { $one } and to { $other }, and neither accepts.
compare-equal = The two are equal: they agree in { $count ->
    [one] the one pair
   *[other] all { $count } pairs
    } of states that a string can reach.
compare-only-first = They differ. The shortest string that tells them apart is `{ $text }`, which only the first accepts.
compare-only-second = They differ. The shortest string that tells them apart is `{ $text }`, which only the second accepts.
picker-open = Open
picker-export = Export
picker-refresh = Refresh
picker-parent = Parent folder
picker-file = File:
picker-hidden = Show hidden files
picker-programs = Programs, grammars and automata
picker-all-files = All files
question-unsaved = { $name } has changes that are not saved. Save them first?
question-cannot-open = { $name } cannot be opened. { $problem }
question-draft = slanglab was closed while { $name } had unsaved changes. Its text was kept: { $lines ->
    [one] { $lines } line
   *[other] { $lines } lines
    }.
question-changed-on-disk = Another program has changed { $name }, and you have changes of your own. Reloading can be undone.
question-overwrite-newer = Another program has changed { $name } since it was opened. Saving would replace those changes.
question-misfit = This file is saved as { $encoding }, which has no place for the character `{ $character }`.
question-not-saved = { $name } was not saved. { $problem } Your text is still here.
question-not-exported = { $name } was not exported. { $problem }
question-replace = { $name } already exists. Replace it?
answer-ok = OK
answer-cancel = Cancel
answer-save = Save
answer-save-as = Save elsewhere…
answer-save-utf8 = Save as UTF-8
answer-discard = Don't save
answer-replace = Replace
answer-restore = Restore it
answer-delete = Delete it
answer-later = Later
answer-reload = Reload
answer-keep-mine = Keep my text
notice-saved = Saved { $name }.
notice-exported = Exported { $name }.
notice-reloaded = { $name } changed on disk, and was reloaded.
notice-file-gone = { $name } is no longer on disk. Save to write it again.
notice-no-draft = There is no unsaved text to recover.
notice-no-draft-kept = No safety copy of your text can be kept: { $cause }.
notice-damaged-settings = The settings file was damaged. It has been set aside, and the defaults are in use.
notice-settings-not-saved = The settings cannot be saved: { $cause }.
notice-imported = Read { $name } into a new text. The JFLAP file stays as it is.

## Help

help-language = SLANG
help-grammar = Grammar
help-opcodes = TM machine
help-shortcuts = Shortcuts
help-program = A program
help-program-text = `BEGIN`, then constants and variables, then procedures, then statements, then `END.` Every declaration and statement ends with `;`.
help-words = Words
help-words-text = Letter case does not matter. A name is a letter followed by letters or digits, 32 at most. Numbers are whole, up to 2147483647. A string is `"in double quotes"`, and a comment is `{"{"} in braces {"}"}`.
help-declarations = Declarations
help-declarations-text = Constants: `INT max = 10, min = 1;` Variables, which start at 0: `VAR INT a, b;` A procedure, which has no parameters: `PROC show BEGIN WRITE(a); END;`
help-statements = Statements
help-statements-text = `a := b + 1;`   `READ(a, b);`   `WRITE(a, b);`   `CALL show;`{"\u000A"}`IF a < b THEN … ELSE … FI;` where `ELSE` may be left out{"\u000A"}`WHILE a <> 0 DO … OD;`{"\u000A"}`FOR i := 1 TO n DO … OD;` which declares `i` if it is not visible
help-operators = Operators
help-operators-text = `+` `-` `*`, and `/`, which truncates. `a | b` is the remainder, `a % b` is `a` per cent of `b`, and `a ^ b` is a power. There is no unary minus: write `NEG a`. `ABS a` drops the sign. `COS(60)` takes degrees and gives thousandths: 500. Integers have 32 bits and wrap round.
help-priority = Priority
help-priority-text = First `NEG` and `ABS`. Then `*` `/` `|` `%` `^`, from the left, so `2 * 3 ^ 2` is 36. Then `+` and `-`. Last the comparisons `=` `<>` `<` `<=` `>` `>=`, which stand only after `IF` and `WHILE`.
help-scope = Scope
help-scope-text = A name is declared once in a block, before it is used, and the nearest declaration wins. A procedure can call itself, the procedures around it and those declared earlier.
help-output = Input, output
help-output-text = `READ` takes whole numbers from the console. `WRITE(a, b)` prints each value on its own line. With a string, as in `WRITE("a = ", a)`, it prints everything on one line.
help-machine = The machine
help-machine-text = Eight registers, and separate memories for instructions and data. A step reads the pc (r7), adds 1 to it, and executes that instruction. At the start everything is 0 but cell 0, which holds the highest address.
help-registers = In our code
help-registers-text = r0 (ac) and r1 (ac1) hold operands, r2 and r3 are scratch, and r4 is a routine's way back. r5 (gp) points at the main record and r6 (fp) at the running one.
help-pages = Pages
help-pages-text = Ctrl+1 opens the first page of the strip, and Ctrl+2 onwards the others in order.
help-pointing = Pointing
help-pointing-text = Point at anything to light up what is related to it. A click pins that, and Escape lets go. A click beside a line number sets a breakpoint.
help-right-click = Right click
help-right-click-text = On a row: copy it or its table. On a memory cell: go to its last write.
help-diagram = Diagram
help-diagram-text = Drag to pan, turn the wheel to zoom, and double-click a node to fold it.
help-focus = Keyboard
help-focus-text = Tab goes from control to control, and the arrow keys move within one. Escape leaves the editor.
help-tiny = TINY
help-tiny-text = Statements with `;` between them, and none before `end`, `else` or `until`. Reserved words are in lower case, and names are letters only. Variables need no declaration and start at 0. The comparisons are `<` and `=`, and there is no `while` and no unary minus.
help-slang-grammar = SLANG's grammar
help-rules = Rules
help-rules-text = One rule a line: `E → E + T | T`. The arrow may be `->`, `::=` or `:`, and a line that starts with `|` continues a rule. The empty string is `ε`, `λ`, `epsilon` or nothing. `#` starts a comment line.
help-symbols = Symbols
help-symbols-text = The heads of the rules are the nonterminals, and the first is the start symbol. All else is a terminal. `E'`, `exp-simple`, `<a long name>` and `"|"` are each one symbol.
help-unspaced = No spaces
help-unspaced-text = If every head is one capital and no alternative has a space, as in `S → aSb | ε`, each character is a symbol, except `id` and `num`. The menu above the editor overrides this guess.
help-brackets = EBNF
help-brackets-text = In an `.ebnf` file, or with EBNF chosen in that menu, `[ a ]` and `a?` are optional, `{"{"} a {"}"}`, `a*` and `a+` repeat, and `( a | b )` groups. Other parentheses are terminals.
help-other-tools = Other tools
help-other-tools-text = Grammars for Yacc, Bison and Grammophone are read as they are, and File > Open reads JFLAP 7 files.
help-sentences = Input
help-sentences-text = Type terminals, with or without spaces. A name stands for `id` and a number for `num`, so `x + 12` works. A comment `# input: id + id` sets the first input.
help-cells = Tables
help-cells-text = Click a red cell to have its conflict explained and to pick a side. Click an empty cell to give it your own error message and actions.
help-expressions = Expressions
help-expressions-text = `a|b` is union and `ab` concatenation. `a*`, `a+`, `a?` and `a{"{"}3{"}"}` repeat; the menu above the editor can make `+` mean union. `ε` or `λ` is the empty string, and `∅` the empty language. Spaces are ignored.
help-characters = Characters
help-characters-text = `[a-z]`, `[^a]` and `Not(a|b)` are classes, and `eol` is a line end. `\*` and `"*"` are the character itself. A point is an ordinary character.
help-definitions = Definitions
help-definitions-text = A line such as `D = [0-9]` names an expression for the lines below it. The last line is the one that is studied. `#` and a space start a comment line.
help-token-rules = Token rules
help-token-rules-text = After a line `%%`, each line is an expression and a token's name, as in `D+ NUMBER`. The name `skip` makes no token. The longest match wins, and on a tie the earlier rule.
help-typed-tables = Tables
help-typed-tables-text = The first line has the symbols, and perhaps `ε`. Each later line has a state and its cells, as in `→ p  p,q  -`. `→` or `->` marks the start, `*` an accepting state, and `-` an empty cell. File > Open reads JFLAP 7 files.
help-suggestions = Strings
help-suggestions-text = In a string to test, `\n` is a line end. Comments such as `# input: abb`, `# compare: a*` and `# text: x := 1` fill the fields when the file is opened.

## The optimiser

pass-constants = Constant folding and propagation
pass-algebra = Algebraic identities
pass-common = Common subexpressions
pass-copies = Copy propagation
pass-dead = Dead code
pass-unreachable = Unreachable code
pass-jumps = Jump threading
pass-registers = Register allocation
why-known-constant = { $subject } has a known value here
why-folded = its operands are constants
why-always-jumps = this jump is always taken
why-never-jumps = this jump is never taken
why-identity = the operation changes nothing
why-always-the-same = the result is always the same
why-cheaper = a product is cheaper than a power
why-stores-itself = { $subject } is copied to itself
why-already-computed = { $subject } already holds that value
why-copy = { $subject } is only a copy
why-straight-there = the result can go straight to { $subject }
why-already-there = the value is already in { $subject }
why-never-read = this value of { $subject } is never read
why-unreachable = no path leads to it
why-jumps-to-next = it lands on the next quadruple
why-jumps-to-jump = it lands on another jump
why-jumps-over-jump = it only skips another jump
why-jump-absorbed = the test before it now jumps there
why-idle-label = nothing jumps to this label
why-register = { $subject } is kept in { $register }
optimise-removed = removed
optimise-before-after = Before and after
optimise-flow-graph = Flow graph
optimise-changes = Rewrites and their reasons
optimise-no-changes = Nothing has been rewritten.
optimise-passes = Passes
optimise-switch-on = Switch the optimiser on
optimise-switch-off = Switch off
optimise-size = TM instructions
optimise-executed = Executed
optimise-needs-input = Type the input in the console to count a whole run.
optimise-saved = Saved

## Workspaces and their topics

room-compiler = Compiler
room-grammars = Grammars
room-automata = Automata
topic-grammar = Grammar
topic-transform = Transform
topic-sets = Sets
topic-descent = Descent
topic-ll = LL(1)
topic-lr-states = LR states
topic-lr-parse = LR parse
topic-conflicts = Conflicts
topic-nfa = NFA
topic-dfa = DFA
topic-minimal = Minimal DFA
topic-test = Test
topic-compare = Compare
topic-scanner = Scanner
halt-stopped = The construction was stopped.
halt-states = The automaton passes the limit of { $limit } states.
halt-size = The automaton passes the limit on memory: its states are too many or too large.
part-productions = As read
part-diagrams = Syntax diagrams
part-checks = Checks
part-examples = Example sentences
part-before = Before
part-after = After
part-sets = FIRST and FOLLOW
part-acepta = ACEPTA
part-predict = Predict
part-why = Why: { $name }
part-ll-table = LL(1) table
part-c = Parser in C
part-trace = Trace
part-derivation = Derivation
part-errors = Errors
part-tree = Parse tree
part-descent-tree = Parse tree
part-calls = Calls
part-rule = Procedures
part-items = { $method } items
part-automaton = Automaton
part-automaton-near = Automaton round { $state }
part-lr-table = { $method } ACTION and GOTO
part-classes = Classes
part-conflicts = { $method } conflicts
part-explanation = Explanation
part-first-tree = Taking side { $side }
part-second-tree = Taking side { $side }
part-nfa = NFA{ $near }
part-dfa = DFA{ $near }
part-minimal = Minimal DFA{ $near }
part-other = Minimal DFA of the second{ $near }
part-nfa-table = NFA table
part-dfa-table = DFA table
part-minimal-table = Minimal DFA table
part-nfa-steps = Thompson's construction
part-dfa-steps = Subset construction
part-minimal-steps = Partition refinement
part-groups = Groups
part-strings = Strings
part-list = Strings, one a line
part-run = Trace
part-pairs = Pairs of states
part-text = Text to scan
part-buffer = Buffer
part-tokens = Tokens

## Reading a grammar

notation-bnf = BNF: brackets are terminals
notation-ebnf = EBNF: [ ] is optional and {"{"} {"}"} repeats
notation-guess = Guess where each symbol ends
notation-words = Each word is a symbol
notation-letters = Each character is a symbol
notation-unspaced = { $name }, by letters
notation-no-rules = There is no rule. Write one such as `S → a S b | ε`; `->` also makes the arrow.
notation-no-arrow = An arrow (`->`, `→`, `::=` or `:`) is missing after `{ $name }`. A line that continues a rule starts with `|`.
notation-no-head = A nonterminal is missing before the arrow.
notation-long-head = A context-free rule has one nonterminal before its arrow. A name with spaces goes between `<` and `>`.
notation-open-quote = This quote is not closed on its line.
notation-unpaired = This `{ $sign }` has no partner. As a plain symbol it goes between quotes.
notation-too-deep = The nesting passes the limit of { $limit } levels.
notation-too-many-productions = The grammar passes the limit of { $limit } productions.
notation-too-many-terminals = The grammar passes the limit of { $limit } terminals.
notation-too-long = The right-hand sides pass the limit of { $limit } symbols in all.
notation-case = `{ $name }` and `{ $other }` differ only in case, and are read as two symbols.
notation-no-rule = `{ $name }` has no rule, so it is read as a terminal.
notation-run-together = `{ $name }` is read as one terminal. If it is `{ $spaced }`, write it with spaces.
notation-no-start = The start symbol `{ $name }` has no rule.
notation-prec = `%prec` needs a token after it.
notation-stray = In a Yacc rule, `{ $sign }` goes between quotes.
notation-like-empty = `{ $name }` is read as a terminal. The empty string is `ε`, `λ`, `epsilon` or nothing.
notation-braces = `{ $name }` is read as a terminal. If braces mean repetition, choose EBNF in the menu above the editor, or add `--ebnf`.
notation-late-comment = `{ $name }` is read as a terminal. A comment needs a line of its own.
notation-second-arrow = This `{ $name }` is read as a terminal. Each rule needs a line of its own.
entry-malformed = This error entry is ignored. It needs a table, a row, a terminal, the actions, a colon and the message.
entry-version = This error entry is of a later version of slanglab, and is ignored.
entry-unknown-symbol = `{ $name }` is not a symbol of the grammar.
entry-unknown-action = `{ $name }` is not an action. They are POP, PUSH, REPLACE, ADVANCE, RETAIN and EXIT.
entry-title = Error entry for row { $row } and token { $column }
entry-message = Message
entry-actions = Actions
entry-help = `POP` removes the top of the stack. `PUSH(R S)` pushes symbols, the last on top, and `REPLACE(R S)` pops first. `ADVANCE` drops the token, `RETAIN` keeps it, and `EXIT` ends the parse. The entry is saved as a comment in the grammar.
entry-save = Save entry
entry-remove = Remove
jflap-not-jflap = It is not a JFLAP file.
jflap-damaged = It is not a whole JFLAP file: its XML is damaged at line { $line }, column { $column }.
jflap-version = It is a JFLAP 8 file. Only those of JFLAP 7 can be read.
jflap-type = It is a JFLAP file of type `{ $name }`. Only `grammar`, `fa` and `re` can be read.
jflap-not-context-free = The grammar is not context-free: `{ $name }` stands on the left of a production.
jflap-no-start = The automaton has no initial state.
jflap-no-state = A transition names the state `{ $name }`, which the file does not have.
jflap-is-automaton = It holds an automaton or an expression. Use `slanglab regex --file`.
jflap-is-grammar = It holds a grammar. Use `slanglab grammar`.
input-unknown = The input's `{ $word }` is not a terminal of the grammar.
input-too-long = The input passes the limit of { $limit } tokens.
input-long-string = The text passes the limit of { $limit } characters.

## Checks, transformations and sets

grammar-nonterminals = Nonterminals
grammar-terminals = Terminals
grammar-in-all = The grammar is { $inside }.
grammar-in-some = The grammar is { $inside }. It is not { $outside }.
grammar-in-none = The grammar is not { $outside }.
grammar-by-precedence = Precedence declarations settle some conflicts, and that is counted here. { $line }
grammar-no-sentences = The start symbol derives no string of terminals, so the language is empty.
grammar-long-sentences = Even the shortest sentence is too long to show.
grammar-click-to-parse = Click to parse it.
check-mend = Transform
check-unproductive = Unproductive: { $names } { $count ->
    [one] derives
   *[other] derive
    } no string of terminals.
check-unreachable = Unreachable: no derivation from the start symbol has { $names }.
check-no-useless = Every nonterminal is reachable and productive.
check-cycle = Cycle: { $name } derives itself alone, by `{ $way }`.
check-repeat = Production { $later } repeats production { $earlier }.
check-no-cycles = There are no cycles.
check-left-recursion = Left recursion in { $name }: `{ $way }`.
check-indirect-recursion = Indirect left recursion in { $name }: `{ $way }`.
check-no-left-recursion = There is no left recursion.
check-prefix = Common prefix { $prefix } in `{ $productions }`.
check-no-prefixes = No two alternatives have a common prefix.
check-overlap = Not pairwise disjoint: `{ $one }` and `{ $other }` both have { $shared } in their FIRST.
check-disjoint = Every rule passes the pairwise disjointness test.
transform-to-bnf = EBNF to BNF
transform-useless = Useless symbols
transform-recursion = Left recursion
transform-factoring = Left factoring
transform-to-bnf-how = Each pair of brackets becomes a new nonterminal: `[ α ]` gives `A' → α | ε`, and `{"{"} α {"}"}` gives `A' → α A' | ε`.
transform-already-bnf = The grammar is already in BNF.
transform-useless-how = First go the productions with an unproductive symbol, and then those that can no longer be reached.
transform-recursion-how = `A → A α | β` becomes `A → β A'` and `A' → α A' | ε`. Indirect recursion is first made direct by substitution.
transform-factoring-how = The choice waits until the common prefix is read: `A → α β | α γ` becomes `A → α A'` and `A' → β | γ`.
transform-apply = Apply
transform-empty-language = The start symbol { $name } derives no string of terminals, so no production would be left.
transform-too-large = The result would be too large. { $problem }
transform-unproductive-first = The unproductive symbols are dropped first.
transform-yacc = The rules are written anew without their C, and precedence may no longer settle their conflicts.

## The parsers of a user's grammar

ll-spelt-out = Productions
ll-numbers = Numbers
ll-pop = pop
ll-scan = scan
ll-sync = sync
ll-start = The stack starts with { $name } above the end marker. Its top and the next token pick a cell of the table.
lr-shift-mark = s
lr-accept-mark = acc
lr-goto = goto
lr-start = The stack starts with state 0. The state on top and the next token pick a cell of ACTION.
lr-building = The { $method } states are being built.
lr-numbers-only = Numbers only
lr-with-items = With items
lr-first-state = The grammar gets a new start symbol, and I0 starts from the item `{ $item }`.
lr-states-done = { $count ->
    [one] There is { $count } state
   *[other] There are { $count } states
    }; the items that closure adds are set further in. { $classes }
lr-closure = Closure of { $state }: a dot stands before { $names }, which adds { $count ->
    [one] { $count } item
   *[other] { $count } items
    }, with the dot at the start.
lr-closure-empty = Closure of { $state }: no dot stands before a nonterminal, so nothing is added.
lr-goto-new = goto({ $state }, { $symbol }): moving the dot past { $symbol } gives a new set of items, { $target }.
lr-goto-known = goto({ $state }, { $symbol }): moving the dot past { $symbol } gives { $target }, which is already known.
move-match = match { $name }
move-shift = shift { $state }
move-reduce = reduce { $production }
move-accept = accept
move-fail = error
move-loop = endless loop
move-skip = skip { $name }
move-pop = pop { $name }
move-restart = restart with { $name }
move-resume = take { $name } as found
move-shift-error = shift error
move-why-expand = { $top } is on top and { $token } is next, so the table says `{ $production }`. Its right side replaces { $top }.
move-why-match = The terminal { $top } on top is the next token: it is popped, and the input moves on.
move-why-shift = In state { $state } with { $token } next, the token is shifted and state { $target } goes on top.
move-why-reduce = In state { $state } with { $token } next, the handle of `{ $production }` is reduced: { $count ->
    [one] { $count } symbol is
   *[other] { $count } symbols are
    } popped, and GOTO on { $head } gives state { $target }.
move-why-fail = The parse stops.
move-why-skip = The token { $token } is skipped.
move-why-pop = { $top } is popped, as if it had been found.
move-why-pop-state = State { $state } has no way to go on, so it is popped.
move-why-restart = The stack is empty too soon, so { $name } is pushed again.
move-why-resume = { $token } can follow { $name }, which is taken as found. The parse goes on in state { $target }.
move-why-shift-error = State { $state } can shift the error token, and goes to state { $target }.
move-why-entry = Your entry says `{ $actions }`.
move-with-error = Error: { $problem } — { $what }
move-with-conflict = This cell has a conflict, and the chosen side is taken. { $what }
move-unexpected = found { $found }, but expected one of { $expected }
move-error-at = At token { $number }: { $problem }
move-no-errors = No errors.
move-accepted = The input is accepted, in { $moves ->
    [one] { $moves } move
   *[other] { $moves } moves
    }.
move-recovered = The input is wrong. The parser reached its end with { $errors ->
    [one] { $errors } error
   *[other] { $errors } errors
    }.
move-rejected = The input is rejected. The parser stopped after { $errors ->
    [one] { $errors } error
   *[other] { $errors } errors
    }.
move-looped = The parser is back where it was without reading anything. It would loop for ever, so it is stopped.
move-too-long = The parse was stopped after { $moves } moves.
move-past-conflicts = { $what } It met { $count ->
    [one] { $count } conflict
   *[other] { $count } conflicts
    } on the way, marked ⚠ in the trace.
descent-recovery = { $name }: { $how }
descent-empty = The next token is { $token }, which starts no alternative of { $rule }, so the empty one is taken.
descent-attempt = Repair { $number } is tried, to see how far the parse gets after it.
descent-repaired = The repair that gets furthest is chosen. The tree marks what it adds with ⊕ and what it drops with ✗.
descent-too-deep = A procedure is open more than { $limit } times at once, so the parse is stopped.
generated-about = A recursive-descent parser. It reads tokens between spaces, and prints a leftmost derivation.
generated-error = syntax error at
generated-accepted = accepted
conflict-none = The { $method } table has no conflicts: each cell has one entry at most.
conflict-not-ll = Recursive descent needs an LL(1) grammar. { $conflict }
conflict-see = Explain
conflict-ll = With { $token } next, { $row } has more than one production to choose from.
conflict-shift-reduce = Shift/reduce conflict in { $row }, with { $token } next.
conflict-reduce-reduce = Reduce/reduce conflict in { $row }, with { $token } next.
conflict-side = Side { $number }: { $what }
conflict-chosen-side = Side { $number } ✓: { $what }
conflict-by-first = `{ $item }` can begin with { $token }.
conflict-by-follow = `{ $item }` can derive ε, and { $token } can follow it.
conflict-shift = shift { $token }, for `{ $item }`.
conflict-accept = accept, for `{ $item }`.
conflict-reduce = reduce by `{ $item }`, { $why }.
conflict-any-token = which LR(0) does on any token
conflict-in-follow = since { $token } is in FOLLOW({ $name })
conflict-in-lookahead = since { $token } is among its lookaheads
conflict-take = Take it and parse
conflict-input = A shortest input that gets there: `{ $input }`
conflict-ambiguous = The grammar is ambiguous: `{ $sentence }` has two trees.
conflict-method-too-weak = The grammar is not ambiguous, since another method has no conflicts. { $method } is too weak for it.
conflict-no-ambiguity-found = A bounded search found no sentence with two trees that part here. That does not prove that there is none.
conflict-left-recursive = { $name } is left-recursive, which no amount of lookahead mends.
conflict-common-prefix = Alternatives of { $name } have a common prefix, which left factoring removes.

## Regular expressions and automata

regex-is-expression = Expression
regex-is-rules = Token rules
regex-is-table = Table
regex-plus-repeats = + means one or more
regex-plus-is-union = + means union, as in JFLAP
regex-no-text = There is no expression. Write one such as `(a|b)*abb`, or `ε` for the empty string.
regex-missing = An expression is missing here. The empty string is written `ε`.
regex-nothing-to-repeat = `{ $sign }` has nothing before it to repeat. The character itself is written `\{ $sign }`.
regex-unopened = This `{ $sign }` closes nothing. The character itself is written `\{ $sign }`.
regex-bad-range = A range goes from one character to a later one, as `[a-z]` and `0|1|…|9` do.
regex-bad-count = A count is written `{"{"}3{"}"}` or `{"{"}2,5{"}"}`, within the limit of { $limit }.
regex-lone-backslash = A character is missing after the backslash.
regex-not-of-strings = `Not` takes single characters, such as `Not(a|b)`, and no longer strings.
regex-unknown-name = No line above defines `{ $name }`.
regex-recursive = The definition of `{ $name }` cannot use itself.
regex-too-long = The expressions pass the limit of { $limit } characters.
regex-not-a-definition = A line above the expression must be a definition, such as `D = [0-9]`. In a transition table, `→` marks the start state.
regex-no-token-rules = No token rule follows `%%`. Write one such as `[0-9]+ NUMBER`.
regex-no-token-name = A token rule is an expression and then a name, as in `[0-9]+ NUMBER`. The name `skip` makes no token.
regex-bad-state-name = Each row needs a state name of its own.
regex-one-start = Exactly one state must have the mark `→` or `->`.
regex-cell-count = This row has { $found ->
    [one] { $found } cell
   *[other] { $found } cells
    }, and the table { $expected ->
    [one] { $expected } column
   *[other] { $expected } columns
    }. An empty cell is written `-`.
regex-unknown-state = The state `{ $name }` has no row.
regex-bad-column = A column is headed by one character, a class such as `[a-z]`, or `ε`.
regex-no-escapes = `\{ $name }` is only the letter `{ $name }`. A class is written like `[0-9]`.
regex-plain-sign = `{ $sign }` is read as an ordinary character. Write `ab` to concatenate and `a*` to repeat.
regex-maybe-union = This `+` means "one or more". For union write `|`, or choose that meaning in the menu above the editor, or add `--plus-is-union`.
automaton-near = , round state { $state }
automaton-building = The automaton is being built.
automaton-no-steps = The steps are listed here as they are taken.
automaton-string = String
automaton-accepted = accepted
automaton-rejected = rejected
automaton-accepts = `{ $text }` is accepted: it leads to { $live }, which accepts.
automaton-rejects = `{ $text }` is rejected: it leads to { $live }, which does not accept.
automaton-starts = The automaton starts in state { $live }.
automaton-starts-in-closure = The live states start as the ε-closure of the start state: { $live }.
automaton-reads = Reading `{ $character }` leads from { $before } to { $live }.
automaton-reads-with-closure = Reading `{ $character }` from { $before }, and then following the ε-edges, leaves { $live } live.
automaton-stuck = No edge for `{ $character }` leaves { $before }, so no state is live.
thompson-start = Each part of the expression gets a small automaton with one start and one end, from the inside out.
thompson-done = The NFA has { $count } states. Press Play to watch it being built from the parts of the expression.
thompson-typed = The automaton is the one in the table, with { $count ->
    [one] { $count } state
   *[other] { $count } states
    }.
thompson-empty = `{ $part }` is an ε-edge from { $start } to { $end }.
thompson-characters = `{ $part }` is one edge, from { $start } to { $end }.
thompson-nothing = `{ $part }` has no edge from { $start } to { $end }.
thompson-sequence = `{ $part }`: each part starts where the last ends, from { $start } to { $end }.
thompson-union = `{ $part }`: ε-edges fork at { $start } and meet at { $end }.
thompson-star = `{ $part }`: one ε-edge goes back, and one skips from { $start } to { $end }.
thompson-plus = `{ $part }`: an ε-edge goes back, between { $start } and { $end }.
thompson-optional = `{ $part }`: an ε-edge skips from { $start } to { $end }.
thompson-rule = An ε-edge joins { $start } to the rule `{ $part }`, which accepts in { $end }.
subset-start = Each state of the DFA stands for the set of NFA states that can be live together.
subset-done = The DFA has { $count ->
    [one] { $count } state
   *[other] { $count } states
    }. One accepts if any of its NFA states does. Click one to see its NFA states.
subset-first = The ε-closure of the start state { $start } is { $closure }. That is state A.
subset-new = From { $from }, `{ $symbol }` moves to { $moved }, whose ε-closure is { $closure }: a new state, { $to }.
subset-known = From { $from }, `{ $symbol }` moves to { $moved }, whose ε-closure is { $closure }: the known state { $to }.
refine-start = States are kept in one group until some string tells them apart.
refine-first = The states are first grouped by what they accept: { $groups }.
refine-first-with-dead = { $dead ->
    [one] { $dead } dead state is
   *[other] { $dead } dead states are
    } dropped, and the rest are grouped by what they accept: { $groups }.
refine-split = On `{ $symbol }`, { $inside } goes into { $splitter } and { $outside } does not, so their group is split.
refine-done = No group can be split, so each becomes one state: { $count }, against the DFA's { $before }.
lexer-drop-read = drop all that was read
lexer-drop-first = drop the first character
lexer-start = The scanner reads for as long as the DFA has an edge, and remembers the last state that accepted.
lexer-done = The text has { $tokens ->
    [one] { $tokens } token
   *[other] { $tokens } tokens
    } and { $errors ->
    [one] { $errors } lexical error
   *[other] { $errors } lexical errors
    }. Press Play to scan it a character at a time.
lexer-read = `{ $character }` leads from { $before } to { $state }, which does not accept.
lexer-read-accepting = `{ $character }` leads from { $before } to { $state }, which accepts `{ $buffer }` as { $name }. A longer match may follow.
lexer-back-up = The DFA is stuck in a state that does not accept. The scanner backs up to `{ $buffer }`, and gives `{ $returned }` back to the input.
lexer-token = The longest match is `{ $buffer }`, which makes the token { $name }.
lexer-tie = The longest match is `{ $buffer }`. It fits { $name } and { $rival }, and { $name } wins as the earlier rule.
lexer-skipped = The longest match is `{ $buffer }`, which makes no token.
lexer-error = No rule matches here, so `{ $buffer }` is dropped and the scanner starts again after it.
lexer-recovery = Recovery
report-title = Compilation of { $name }
report-source = Source
report-halted = The program ran to its end.
report-needs-input = The run stops where the program asks for { $name }, since no more input was given.
report-cut-short = The run is too long for a report, and was cut short.
report-steps = { $ending } Instructions executed: { $steps }.
