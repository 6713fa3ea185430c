## Habits from other languages

habit-step = There is no `{ $word }`. Write `{ $meant }`.
habit-step-in-expression = There is no `{ $word }`. Change `{ $name }` in an assignment of its own.
habit-in-place = An assignment is written out in full: `{ $meant }`.
habit-assignment = An assignment is written `{ $meant }`.
habit-chained = An assignment has one variable. Write `{ $meant }`.
habit-several-assigned = An assignment has one variable. Write one for each; a swap needs a third variable.
habit-input-function = Input is a statement, and gives no value. Write `{ $meant }`.
habit-prompt = `READ` takes only variables. Print the question first: `{ $meant }`.
habit-no-formats = There is no `{ $word }`, and a string has no formats. List the items: `WRITE("total ", n)`.
habit-joined-strings = `+` does not join strings. The items of a `WRITE` have commas between them.
habit-read-one = `read` takes one variable, without parentheses. For two, write `read a; read b`.
habit-write-one = `write` takes one value. For two, write `write a; write b`.
habit-declaration = Variables are declared as in `{ $meant };`.
habit-only-integers = The only type is `INT`. A variable holds a whole number, and a string can only be printed.
habit-first-value = A variable cannot be given a value where it is declared. It starts at 0; assign to it after the declarations.
habit-constant = A constant is declared as in `INT n = 5;`, without `{ $word }`.
habit-constant-value = A constant is a plain number, with no sign, and `{ $written }` is not. Use a variable and assign to it.
habit-no-declarations = TINY has no declarations. A variable is an integer, and exists from its first use.
habit-no-arrays = { $language } has no arrays. Each value needs a variable of its own.
habit-procedure = A procedure is declared as in `PROC { $name } BEGIN … END;`.
habit-no-results = { $language } has no functions and no `return`. Leave a result in a variable.
habit-no-procedures = TINY has no procedures or functions. A program is one list of statements.
habit-unknown-function = { $language } has no function `{ $name }`.
habit-unknown-statement = { $language } has no statement `{ $name }(…)`.
habit-no-jumps = { $language } has no `{ $word }`. A loop ends only by its condition.
habit-no-case = { $language } has no `{ $word }`. Test each value with its own `{ $conditional }`.
habit-no-not = There is no `{ $word }`. Turn the comparison round, or put the statements in the other branch.
habit-range-test = A condition is one comparison. To test a range, nest one `{ $conditional }` in another.
habit-no-conditional-value = There is no `? :`. Assign the value in the two branches of an `{ $conditional }`.
habit-for = A counted loop is written `{ $meant } DO … OD`.
habit-for-step = `FOR i := a TO b DO … OD` only counts up by 1. Any other loop is a `WHILE`.
habit-no-repeat = There is no `{ $word }` loop that tests at its end. Use `WHILE … DO … OD`.
habit-power = A power is written with `^`, which has the priority of `*`: `{ $meant }`.
habit-implied-product = A product needs its `*`.
habit-no-remainder = TINY has no `{ $word }`. The remainder of `a` by `b` is `a - a / b * b`.
habit-no-power = TINY has no `{ $word }`. Multiply, in a loop if need be.
habit-english-words = The reserved words are in English: `{ $own }`, not `{ $word }`.
habit-no-heading = A program has no `{ $word }` heading.
habit-remark = `{ $word }` does not start a comment here. Write comments between `{"{"}` and `{"}"}`.
habit-reserved-name = `{ $word }` is a reserved word, and cannot be a name. Choose another.
habit-write-whole = All that is printed goes inside the parentheses: `{ $meant }`.
habit-no-begin = A TINY program is its statements alone, with no `begin` and `end.` around them.
habit-declarations-before-begin = Declarations go after the `BEGIN` of their block, not before it.
habit-text-after-end = The program ends at `END.`, and there is text after it. A note goes between `{"{"}` and `{"}"}`.

## Nesting

habit-elif = There is no `{ $word }`. Write `{ $meant }`, which opens another `{ $conditional }` with a closer of its own.
habit-colon = A `:` does not open a block, and indentation does not close one. Write the reserved words.
habit-closer-word = This closer is written `{ $meant }`, not `{ $written }`.
habit-needless-begin = No `begin` and `end` go around these statements. The construct's own closer ends them.
habit-construct-form = This `{ $opener }` is written `{ $form }`.
habit-wrong-closer = `{ $found }` does not close { $opener }. That takes `{ $closer }`.
habit-else-if = `{ $words }` opens another `{ $word }`, which needs its own `{ $closer }`. One is missing, for { $opener }.
habit-several-unclosed = Closers are missing here for { $openers }.
habit-closes-nothing = This `{ $word }` closes nothing.
habit-lost-opener = This `{ $word }` has no `{ $opener }` before it.
habit-empty-body = `{ $word }` needs at least one statement after it.
