## A move of a table-driven parser is what it does and why

why-move = { $act }, because { $why }.
why-error = Error: { $why }. { $what }
why-then-goto = { $what } Then { $goto }.
why-goto = GOTO({ $from }, { $name }) = { $target }
move-do-expand = Expand { $top } by `{ $production }`
move-do-match = Match { $token } and read on
move-do-shift = Shift { $token } and go to state { $target }
move-do-reduce = Reduce the handle `{ $handle }` to { $head }
move-do-accept = The parse ends
move-do-stop = The parse stops
move-do-skip = Skip { $token }
move-do-pop = Pop { $top }
move-do-pop-state = Pop state { $state }
move-do-restart = Push { $name } again
move-do-resume = Take { $name } as found
move-do-shift-error = Shift `error` and go to state { $target }
move-do-entry = Do `{ $actions }`
why-your-side = you chose this side
why-earlier-wins = by default the earlier production wins
why-no-recovery = no recovery is chosen
why-no-entry = you have written no entry for this case
why-input-ended = the input has ended, and nothing is left to skip

## LL(1)

why-begins = its right side begins with { $token }, the next token
why-in-first = the next token, { $token }, is in FIRST({ $body }) = { $set }
why-nullable = its right side is nullable and the next token, { $token }, is in FOLLOW({ $top }) = { $set }
why-ll-conflict = it is in conflict with `{ $other }` on { $token }, and { $side }
why-matches = the terminal on top of the stack is the next token
why-all-read = only `$` is left, on the stack and in the input
why-unpredicted = no production of { $top } has { $token } in its Predict set; they have { $set }
why-mismatch = the stack has { $top } on top, but { $token } is next
why-input-left = the stack is down to `$`, but { $token } is still to be read
why-restart = what is left may be another sentence
why-stack-empty = nothing is left on the stack to match it
why-neither-set = it cannot begin { $top } and is not in FOLLOW({ $top }) = { $set }
why-lone-start = popping { $top } would empty the stack with input still to be read
why-no-fresh-start = the parse is starting again, and { $token } cannot begin { $top }
why-missing = a terminal that is not next is taken to be missing before { $token }
why-follows = { $token } is in FOLLOW({ $top }) = { $set }, so the parse can go on after it
why-ll-entry = that is your entry for { $top } on top and { $token } next

## LR

why-holds = state { $state } holds `{ $item }`
why-shifts = state { $state } holds `{ $item }`, with the dot before { $token }
why-accepts = state { $state } holds `{ $item }` and { $token } is next
why-any-token = state { $state } holds `{ $item }`, and LR(0) reduces a complete item whatever comes next
why-in-follow = state { $state } holds `{ $item }` and { $token } is in FOLLOW({ $head })
why-merged-lookahead = state { $state } holds `{ $item }` with the lookahead { $token }, which LALR takes from the LR(1) states that it merges
why-own-lookahead = state { $state } holds `{ $item }` with the lookahead { $token }, which can follow it after this very stack
why-default = state { $state } has no action for { $token }, and then by default takes its commonest reduction, `{ $item }`
why-lr-conflict = `{ $item }` is in conflict with `{ $other }` in state { $state } on { $token }, and { $side }
why-shift-wins = by default the shift wins
why-precedence = state { $state } holds both `{ $item }` and `{ $other }`, and { $ruling }
why-token-higher = the next { $token } has a higher precedence than { $own }
why-production-higher = { $own } has a higher precedence than the next { $token }
why-left = { $own } and the next { $token } share a `%left` precedence
why-right = { $own } and the next { $token } share a `%right` precedence
why-nonassoc = { $own } and the next { $token } share a `%nonassoc` precedence
why-settled-row = † Precedence has chosen between a shift and a reduction.
why-settled-cell = { $before }
    Under { $token }: { $ruling }.
why-no-action = no item of state { $state } shifts { $token } or reduces on it; it expects { $set }
why-no-goto = it has no GOTO on a nonterminal that panic mode may use
why-nothing-fits = no token ahead fits after a GOTO that panic mode may use in it
why-fits-no-goto = it fits after no GOTO that panic mode may use in state { $state }
why-failed-twice = the parse has gone on from it once, and has failed on it again
why-resume = { $goto }, and state { $target } has an action for { $token }
why-no-way-on = panic mode finds no GOTO on the stack after which a token ahead fits
why-cannot-shift-error = it cannot shift `error`
why-not-after-error = state { $state } has no action for it, and no token has been shifted since `error`
why-none-shifts-error = no state on the stack can shift `error`
why-no-error-token = the grammar has no `error` token
why-lr-entry = that is your entry for state { $state } with { $token } next
why-entry-has-no-goto = your entry pushes a nonterminal where there is no GOTO for it
why-made-up-token = an entry made this token up, and entries apply only to those of the input

## Closure and goto

lr-closure = Closure of { $state }: `{ $item }` has the dot before { $name }, so the productions of { $name } are added.
lr-closure-lookaheads = { $what } That item gives them the lookaheads { $set }, which follow { $name } there.
lr-closure-more = { $what } Other dots bring in those of { $names }.
lr-closure-empty = Closure of { $state }: no dot stands before a nonterminal, so nothing is added.
lr-closure-barren = Closure of { $state }: no token can follow { $name } in `{ $item }`, so there is no lookahead to add its productions with.
lr-goto-moves = goto({ $state }, { $symbol }) moves the dot past { $symbol } in `{ $item }`{ $others ->
    [0] {""}
    [one] {" "}and in one more item
   *[other] {" "}and in { $others } more items
    }. { $outcome }
lr-goto-new = No state has that kernel yet, so it is a new one, { $target }.
lr-goto-twin = { $twin } has that kernel with other lookaheads, so LR(1) makes a new state, { $target }.
lr-goto-known = { $target } already has that kernel, so no state is added.
lr-goto-merged = { $target } already has that kernel, so LALR(1) merges the lookaheads into it.

## Automata

why-piece-empty = The empty string is matched without reading anything.
why-piece-characters = It matches one character, and an edge reads just one.
why-piece-nothing = It matches no string, so there must be no way across.
why-piece-sequence = The parts are read one after another, so no new edge is needed.
why-piece-union = Either side may match, so each has a path of its own.
why-piece-star = The first lets it repeat, and the second lets it occur no times.
why-piece-plus = That lets it repeat, and none skips it, since it must occur once.
why-piece-optional = It may be left out, but not repeated, so none goes back.
why-piece-complement = So it accepts just what that one rejects.
why-piece-rule = Any rule may match the next token, so they are all tried at once.
why-first-subset = The NFA can be in any of those before it reads anything.
why-subset = In { $from }, the edges for `{ $symbol }` go from { $movers } to { $moved }. { $outcome }
why-subset-known = The ε-closure of that is { $closure }, which is already state { $to }, so no state is added.
why-subset-new = The ε-closure of that is { $closure }, which no state has yet, so it is a new one, { $to }.
why-subset-accepts = The ε-closure of that, { $closure }, is a new state, { $to }. It accepts, because { $accepting } does.
why-first-groups = States that differ in that are told apart by the empty string.
why-split = { $members } leaves { $old } to make { $new }, because `{ $symbol }` tells them apart: { $one }, but { $other }.
why-goes-to = { $state } goes to { $to } in { $group }
why-goes-nowhere = { $state } goes to no group
why-last-groups = On each character, all the states of a group go to the same group.
why-no-edge = { $state } has no edge for `{ $character }`
why-text-ends = The text ends in state { $state }
why-last-accepting = { $state } was the last state that accepted
