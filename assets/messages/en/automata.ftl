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
regex-unknown-name = No line above defines `{ $name }`.
regex-recursive = The definition of `{ $name }` cannot use itself.
regex-too-long = The expressions pass the limit of { $limit } characters.
regex-not-a-definition = A line above the expression must be a definition, such as `D = [0-9]`. In a transition table, `→` marks the start state.
regex-no-token-rules = No token rule follows `%%`. Write one such as `[0-9]+ NUMBER`.
regex-no-token-name = A token rule is an expression and then a name, as in `[0-9]+ NUMBER`. The name `skip` makes no token.
regex-bad-state-name = Each row needs a state name of its own.
regex-one-start = Exactly one state must have the mark `→` or `->`.
regex-table-title = This line is passed over as a title, and the next heads the columns.
regex-none-accepts = No state has the mark `*`, so no string is accepted.
regex-first-is-start = No state has the mark `→`, so the first, `{ $name }`, is taken for the start.
regex-cell-count = This row has { $found ->
    [one] { $found } cell
   *[other] { $found } cells
    }, and the table { $expected ->
    [one] { $expected } column
   *[other] { $expected } columns
    }. An empty cell is written `-`.
regex-unknown-state = The state `{ $name }` has no row.
regex-bad-column = A column is headed by one character, a class such as `[a-z]`, or `ε`.
regex-no-escapes = `\{ $name }` is read as the letter `{ $name }`. It may mean a class, which is written like `[0-9]`.
regex-plain-sign = `{ $sign }` is read as ordinary text. It may mean concatenation, which is written `ab`.
regex-maybe-union = This `+` is read as "one or more". It may mean union, as the menu above the editor and `--plus-is-union` can read it.
regex-maybe-power = `^` is read as an ordinary character. It may mean a superscript: a power is written `a{"{"}3{"}"}`, and a repetition `a*`.
regex-maybe-hyphen = `{ $sign }` is read as itself, and is not the `-` of the keyboard, which may be meant.
regex-maybe-empty = `{ $text }` is read as ordinary text. It may mean the empty string, `ε`.
regex-maybe-nothing = `{ $text }` is read as ordinary text. It may mean the empty language, `∅`.
regex-maybe-bar = `{ $sign }` is read as an ordinary character. It may mean union, which is written `|`.
regex-maybe-any = `{ $sign }` is read as itself. It may mean any character, which is written `Not(eol)`.
regex-maybe-set = `{"{"}0,1{"}"}` is read as a count, "at most once". It may mean the set of 0 and 1.
regex-maybe-ours = `{ $text }` is read as ordinary text. It may mean `{ $meant }`.
regex-maybe-letters = The letters of an equation editor are read as themselves. They may mean those of the keyboard.
regex-maybe-range = This is read a character at a time. It may mean a range, which is written like `[a-z]`.
regex-maybe-anchor = `^` and `$` are read as ordinary characters. They may be anchors, which are not needed: the whole string is matched.
regex-used-early = `{ $name }` is read as its letters, since its definition comes later. A name is defined above its uses.
regex-jflap-bar = In JFLAP `|` is an ordinary character, and so it is read. It may mean union.
regex-jflap-space = The spaces are ignored. In JFLAP each is a character that the string must have.
regex-word-column = `{ $text }` is read as one word, as JFLAP reads it. It may mean a choice among its characters.
flex-name = Flex
flex-rules-apply = Patterns are read by Flex's rules
flex-help = A Flex file is read as it is, with `{"{"}name{"}"}`, `.`, `^`, `$`, `/` and start conditions. Its C is not run: an action's first `return` names the token, and its first `BEGIN` changes the condition. A rule that returns nothing is `skip`, as is a character that no rule matches.
flex-line = line { $line }
flex-no-divider = A Flex file needs a line `%%` before its rules.
flex-no-rules = No rule follows `%%`. A rule starts in the first column, as `[0-9]+ return NUMBER;` would.
flex-not-a-definition = Above `%%`, a line is a definition such as `DIGIT [0-9]`. C goes between `%{"{"}` and `%{"}"}`, or is indented.
flex-unknown-directive = Flex has no directive `{ $name }`.
flex-unclosed = This `{ $sign }` is never closed.
flex-open-group = This `(` is not closed. In Flex a space ends the pattern, and the character itself is written `"("`.
flex-missing = A pattern is missing here. In Flex a space ends the pattern, and the empty string is written `""`.
flex-bare-brace = In a pattern, `{"{"}` starts a name or a count. The character itself goes between quotes, and an action starts on its pattern's line.
flex-unknown-name = The file does not define `{ $name }`.
flex-space-in-definition = The definition of `{ $name }` has a space, which in Flex ends a pattern. A definition is written `DIGIT [0-9]`, and a space `" "`.
flex-backward-range = A range in this class goes backwards. The character `-` itself goes first or last.
flex-unknown-class = There is no class `[:{ $name }:]`. Some are `[:alpha:]`, `[:digit:]` and `[:space:]`.
flex-bad-flags = After `(?` come the flags `i`, `s` or `x`, and then `:`.
flex-bad-context = `{ $sign }` marks trailing context, which a rule has once, after its pattern and outside parentheses. The character itself goes between quotes.
flex-bad-conditions = At the start of a rule, `<` opens a list of start conditions, such as `<COMMENT>`. The character itself is written `"<"`.
flex-unknown-condition = No `%x` or `%s` declares the start condition `{ $name }`.
flex-too-many-conditions = The file passes the limit of { $limit } start conditions.
flex-read-as-ours = Flex could not build this text, so it is read as plain token rules. { $problem }
flex-no-code = A space ends the pattern, so `{ $text }` is taken for its action, though it does not look like C.
flex-name-without-braces = `{ $name }` is read as its letters, as Flex reads it. It may mean the definition, which is used between braces.
flex-curly-quote = To Flex a curly quote is a character to match. It may mean the `"` of the keyboard.
flex-comment-in-definition = This comment is passed over. Flex would take it for part of the definition, so it needs a line of its own.
flex-comment-in-margin = This comment is passed over. Flex would refuse it: outside the C, it takes only an indented `/* … */`.
flex-bytes = Flex reads bytes, and here a text is read by characters. Outside ASCII, the two may cut it differently.
flex-indented-rule = Before the first rule, Flex takes an indented line for C. It may be meant as a rule, which starts in the first column.
flex-name-in-class = Between brackets `{ $name }` is only its characters. Definitions are joined with `|`, outside brackets.
flex-brace-in-comment = Flex ends the action at the `{"}"}` in this comment, but to C it is part of the comment, and so is any `return` before it.
flex-not-run = `{ $call }` takes effect only when the C is run, which it is not. Flex's scanner may cut a text elsewhere.
flex-change-depends = The condition that this action leaves depends on running its C. Here its first `{ $call }` always takes effect.
flex-change-after-return = This `{ $call }` comes after a `return`, so it never takes effect.
flex-change-to-unknown = `{ $name }` is no declared start condition, so here this `{ $call }` changes nothing.
sample-conditions = A Flex file
automaton-near = , round state { $state }
automaton-building = The automaton is being built.
automaton-no-steps = The steps are listed here as they are taken.
automaton-string = String
automaton-accepted = accepted
automaton-rejected = rejected
automaton-accepts = `{ $text }` is accepted: it leads to { $live }, which accepts.
automaton-rejects = `{ $text }` is rejected: it leads to { $live }, which does not accept.
automaton-accepts-among = `{ $text }` is accepted, because the live states at its end, { $live }, include the accepting state { $state }.
automaton-rejects-all = `{ $text }` is rejected, because none of the live states at its end, { $live }, accepts.
automaton-rejects-stuck = `{ $text }` is rejected, because it gets to { $before }, where there is no edge for `{ $character }`.
automaton-still-stuck = No state is live, so `{ $character }` has no edge to follow.
automaton-starts = Nothing has been read, so the automaton is in its start state, { $live }.
automaton-starts-in-closure = The live states start as the ε-closure of the start state, { $live }, because ε-edges are followed without reading.
automaton-reads = Reading `{ $character }` leads from { $before } to { $live }, along the one edge of { $before } that has it.
automaton-reads-with-closure = Of the live states, the edges for `{ $character }` go from { $movers } to { $moved }. Taking the ε-closure of that leaves { $live } live.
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
thompson-complement = `{ $part }`: the DFA of what is inside goes between { $start } and { $end }, with its accepting states and the others swapped.
thompson-rule = An ε-edge joins { $start } to the rule `{ $part }`, which accepts in { $end }.
subset-start = Each state of the DFA stands for the set of NFA states that can be live together.
subset-done = The DFA has { $count ->
    [one] { $count } state
   *[other] { $count } states
    }. One accepts if any of its NFA states does. Click one to see its NFA states.
subset-first = The ε-closure of the start state { $start } is { $closure }. That is state { $state }.
subset-first-of-several = Each start condition has its own start. The ε-closure of the first, { $start }, is { $closure }. That is state { $state }.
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
lexer-read = `{ $character }` leads from { $before } to { $state }, which does not accept, so `{ $buffer }` is no token yet.
lexer-read-accepting = `{ $character }` leads from { $before } to { $state }, which accepts `{ $buffer }` as { $name }. A longer match may follow.
lexer-back-up = { $halt }, and that state does not accept. So the scanner backs up to `{ $buffer }`, and gives `{ $returned }` back to the input.
lexer-token = { $halt }, so the longest match is `{ $buffer }`, which makes the token { $name }.
lexer-tie = { $halt }, so the longest match is `{ $buffer }`. It fits { $name } and { $rival }, and { $name } wins as the earlier rule.
lexer-skipped = { $halt }, so the longest match is `{ $buffer }`. Its rule makes no token.
lexer-error = { $halt }, and nothing read has been accepted. So `{ $buffer }` is dropped, and the scanner starts again after it.
lexer-rules = Rules
lexer-pattern = Pattern
lexer-condition = Condition
lexer-context = Context
lexer-never = never matches
lexer-give-back = `{ $returned }` is trailing context. It counted towards the longest match, and now goes back to the input, leaving `{ $buffer }`.
lexer-token-in-context = `{ $buffer }` makes the token { $name }, because `{ $context }` follows it.
lexer-unmatched = { $halt }, and nothing read has been accepted. So Flex's scanner copies `{ $buffer }` to its output and goes on.
lexer-endless = The rule gives its whole match back, so Flex's scanner would repeat it for ever. Here `{ $buffer }` is dropped.
lexer-changes = { $said } Its action changes the start condition to { $condition }.
lexer-enters = The start condition is { $condition }. { $said }
lexer-enters-line = A line starts in { $condition }, so rules with `^` count too. { $said }
lexer-done-as-flex = The text has { $tokens ->
    [one] { $tokens } token
   *[other] { $tokens } tokens
    }{ $unmatched ->
    [0] {""}
    [one] , and { $unmatched } character that no rule matches
   *[other] , and { $unmatched } characters that no rule matches
    }. Press Play to scan it a character at a time.
lexer-recovery = Recovery
report-title = Compilation of { $name }
report-source = Source
report-halted = The program ran to its end.
report-needs-input = The run stops where the program asks for { $name }, since no more input was given.
report-cut-short = The run is too long for a report, and was cut short.
report-steps = { $ending } Instructions executed: { $steps }.
