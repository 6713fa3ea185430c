## Words that other messages are made of

word-or = o
word-yes = sí
word-and = y
word-nor = ni
word-two-sentences = { $first } { $second }
severity-error = error
severity-warning = advertencia
severity-note = nota
term-value = { $text }
term-quoted = `{ $text }`
term-name = un nombre
term-number = un número
term-string = una cadena
term-end = «fin de archivo»
term-line-end = el fin de la línea
term-statement = una sentencia
term-declaration = una declaración
term-expression = una expresión
term-operator = un operador
term-comparison = una comparación
term-opener = el `{ $text }` de la línea { $line }
class-constant = constante
class-variable = variable
class-procedure = procedimiento
class-a-constant = una constante
class-a-variable = una variable
class-a-procedure = un procedimiento
problems-none = Sin problemas.
problems-tally = { $errors ->
    [one] { $errors } error
   *[other] { $errors } errores
    }, { $warnings ->
    [one] { $warnings } advertencia
   *[other] { $warnings } advertencias
    }
problems-more = { $count ->
    [one] Hay { $count } más que no se muestra.
   *[other] Hay { $count } más que no se muestran.
    }

## Samples

sample-sum = Una primera suma
sample-largest = IF y WHILE
sample-operators = Todos los operadores
sample-primes = Ciclos anidados
sample-squares = Un procedimiento
sample-factorial = Recursión
sample-shadowing = Alcances anidados y ocultamiento
sample-links = Enlaces estáticos y dinámicos
sample-slips = Con errores de sintaxis
sample-misnamed = Con errores semánticos
sample-countdown = Escrito en código TM
sample-wasteful = Trabajo para el optimizador
sample-digits = TINY: un primer ciclo
sample-collatz = TINY: los pasos de Collatz
sample-stumbles = TINY: con errores
sample-expressions = Expresiones, con recursión izquierda
sample-predictive = Expresiones, LL(1)
sample-ambiguous = Expresiones, ambigua
sample-dangling-else = El else colgante
sample-untidy = Una gramática por transformar
sample-assignments = LALR(1) pero no SLR(1)
sample-needs-lr1 = LR(1) pero no LALR(1)
sample-micro = Micro
sample-lists = Listas, con entradas de error
sample-arithmetic = Aritmética en EBNF
sample-calculator = Una calculadora para Yacc
sample-slang-grammar = SLANG, tal como la usa el compilador
sample-tiny-grammar = TINY, tal como la usa el compilador
sample-ends-in-abb = Cadenas que terminan en abb
sample-identifier = Identificadores
sample-comment = Comentarios
sample-decimal = Literales reales
sample-explosion = Un AFD que se duplica
sample-guesser = Un AFN escrito como tabla
sample-numbers = Un scanner que retrocede
sample-slang-tokens = Los tokens de SLANG
sample-tiny-tokens = Los tokens de TINY
