//! What people bring to SLANG from C, Pascal, Python and pseudocode. The first row that fits is taken.

use crate::compiler::languages::habits::{Habit, Reads, common_rows, guess, lacking, sure};

pub fn rows() -> Vec<Habit> {
    let own = [declarations(), procedures(), input_and_output(), loops(), words(), operators()];
    let reads = Reads { one: "READ($name)", list: "READ($names)", two: "READ($name, $name2)" };
    own.into_iter().flatten().chain(common_rows(reads)).collect()
}

fn declarations() -> Vec<Habit> {
    vec![
        sure("@start $sign:int $names @before:;", "VAR $sign $names", "parse-type-without-var"),
        sure("@start var $names @end", "VAR INT $names", "parse-var-without-type"),
        sure("@start var? $whole $names @end", "VAR INT $names", "habit-declaration"),
        sure("@start var? $names : int|$whole", "VAR INT $names", "habit-declaration"),
        sure("@start dim|definir $names as|como $whole", "VAR INT $names", "habit-declaration"),
        lacking("@start var? $names : array $rest", "VAR INT $names", "habit-no-arrays").once(),
        lacking("@start var? $type $names", "VAR INT $names", "habit-only-integers"),
        lacking("@start var? $names : $type", "VAR INT $names", "habit-only-integers"),
        lacking("@start int $name [ $list ]", "VAR INT $name", "habit-no-arrays").once(),
        lacking("@start var $name =|:= $value", "VAR INT $name", "habit-first-value"),
        lacking("@start int $name , $names = $value", "VAR INT $name, $names", "habit-first-value"),
        lacking("@in:var @operator := $value", "", "habit-first-value"),
        lacking("@in:var @operator = $formula", "", "habit-first-value"),
        lacking("@in:var @operator = $number", "", "habit-first-value"),
        sure("@start const|final|constante int? $name =", "INT $name =", "habit-constant"),
        sure("#define $name $number", "INT $name = $number;", "habit-constant"),
        lacking("@in:int @after:= $formula @before:,|;", "1", "habit-constant-value"),
        lacking("@in:int @after:= $variable @before:,|;", "1", "habit-constant-value"),
    ]
}

fn procedures() -> Vec<Habit> {
    let (parameters, heading) = ("parse-no-parameters", "habit-procedure");
    let result = |pattern, read_as| lacking(pattern, read_as, "habit-no-results").once();
    vec![
        result("@start function $name ( $list ) : int|$whole|$type", "PROC $name"),
        result("@start function $name : int|$whole|$type", "PROC $name"),
        result("@start int $name ( $list ) {", "PROC $name BEGIN"),
        result("@start int $name ( $list )", "PROC $name"),
        result("@operand $procedure ( $list )", "1"),
        sure("@start $routine|proc|procedure $name (? )? {|:", "PROC $name BEGIN", heading),
        lacking("@start $routine|proc|procedure $name ( $list ) {|:", "PROC $name BEGIN", parameters),
        sure("@start $routine $name ( )", "PROC $name", heading),
        lacking("@start $routine $name ( $list )", "PROC $name", parameters),
        sure("@start $routine $name", "PROC $name", heading),
        sure("@after:call|proc|procedure $name ( )", "$name", parameters),
        lacking("@after:call|proc|procedure $name ( $list )", "$name", parameters),
        sure("@start $procedure ( )", "CALL $procedure", "parse-missing-call"),
        sure("@start $procedure @end", "CALL $procedure", "parse-missing-call"),
        lacking("@start $procedure ( $list )", "CALL $procedure", parameters),
    ]
}

fn input_and_output() -> Vec<Habit> {
    let (key, prompt) = ("parse-foreign-statement", "habit-prompt");
    vec![
        sure("@start scanf ( $format , &? $name )", "READ($name)", key),
        sure("@start scanf ( $format , &? $name , &? $name2 )", "READ($name, $name2)", key),
        guess("@start $name :=|= input ( $string )", "WRITE($string); READ($name)", prompt),
        guess("@start $name :=|= int ( input ( $string ) )", "WRITE($string); READ($name)", prompt),
        guess("@start read|readln|input ( $string , $names )", "WRITE($string); READ($names)", prompt),
        sure(r#"@start printf ( "%d"|"%d\n"|"%i"|"%i\n" , $value )"#, "WRITE($value)", key),
        lacking("@start printf ( $format $list )", "WRITE(1)", "habit-no-formats"),
        sure(
            "$sign:write ( $value ) $sign2:+|-|*|/ $value2 @end",
            "$sign(($value) $sign2 $value2)",
            "habit-write-whole",
        ),
        sure("@start write @unless:( $value @end", "WRITE($value)", "parse-missing-parentheses"),
        sure("@start read $names @end", "READ($names)", "parse-missing-parentheses"),
        guess("@in:write $string + $operand", "$string, $operand", "habit-joined-strings"),
        guess("@in:write @operator + $string", ", $string", "habit-joined-strings"),
        lacking("@after::= $string", "1", "habit-only-integers"),
    ]
}

fn loops() -> Vec<Habit> {
    let (counted, endless) = ("habit-for", "WHILE 1 < 2 DO");
    vec![
        sure("@start for ( $name :=|= $value to $value2 )", "FOR $name := $value TO $value2", counted),
        // C tests its bound each time round, and Python leaves the counter at its last value.
        guess(
            "@start for ( int? $name :=|= $value ; $name2 <= $value2 ; $step )",
            "FOR $name := $value TO $value2",
            counted,
        ),
        guess(
            "@start for ( int? $name :=|= $value ; $name2 < $value2 ; $step )",
            "FOR $name := $value TO $value2 - 1",
            counted,
        ),
        guess("@start for $name in range ( $value )", "FOR $name := 0 TO $value - 1", counted),
        guess("@start for $name in range ( $value , $value2 )", "FOR $name := $value TO $value2 - 1", counted),
        lacking("@start for ( $list )", "FOR x := 1 TO 1", "habit-for-step"),
        lacking("@start for $name in $operand", "FOR $name := 1 TO 1", "habit-for-step"),
        lacking("@in:for @operator downto", "TO", "habit-for-step"),
        lacking("@in:for @operator con? step|by|paso $value", "", "habit-for-step"),
        sure("@in:while @operator :", "DO", "habit-colon"),
        sure("@in:for @operator : @end", "DO", "habit-colon"),
        lacking("@start repeat|repetir @unless::=|=", endless, "habit-no-repeat")
            .closed_by("until|hasta que? $test", "OD"),
        lacking("@after:;|begin|then|else do", endless, "habit-no-repeat").closed_by("while $test @before:;", "OD"),
    ]
}

fn words() -> Vec<Habit> {
    let closer = |pattern, meant| sure(pattern, meant, "habit-closer-word");
    let spanish = |pattern, meant| sure(pattern, meant, "habit-english-words").once();
    vec![
        closer("@between endif|end_if @end", "FI"),
        closer("@between end if @end", "FI"),
        closer("@between endwhile|endfor|enddo|end_while|wend|done|next|loop @end", "OD"),
        closer("@between end while|for|do|loop @end", "OD"),
        closer("@between next $variable @end", "OD"),
        spanish("@first algoritmo|proceso $name", "BEGIN").closed_by("finalgoritmo|finproceso .?", "END."),
        spanish("@between finsi|fin_si", "FI"),
        spanish("@between fin si @end", "FI"),
        spanish("@between finmientras|finpara|fin_mientras|fin_para", "OD"),
        spanish("@between fin mientras|para @end", "OD"),
        spanish("@start mientras $test", "WHILE $test"),
        spanish("@start para $name :=|=|<-", "FOR $name :="),
        spanish("@in:for @operator hasta", "TO"),
        spanish("@operator hacer", "DO"),
        spanish("@between inicio @unless::=|=", "BEGIN"),
        spanish("@between fin @before:;|.", "END"),
        lacking("@after:. $tail", "", "habit-text-after-end"),
    ]
}

fn operators() -> Vec<Habit> {
    let (foreign, minus) = ("parse-foreign-operator", "parse-unary-minus");
    vec![
        sure("@start $name %= $operand @end", "$name := $name | $operand", "habit-in-place"),
        sure("@start $name %= $value", "$name := $name | ($value)", "habit-in-place"),
        sure("@operator mod $operand", "| $operand", foreign),
        // Elsewhere a power binds tighter than a product or a sign.
        sure("@after:*|/|%|** $operand ** $operand2", "($operand ^ $operand2)", "habit-power"),
        sure("@operand pow|power|math.pow ( $operand , $operand2 )", "($operand ^ $operand2)", "habit-power"),
        sure("@operand $operand ²", "($operand ^ 2)", "habit-power"),
        guess("@operand - $operand ^|** $operand2", "NEG ($operand ^ $operand2)", minus),
        sure("@operand - $operand", "NEG $operand", minus),
    ]
}
