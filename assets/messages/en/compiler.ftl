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
title-blocks = Blocks
title-types = Types
title-semantic-stack = Semantic stack
title-all-symbols = All symbols
title-actions = Semantic actions
title-optimised-quads = Optimised quadruples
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
set-vanishes = { $name } is nullable, because `{ $production }` has nothing on its right side.
set-all-vanish = { $name } is nullable, since every symbol of `{ $production }` is.
set-is-start = FOLLOW({ $name }) gets { $members }: the input may end after the start symbol.
set-begins = FIRST({ $name }) gets { $members }, since `{ $production }` begins with it.
set-begins-with-rule = FIRST({ $name }) gets { $members } from FIRST({ $symbol }), since `{ $production }` begins with { $symbol }.
set-begins-after-nullable = FIRST({ $name }) gets { $members } from { $symbol }, since in `{ $production }` only the nullable { $before } comes before it.
set-followed = FOLLOW({ $name }) gets { $members } from FIRST({ $rest }), since { $rest } comes after { $name } in `{ $production }`.
set-ends = FOLLOW({ $name }) gets { $members } from FOLLOW({ $head }), since { $name } ends `{ $production }`.
set-ends-before-nullable = FOLLOW({ $name }) gets { $members } from FOLLOW({ $head }), since in `{ $production }` only the nullable { $rest } comes after it.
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
scope-missed = ✗ not here
scope-hit = ✓ here
demand-needs = { $user } needs { $wanted }
demand-condition = the condition
demand-bound = the bound
demand-output = the output
demand-rule-assignment = { $name } can only be given an integer
demand-rule-condition = a condition must be a Boolean
demand-rule-bound = a FOR counts between integers
demand-rule-output = only integer values can be written
demand-rule-value = only constants and variables have a value
demand-rule-variable = only a variable can be given a value
demand-rule-procedure = only a procedure can be called
held-operand = operand
held-operator = operator
held-target = to be set
held-counter = FOR counter
held-limit = FOR limit
held-popped = popped
held-pending-jump = pending: { $goal }
held-filled-jump = goes to { $goal }
goal-statements = the block's body
goal-else = the ELSE part
goal-end-of-if = the end of the IF
goal-while-test = the WHILE's test
goal-end-of-while = the end of the WHILE
goal-repeat-start = the start of the REPEAT
goal-for-test = the FOR's test
goal-end-of-for = the end of the FOR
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
frame-being-built = being built
access-read-sign = R
access-write-sign = W
access-read = read → { $register }
access-write = write ← { $value }
access-link = link { $number }
cell-last-address = last address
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
step-scan-ends-at = { $what } It ends there because “{ $next }” cannot continue it.
step-scan-ends-at-blank = { $what } A blank ends it.
step-scan-comment = This is a comment, which is only for the reader, so the scanner skips it and makes no token.
step-scan-error = { $problem } The scanner skips it and goes on.
step-scan-unreadable = No token starts with { $text }. The scanner skips it and goes on.
step-scan-doubtful = { $problem } The scanner takes it as { $token }.
step-scan-blank = A blank only separates tokens, so it is skipped.
step-scan-line-end = The line ends. That only separates tokens, so the scanner counts the line and goes on.
step-scan-character = The scanner reads “{ $character }”. The buffer holds { $buffer }, and it reads on because “{ $next }” can continue that.
step-scan-in-comment = The scanner passes over “{ $character }”, because the comment is still open: { $buffer }
step-parse-start = The parser has a procedure for each rule, and is about to call the first, { $rule }.
step-parse-done = The tokens fit the grammar, in a tree of { $nodes } nodes. Play shows it grow.
step-parse-done-with-errors = The parser found { $count ->
    [one] { $count } error
   *[other] { $count } errors
    } with { $recovery } recovery. In the tree, ✗ marks a skipped token and ⊕ an invented one.
step-parse-enter-start = The parser enters { $rule }, the start rule.
step-parse-enter = { $caller } calls { $rule }, which comes next in its rule. The next token is { $token }.
step-parse-choose = The next token is { $token }, which is in the FIRST of alternative { $number } in { $rule }, so that one is taken.
step-parse-take-option = The next token is { $token }, which starts the optional part of { $rule }, so that part is taken.
step-parse-repeat = The next token is { $token }, which starts the repeated part of { $rule }, so the loop goes round.
step-parse-end-repetition = The next token is { $token }, which does not start the repeated part of { $rule }, so the loop ends.
step-parse-leave-out = The next token is { $token }, which does not start the optional part of { $rule }, so that part is left out.
step-parse-insist = { $token } cannot follow the list in { $rule }, so the loop goes round again.
step-parse-match = { $token } is the kind of token that { $rule } expects here. It matches, and the input moves on.
step-parse-exit = { $rule } returns to its caller, because the dot has reached the end of its rule.
step-parse-give-up = { $rule } returns without the rest of its rule, because after the error the parser gives up on that.
step-parse-error = Error: found { $found }, where the grammar allows { $expected }.
step-parse-error-ahead = { $error } The parser has gone back to here, where the repair starts.
step-parse-habit = A known habit is put right before the parser reads on. { $message }
step-parse-silent-error = { $token } does not fit either. The parser is still recovering, so it reports nothing.
step-parse-attempt = A repair is tried: { $attempt }.
step-parse-repair-only = Of { $tried } edits tried, only one gets past the error: { $edit }.
step-parse-repair-furthest = Of { $tried } edits tried, the one after which parsing gets furthest wins: { $edit }.
step-parse-repair-likeliest = Of { $tried } edits tried, several do well, and the likeliest slip wins: { $edit }.
step-parse-moved = The repair swaps two tokens, so { $token } is matched here.
step-parse-invented = { $rule } needs { $token }, which is missing, so the recovery goes on as if it had been there.
step-parse-respelt = The repair reads { $token } as { $meant }, which matches.
step-parse-skip-stopped = The parse has stopped, so { $token } is left unread.
step-parse-skip-classic = { $token } starts no alternative that { $rule } has here, so it is dropped.
step-parse-skip-panic = { $token } is neither in FIRST of { $rule } nor in its synchronising set, so it is skipped.
step-parse-skip-acepta = { $rule } drops { $token }, because it is not in its ACEPTA set.
step-parse-skip-repeat = { $rule } drops { $token }, because it repeats the token just matched, and no sentence has two in a row.
step-parse-skip-overflow = { $rule } drops { $token }, because it belongs inside that rule, which has ended, and cannot come after it.
step-parse-skip-left-over = { $token } is dropped, because the start rule, { $rule }, has ended and it is left over.
step-parse-skip-unrepaired = No edit was found for this error, so panic mode skips { $token }, from which { $rule } cannot go on.
step-parse-skip-repair = { $token } is dropped, because the repair of this error leaves it out.
step-analyse-start = The scope stack is empty. The analyser is about to walk the program from the top.
step-analyse-done = The program declares { $names ->
    [one] { $names } name
   *[other] { $names } names
    } in { $scopes ->
    [one] { $scopes } scope
   *[other] { $scopes } scopes
    }. The scopes open at the caret are lit. Click a use of a name to see its look-up.
step-analyse-push-main = The program begins, so a scope for { $scope } is pushed, at level 1. It will enclose any other.
step-analyse-push = A block begins inside { $outer }, so a scope for { $scope } is pushed, at level { $level }, one deeper.
step-analyse-push-loop = The counter { $name } is not visible, so the loop pushes a scope of its own for it.
step-analyse-pop = The text of { $scope } ends, so its scope is popped{ $count ->
    [0] . It had no names
    [one] , and its name can no longer be seen
   *[other] , and its { $count } names can no longer be seen
    }.
step-analyse-declare-constant = { $name } is new in the scope of { $scope }, so it enters as a constant. The table keeps its value, { $value }, so it needs no cell.
step-analyse-declare-variable = { $name } is new in the scope of { $scope }, so it enters as a variable and takes the next free cell, at offset { $offset }.
step-analyse-declare-on-use = TINY has no declarations, so this first appearance makes { $name } a variable. It takes the next free cell, at { $offset } from gp.
step-analyse-declare-procedure = { $name } enters the scope of { $scope } as a procedure, ahead of its body so that it can call itself.
step-analyse-shadows = { $declared } It shadows the one in { $scope }.
step-analyse-duplicate = Error: { $name } is already in the scope of { $scope }, from line { $line }, and a scope holds a name only once. The first one stands.
step-analyse-miss = { $name } is not in the scope of { $scope } (level { $level }), so the search goes outwards, to { $outer }, which encloses it.
step-analyse-last-miss = { $name } is not in the scope of { $scope } (level { $level }), and no scope encloses that one, so the search ends.
step-analyse-found = { $name } is found in the scope of { $scope } (level { $level }). The nearest declaration wins, so it is { $class }, from line { $line }.
step-analyse-found-value = { $name } is found in the scope of { $scope } (level { $level }), the nearest that has it. It is { $class }, from line { $line }, so its type is integer.
step-analyse-misused = Error: { $name } is found in the scope of { $scope }, but it is { $class }, and { $rule }.
step-analyse-undeclared = Error: no open scope has { $name }, so it is undeclared.
step-analyse-literal = { $text } is a number, so its type is integer, with nothing to look up.
step-analyse-operation = { $operator } takes integers and gives an integer, so the type that goes up from { $text } is integer.
step-analyse-comparison = { $operator } compares two integers and gives true or false, so the type that goes up from { $text } is Boolean.
step-analyse-bad-operand = Error: { $operator } takes only integers, and a Boolean has come up to it, so { $text } has no type.
step-analyse-fits = The types fit, because { $rule }, and { $text } is { $found }.
step-analyse-misfits = Error: { $rule }, but { $text } is { $found }.
step-quads-start = Semantic actions are about to turn the checked program into quadruples.
step-quads-done = The program is { $count ->
    [one] { $count } quadruple
   *[other] { $count } quadruples
    } with { $temps ->
    [one] { $temps } temporary
   *[other] { $temps } temporaries
    }. Play shows each being emitted.
step-quads-begin = Nothing has been translated yet, so { $action } begins with no quadruples, no temporaries and an empty semantic stack.
step-quads-name = The value of { $text } is needed by a quadruple still to come, so { $action } pushes it on the semantic stack.
step-quads-target = { $text } is to get a value that is not there yet, so { $action } pushes it to wait on the semantic stack.
step-quads-counter = The end of the loop will need its counter, so { $action } pushes { $text } to wait on the semantic stack.
step-quads-literal = The number { $text } needs no quadruple of its own, so { $action } just pushes it on the semantic stack.
step-quads-operator = { $count ->
    [one] Its operand { $operands } is
   *[other] Its operands { $operands } are
    } ready on the stack, so { $action } pushes the operator { $text }.
step-quads-fill = { $label } now has its place, so { $action } completes quadruple { $number }, and pops it from the stack: { $quad }.
step-quads-declare = { $result } is a variable and needs a cell, so { $action } emits { $quad }.
step-quads-operation = A quadruple holds one operation, so { $action } pops it with { $operands }, emits { $quad }, and pushes the result, { $result }.
step-quads-count = The body of the FOR has ended, so { $action } emits { $quad }, to move the counter on.
step-quads-copy-limit = The body might change { $operands }, and the limit must stay as it was, so { $action } copies it: { $quad }.
step-quads-first-count = The count starts at { $operands }, so { $action } pops it and emits { $quad }. The counter and the limit stay on the stack.
step-quads-store = The value { $operands } is ready above its target { $result }, so { $action } pops both and emits { $quad }.
step-quads-read = The value of { $result } is to come from the input, so { $action } pops it and emits { $quad }.
step-quads-write = The value to print, { $operands }, is on top of the stack, so { $action } pops it and emits { $quad }.
step-quads-write-text = A string has nothing to work out, so { $action } emits { $quad } at once.
step-quads-new-line = A WRITE with a string keeps its items on one line, so after the last { $action } emits { $quad }.
step-quads-label = This is { $goal }, which a pending jump is waiting for, so { $action } emits { $quad }.
step-quads-loop-label = Each round will come back to { $goal }, so { $action } emits { $quad } and pushes the label for that jump.
step-quads-test = What follows runs only if { $condition }, so { $action } emits the opposite test, { $quad }. It stays pending until { $goal }.
step-quads-jump-back = The body has ended and { $goal } comes next, so { $action } pops { $label } and emits { $quad }.
step-quads-procedure = Calls to { $name } need a place to land, so { $action } emits { $quad } ahead of its body.
step-quads-call = { $name } takes no arguments, so there is nothing to pop, and { $action } just emits { $quad }.
step-quads-return = The procedure's block ends and its caller must go on, so { $action } emits { $quad }.
step-quads-halt = The main block ends, so { $action } emits { $quad }.
step-code-start = The records are laid out. The generator is about to translate the quadruples one by one.
step-code-done = The quadruples became { $count } TM instructions. Play shows each being emitted.
step-code-routine = the { $name } code
step-code-emit = For { $maker } the generator emits { $instruction }, which { $effect }: { $purpose }.
step-code-open-jump = For { $maker } the generator emits { $instruction }, a jump to code not yet written: { $purpose }.
step-code-backpatch = The jump at { $address } lands here, at { $to }. It counts from the next address, and { $to } − { $pc } = { $distance }, so it is backpatched to { $instruction }.
step-run-report = Line { $line }: { $problem } Step back to see what led to it.
step-run-report-nowhere = { $problem } Step back to see what led to it.
step-run-never-written = Nothing has been written to cell { $cell } so far in this run.
step-run-halted = The program has ended, after { $steps ->
    [one] { $steps } instruction
   *[other] { $steps } instructions
    }. Back rewinds it.
step-run-needs-input = The program is waiting for { $name }. Type a number in the console and press Enter.
step-run-breakpoint = Breakpoint. { $next }
step-running = The machine is running. Stop pauses it wherever it is.
step-quads-test-back = The loop goes round until { $condition }, so { $action } pops its label and emits the opposite test, { $quad }.
step-quads-jump-procedures = Procedures run only when called, so { $action } emits { $quad } to get past them. It stays pending, as their length is not known yet.
step-quads-jump-else = The THEN part must not run on into the ELSE part, so { $action } emits { $quad }. It stays pending until the end of the IF.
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
step-optimise-note = { $pass }: { $reason }, since it is much used and that register is free for as long as it is needed.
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
next-halt = Next, { $instruction } stops the machine
next-in = Next, { $instruction } reads { $value } into { $r }
next-in-unknown = Next, { $instruction } reads a number into { $r }
next-out = Next, { $instruction } prints { $value }, from { $r }
next-out-line-end = Next, { $instruction } ends the line
next-arithmetic = Next, { $instruction } puts { $sum } = { $value } in { $r }
next-load = Next, { $instruction } loads { $value } from cell { $cell } into { $r }
next-store = Next, { $instruction } stores { $value } from { $r } in cell { $cell }
next-address = Next, { $instruction } adds { $offset } to { $base } and puts { $value } in { $r }
next-constant = Next, { $instruction } puts { $value } in { $r }
next-jump = Next, { $instruction } jumps to { $to }
next-jump-taken = Next, { $instruction } jumps to { $to }, because { $r } holds { $value }, which is { $condition } 0
next-jump-not-taken = Next, { $instruction } does not jump, because { $r } holds { $value }, which is not { $condition } 0
next-alone = { $what }.
next-with-reason = { $what }: { $why }.
purpose-top-of-memory = cell 0 starts with the last address, where the main record goes
purpose-mp-top-of-memory = cell 0 starts with the last address, where mp keeps values that wait
purpose-clear-cell = cell 0 has served its turn, and all memory should start at 0
purpose-main-frame = the main block runs first, so fp starts where gp is
purpose-start-at-zero = { $text } must start at 0, and an earlier call may have used its cell
purpose-global = { $name } belongs to the main block, so it is at { $offset } from gp, with no link to follow
purpose-local = { $name } belongs to the running block, { $scope }, so it is at { $offset } from fp
purpose-outer = { $name } is at { $offset } in the record of { $scope }, which { $count ->
    [one] one static link
   *[other] { $count } static links
    } led to
purpose-book-variable = the symbol table gives { $name } the address { $offset }
purpose-follow-link = { $name } is { $count ->
    [one] one level out, so one static link is followed
   *[other] { $count } levels out, so { $count } static links are followed, and this is link { $number }
    }
purpose-follow-link-to-call = { $name } is declared { $count ->
    [one] one level out, so one static link is followed
   *[other] { $count } levels out, so { $count } static links are followed, and this is link { $number }
    }
purpose-constant = { $name } is a constant, so its value is in the instruction itself
purpose-number = { $value } is known before the run, so it is in the instruction itself
purpose-in-register = the optimiser keeps { $name } in { $register }, so no cell is needed
purpose-in-accumulator = { $name } has just been worked out, so it is still in ac
purpose-temporary-waits = { $name } is not used until later, so it waits in the record
purpose-temporary-returns = { $name } has waited in the record, and is needed now
purpose-arithmetic = both operands of { $text } are now in registers
purpose-add-constant = one side of { $text } is a constant, so one LDA is enough
purpose-remainder = TM has no remainder, so { $text } is a division, a product and a subtraction
purpose-percent = { $text } is the product divided by 100
purpose-change-sign = TM cannot negate, so the value is subtracted from 0
purpose-already-positive = only a negative value needs its sign changed
purpose-routine = TM has no instruction for { $text }, so a routine is called, and returns through r4
purpose-into-place = the power routine wants its base in ac and its exponent in ac1
purpose-input = input can only arrive in a register, on its way to { $text }
purpose-input-statement = input can only arrive in a register, on its way to the variable
purpose-output = the program writes { $text }, which is now in a register
purpose-output-statement = the value to be written has been worked out in ac
purpose-character = TM has no strings, so each character is printed by its code
purpose-line-end = the WRITE is over, and 10 is the code of a line end
purpose-halt = the program has no more statements
purpose-check-signs = a subtraction can overflow if the signs differ, so they are checked first
purpose-signs-differ = { $outcome ->
    [taken] the signs differ, which settles { $text }
    [passed] the signs alone do not tell whether { $text }, so the test goes on
   *[unknown] opposite signs settle { $text } with no risk of overflow
    }
purpose-both-negative = both values are negative here, so it is safe to subtract
purpose-difference = TM only compares with 0, so { $text } is decided by the difference
purpose-test = { $outcome ->
    [taken] { $text } is false, so { $goal } comes next
    [passed] { $text } is true, so the run goes straight on
   *[unknown] if { $text } is false, { $goal } comes next
    }
purpose-loop = the body has ended, so { $goal } comes again
purpose-past-else = after the THEN part, any ELSE part must be skipped
purpose-past-procedures = procedures run only when called, so their code is skipped
purpose-shortcut = the optimiser found that { $goal } always comes next
purpose-dynamic-link = { $text } must get back to its caller's record, so fp becomes its dynamic link
purpose-static-link = { $text } sees the names of the block that declares it, so that record is its static link
purpose-return-address = when { $text } ends the run must go on after this call, so that is its return address
purpose-new-frame = the record of { $text } is ready, so fp moves to it
purpose-enter-procedure = { $text } has its record, so its code can start
purpose-fetch-return-address = the procedure has ended, and its record says where to return
purpose-callers-frame = the dynamic link leads to the caller's record, so this one is popped
purpose-return = the call is over, so the run goes on at its return address
purpose-left-waits = the right side needs ac, so the left side waits in memory
purpose-left-returns = the right side of { $text } is in ac, so the left side comes back
purpose-compare = { $outcome ->
    [taken] that difference makes { $text } true
    [passed] that difference makes { $text } false
   *[unknown] the difference tells whether { $text } is true
    }
purpose-false = on this path { $text } is false, which is written 0
purpose-true = on this path { $text } is true, which is written 1
purpose-past-true = { $text } has its 0, so the instruction that gives 1 is skipped
purpose-skip-then = { $outcome ->
    [taken] { $text } is false, so the THEN part is skipped
    [passed] { $text } is true, so the THEN part runs
   *[unknown] if { $text } is false, the THEN part is skipped
    }
purpose-repeat = { $outcome ->
    [taken] { $text } is false, so the loop goes round again
    [passed] { $text } is true, so the loop ends
   *[unknown] while { $text } is false, the loop goes round again
    }
purpose-power = TM has no power, so this routine halves the exponent and squares the base
purpose-power-result = the power builds up in r2, from 1, and is handed back in ac
purpose-negative-exponent = a negative exponent raises 1 / base
purpose-half-exponent = half the exponent with the base squared gives the same power
purpose-odd-exponent = only an odd exponent leaves a factor over for the result
purpose-exponent-spent = the halving goes on until the exponent is 0
purpose-cosine = TM has no cosine, so this routine reduces the angle and adds up a series
purpose-whole-turns = whole turns do not change a cosine
purpose-as-sine = the series is accurate only from −90 to 90, so the angle is brought there
purpose-rounding = division truncates, so the result is rounded by way of its double
purpose-address = the address is { $sum }
purpose-from-pc = the pc has already moved on, so the address is { $sum }
purpose-sets-pc = r7 is the pc, so setting it is a jump
purpose-truncates = TM has only integers, so the remainder is dropped
purpose-empty-memory = the file has no instruction here, and empty memory holds HALT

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
since-known-constant = { $subject } can only be { $value } here
since-copy = { $subject } is a copy of { $value }, and neither has changed
since-folded = { $old } has only constants, and gives { $new }
since-always-jumps = { $old } is always true
since-never-jumps = { $old } is never true, so it never jumps
since-identity = { $old } is always { $new }
since-cheaper = { $old } is { $new }, which needs no power routine
since-already-computed = { $subject } still holds { $old }
since-straight-there = the temporary was only going to be copied to { $subject }
since-jumps-to-next = { $from } comes next anyway
since-jumps-to-jump = { $from } only leads on to { $to }
since-jumps-over-jump = it only skipped a jump to { $to }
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
