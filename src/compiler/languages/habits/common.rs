//! The habits that are mended alike in every language. A language's own rows come before these.

use super::{ANY_STATEMENT, Habit, guess, lacking, sure};

/// How a language reads `$name`, `$names`, and `$name` and then `$name2`.
pub struct Reads {
    pub one: &'static str,
    pub list: &'static str,
    pub two: &'static str,
}

pub fn rows(reads: Reads) -> Vec<Habit> {
    [input(reads), output(), assignments(), conditions(), control(), values()].into_iter().flatten().collect()
}

fn input(Reads { one, list, two }: Reads) -> Vec<Habit> {
    let key = "parse-foreign-statement";
    vec![
        sure("@start $name :=|= input|read|readln|leer (? )? @end", one, "habit-input-function"),
        sure("@start $name :=|= int ( input ( ) )", one, "habit-input-function"),
        sure("@start readln|input|leer|ingresar|scanf ( $names )", list, key),
        sure("@start readln|input|leer|ingresar $names @end", list, key),
        sure("@start cin >> $name @end", one, key),
        sure("@start cin >> $name >> $name2 @end", two, key),
    ]
}

fn output() -> Vec<Habit> {
    let key = "parse-foreign-statement";
    vec![
        sure("@start $print ( $value ) @end", "WRITE($value)", key),
        // Other languages put several values on one line.
        guess("@start $print ( $value , $list ) @end", "WRITE($value, $list)", key),
        sure("@start $print $value @end", "WRITE($value)", key),
        guess("@start $print $value , $rest", "WRITE($value, $rest)", key),
        sure("@start cout << $value <<? endl? @end", "WRITE($value)", key),
        guess("@start cout << $value << $value2 <<? endl? @end", "WRITE($value, $value2)", key),
        lacking("@start cout << $rest", "WRITE(1)", key),
    ]
}

fn assignments() -> Vec<Habit> {
    let (step, in_place) = ("habit-step", "habit-in-place");
    vec![
        sure("@start $name ++ @end", "$name := $name + 1", step),
        sure("@start $name -- @end", "$name := $name - 1", step),
        sure("@start ++ $name @end", "$name := $name + 1", step),
        sure("@start -- $name @end", "$name := $name - 1", step),
        sure("@start inc ( $name )", "$name := $name + 1", step),
        sure("@start dec ( $name )", "$name := $name - 1", step),
        sure("@start inc ( $name , $value )", "$name := $name + $value", step),
        sure("@start dec ( $name , $value )", "$name := $name - ($value)", step),
        lacking("$name ++|-- @before:;|)", "$name", "habit-step-in-expression"),
        sure("@start $name += $value", "$name := $name + $value", in_place),
        sure("@start $name $sign:-|*|/ @joined = $operand @end", "$name := $name $sign $operand", in_place),
        sure("@start $name $sign:-|*|/ @joined = $value", "$name := $name $sign ($value)", in_place),
        sure("@start $name = $value @end", "$name := $value", "parse-equals-for-assign"),
        sure("@start $name <- $value", "$name := $value", "habit-assignment"),
        sure("@start let|set $name :=|=|to $value", "$name := $value", "habit-assignment"),
        sure("@start $name = $name2 = $value @end", "$name2 := $value; $name := $name2", "habit-chained"),
        sure("@start $name := $name2 := $value @end", "$name2 := $value; $name := $name2", "habit-chained"),
        lacking("@start $name , $names :=|= $rest", "$name := 1", "habit-several-assigned"),
    ]
}

fn conditions() -> Vec<Habit> {
    vec![
        lacking("@operator &&|and|or|xor $test", "", "parse-no-connectives"),
        lacking("@operator || $test", "", "parse-no-connectives"),
        lacking("@operand not|! $operand", "$operand", "habit-no-not"),
        lacking("@in:if|while|until $comparison $value $comparison2 $test", "$comparison $value", "habit-range-test"),
        lacking("@operand $test ? $value : $value2", "1", "habit-no-conditional-value"),
    ]
}

fn control() -> Vec<Habit> {
    let spanish = |pattern, meant| sure(pattern, meant, "habit-english-words").once();
    vec![
        sure("elif|elsif|elseif $test", "ELSE IF $test", "habit-elif"),
        sure("@in:if @operator :", "THEN", "habit-colon"),
        sure("@after:else :", "", "habit-colon"),
        lacking("@start case|switch|segun|según @unless::=|= $block", ANY_STATEMENT, "habit-no-case"),
        lacking("@start return @unless::=|= $rest", ANY_STATEMENT, "habit-no-results").once(),
        lacking("@start break|continue|exit|goto|halt @unless::=|= $rest", ANY_STATEMENT, "habit-no-jumps"),
        lacking("@start rem @unless::=|= $rest", "", "habit-remark"),
        sure("@first program|programa|algoritmo $name $rest ;?", "", "habit-no-heading"),
        spanish("@start si $test", "IF $test"),
        spanish("@operator entonces", "THEN"),
        spanish("@between sino", "ELSE"),
    ]
}

fn values() -> Vec<Habit> {
    vec![
        lacking("$name [ $list ]", "$name", "habit-no-arrays").once(),
        lacking("@operator [ $list ]", "", "habit-no-arrays").once(),
        lacking("@operand [ $list ]", "1", "habit-no-arrays").once(),
        sure("@operator div $operand", "/ $operand", "parse-foreign-operator"),
        guess("@operand $number @joined $variable", "$number * $variable", "habit-implied-product"),
        guess("@operand $number @joined @before:(", "$number *", "habit-implied-product"),
        guess("@operand $variable @joined @before:(", "$variable *", "habit-implied-product"),
        lacking("@operand $unknown ( $list )", "1", "habit-unknown-function"),
        lacking("@start $unknown ( $list ) @end", ANY_STATEMENT, "habit-unknown-statement"),
    ]
}
