## Habits from other languages

habit-step = No existe `{ $word }`. Escriba `{ $meant }`.
habit-step-in-expression = No existe `{ $word }`. Cambie `{ $name }` en una asignación aparte.
habit-in-place = La asignación se escribe completa: `{ $meant }`.
habit-assignment = La asignación se escribe `{ $meant }`.
habit-chained = Una asignación tiene una sola variable. Escriba `{ $meant }`.
habit-several-assigned = Una asignación tiene una sola variable. Escriba una para cada una; un intercambio necesita una tercera variable.
habit-input-function = La lectura es una sentencia y no devuelve un valor. Escriba `{ $meant }`.
habit-prompt = `READ` solo admite variables. Imprima antes la pregunta: `{ $meant }`.
habit-no-formats = No existe `{ $word }`, y las cadenas no llevan formatos. Enumere los elementos: `WRITE("total ", n)`.
habit-joined-strings = `+` no une cadenas. Los elementos de un `WRITE` se separan con comas.
habit-read-one = `read` lleva una sola variable, sin paréntesis. Para dos, escriba `read a; read b`.
habit-write-one = `write` lleva un solo valor. Para dos, escriba `write a; write b`.
habit-declaration = Las variables se declaran así: `{ $meant };`.
habit-only-integers = El único tipo es `INT`. Una variable guarda un entero, y una cadena solo se puede imprimir.
habit-first-value = Una variable no recibe valor al declararla. Empieza en 0; asígnele el valor después de las declaraciones.
habit-constant = Una constante se declara como en `INT n = 5;`, sin `{ $word }`.
habit-constant-value = Una constante es un simple número sin signo, y `{ $written }` no lo es. Use una variable y asígnele el valor.
habit-no-declarations = TINY no tiene declaraciones. Una variable es entera y existe desde su primer uso.
habit-no-arrays = { $language } no tiene arreglos. Cada valor necesita su propia variable.
habit-procedure = Un procedimiento se declara así: `PROC { $name } BEGIN … END;`.
habit-no-results = { $language } no tiene funciones ni `return`. Deje el resultado en una variable.
habit-no-procedures = TINY no tiene procedimientos ni funciones. Un programa es una sola lista de sentencias.
habit-unknown-function = { $language } no tiene la función `{ $name }`.
habit-unknown-statement = { $language } no tiene la sentencia `{ $name }(…)`.
habit-no-jumps = { $language } no tiene `{ $word }`. Un ciclo solo termina por su condición.
habit-no-case = { $language } no tiene `{ $word }`. Pruebe cada valor con su propio `{ $conditional }`.
habit-no-not = No existe `{ $word }`. Invierta la comparación, o ponga las sentencias en la otra rama.
habit-range-test = Una condición es una sola comparación. Para probar un intervalo, anide un `{ $conditional }` en otro.
habit-no-conditional-value = No existe `? :`. Asigne el valor en las dos ramas de un `{ $conditional }`.
habit-for = Un ciclo con contador se escribe `{ $meant } DO … OD`.
habit-for-step = `FOR i := a TO b DO … OD` solo cuenta hacia arriba de 1 en 1. Cualquier otro ciclo es un `WHILE`.
habit-no-repeat = No existe el ciclo `{ $word }` con la prueba al final. Use `WHILE … DO … OD`.
habit-power = La potencia se escribe con `^`, que tiene la prioridad de `*`: `{ $meant }`.
habit-implied-product = Un producto necesita su `*`.
habit-no-remainder = TINY no tiene `{ $word }`. El residuo de `a` entre `b` es `a - a / b * b`.
habit-no-power = TINY no tiene `{ $word }`. Multiplique, en un ciclo si hace falta.
habit-english-words = Las palabras reservadas van en inglés: `{ $own }`, no `{ $word }`.
habit-no-heading = Un programa no lleva el encabezado `{ $word }`.
habit-remark = `{ $word }` no abre un comentario aquí. Los comentarios van entre `{"{"}` y `{"}"}`.
habit-reserved-name = `{ $word }` es una palabra reservada y no puede ser un nombre. Elija otro.
habit-write-whole = Todo lo que se imprime va dentro de los paréntesis: `{ $meant }`.
habit-no-begin = Un programa en TINY son solo sus sentencias, sin `begin` ni `end.` alrededor.
habit-declarations-before-begin = Las declaraciones van después del `BEGIN` de su bloque, no antes.
habit-text-after-end = El programa termina en `END.`, y hay texto después. Una nota va entre `{"{"}` y `{"}"}`.

## Nesting

habit-elif = No existe `{ $word }`. Escriba `{ $meant }`, que abre otro `{ $conditional }` con su propio cierre.
habit-colon = `:` no abre un bloque, y la sangría no lo cierra. Escriba las palabras reservadas.
habit-closer-word = Este cierre se escribe `{ $meant }`, no `{ $written }`.
habit-needless-begin = Estas sentencias no van entre `begin` y `end`. Las termina el cierre de la propia construcción.
habit-construct-form = Este `{ $opener }` se escribe `{ $form }`.
habit-wrong-closer = `{ $found }` no cierra { $opener }. Para eso va `{ $closer }`.
habit-else-if = `{ $words }` abre otro `{ $word }`, que necesita su propio `{ $closer }`. Falta uno, para { $opener }.
habit-several-unclosed = Aquí faltan los cierres para { $openers }.
habit-closes-nothing = Este `{ $word }` no cierra nada.
habit-lost-opener = Este `{ $word }` no tiene un `{ $opener }` antes.
habit-empty-body = Después de `{ $word }` debe ir al menos una sentencia.
