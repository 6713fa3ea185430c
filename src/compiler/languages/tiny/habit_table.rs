//! What people expect of TINY and it does not have. The first row that fits is taken.

use crate::compiler::languages::habits::{Habit, Reads, common_rows, guess, lacking, sure};

pub fn rows() -> Vec<Habit> {
    let own = [declarations(), input_and_output(), loops(), words(), operators()];
    let reads = Reads { one: "read $name", list: "read $names", two: "read $name; read $name2" };
    own.into_iter().flatten().chain(common_rows(reads)).collect()
}

fn declarations() -> Vec<Habit> {
    let key = "habit-no-declarations";
    vec![
        sure("@start var|int|const|$whole $name =|:= $value", "$name := $value", key),
        sure("@start var? $names : int|$whole ;?", "", key),
        sure("@start var? int|$whole $names @end ;?", "", key),
        sure("@start var $names @end ;?", "", key),
        lacking("@start var? int $name [ $list ] ;?", "", "habit-no-arrays").once(),
        lacking("@start var? $type $name $rest ;?", "", key),
        lacking("@start $routine|proc|procedure $name $block", "x := 1", "habit-no-procedures").once(),
        lacking("@start call $name $rest", "x := 1", "habit-no-procedures").once(),
    ]
}

fn input_and_output() -> Vec<Habit> {
    let (read, write) = ("habit-read-one", "habit-write-one");
    vec![
        sure("$sign:read ( $names )", "$sign $names", read),
        sure("@in:read @operator , $name", "; read $name", read),
        sure("$sign:write ( $value , $list )", "$sign $value, $list", write),
        sure("@in:write @operator , $value", "; write $value", write),
    ]
}

/// A loop is read as an `if`, so that what is inside it is checked.
fn loops() -> Vec<Habit> {
    let loop_of = |pattern, read_as| lacking(pattern, read_as, "parse-no-while");
    vec![
        loop_of("@start do @unless::=|=", "repeat").closed_by("while $test @end", "until $test"),
        loop_of("@start while|mientras $test do|hacer|then|:?", "if $test then"),
        loop_of("@start for|para $name :=|= $value to|downto|hasta $value2 do|hacer?", "if $value < $value2 then"),
        loop_of("@start for $name in $operand :?", "if 1 < 2 then"),
        loop_of("@start for ( $list ) do?", "if 1 < 2 then"),
    ]
}

fn words() -> Vec<Habit> {
    let closer = |pattern| sure(pattern, "end", "habit-closer-word");
    let spanish = |pattern, meant| sure(pattern, meant, "habit-english-words").once();
    vec![
        sure("@first begin @unless::=|=", "", "habit-no-begin").closed_by("end .|;? @last", ""),
        closer("@between endif|end_if|fi|endwhile|endfor|enddo|wend|done|od @end"),
        closer("@between end if|while|for @end"),
        spanish("@between finsi|finmientras|finpara|fin @end", "end"),
        spanish("@start repetir @unless::=|=", "repeat"),
        spanish("@between hasta que? $test", "until $test"),
    ]
}

fn operators() -> Vec<Habit> {
    let comparison = "scan-no-such-comparison";
    vec![
        sure("@operand $value > $value2", "$value2 < $value", comparison),
        // The added 1 overflows at the largest integer.
        guess("@operand $value <= $value2", "$value < $value2 + 1", comparison),
        guess("@operand $value >= $value2", "$value2 < $value + 1", comparison),
        lacking("@operator %|mod $operand", "* $operand", "habit-no-remainder"),
        lacking("@start $name %= $value", "$name := $value", "habit-no-remainder"),
        lacking("@operator ^|** $operand", "* $operand", "habit-no-power"),
        sure("@operand - $operand", "(0 - $operand)", "parse-no-unary-minus"),
    ]
}
