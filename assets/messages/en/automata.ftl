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
