## Regular expressions and automata

regex-is-expression = Expresión
regex-is-rules = Reglas de tokens
regex-is-table = Tabla
regex-plus-repeats = + significa una o más veces
regex-plus-is-union = + significa unión, como en JFLAP
regex-no-text = No hay ninguna expresión. Escriba una como `(a|b)*abb`, o `ε` para la cadena vacía.
regex-missing = Aquí falta una expresión. La cadena vacía se escribe `ε`.
regex-nothing-to-repeat = `{ $sign }` no tiene nada antes que repetir. El carácter en sí se escribe `\{ $sign }`.
regex-unopened = Este `{ $sign }` no cierra nada. El carácter en sí se escribe `\{ $sign }`.
regex-bad-range = Un rango va de un carácter a otro posterior, como `[a-z]` y `0|1|…|9`.
regex-bad-count = Una cuenta se escribe `{"{"}3{"}"}` o `{"{"}2,5{"}"}`, dentro del límite de { $limit }.
regex-lone-backslash = Falta un carácter después de la barra invertida.
regex-not-of-strings = `Not` admite caracteres sueltos, como `Not(a|b)`, y no cadenas más largas.
regex-unknown-name = Ninguna línea anterior define `{ $name }`.
regex-recursive = La definición de `{ $name }` no puede usarse a sí misma.
regex-too-long = Las expresiones superan el límite de { $limit } caracteres.
regex-not-a-definition = Una línea anterior a la expresión debe ser una definición, como `D = [0-9]`. En una tabla de transiciones, `→` marca el estado inicial.
regex-no-token-rules = Ninguna regla de token sigue a `%%`. Escriba una como `[0-9]+ NUMERO`.
regex-no-token-name = Una regla de token es una expresión y luego un nombre, como en `[0-9]+ NUMERO`. El nombre `omitir` no produce token.
regex-bad-state-name = Cada fila necesita un nombre de estado propio.
regex-one-start = Exactamente un estado debe llevar la marca `→` o `->`.
regex-cell-count = Esta fila tiene { $found ->
    [one] { $found } celda
   *[other] { $found } celdas
    }, y la tabla { $expected ->
    [one] { $expected } columna
   *[other] { $expected } columnas
    }. Una celda vacía se escribe `-`.
regex-unknown-state = El estado `{ $name }` no tiene fila.
regex-bad-column = Una columna lleva por título un carácter, una clase como `[a-z]`, o `ε`.
regex-no-escapes = `\{ $name }` es solo la letra `{ $name }`. Una clase se escribe como `[0-9]`.
regex-plain-sign = `{ $sign }` se lee como un carácter corriente. Escriba `ab` para concatenar y `a*` para repetir.
regex-maybe-union = Este `+` significa «una o más veces». Para la unión escriba `|`, o elija ese significado en el menú sobre el editor, o añada `--plus-is-union`.
automaton-near = , en torno al estado { $state }
automaton-building = Se está construyendo el autómata.
automaton-no-steps = Los pasos se anotan aquí a medida que se dan.
automaton-string = Cadena
automaton-accepted = aceptada
automaton-rejected = rechazada
automaton-accepts = `{ $text }` se acepta: lleva a { $live }, que es de aceptación.
automaton-rejects = `{ $text }` se rechaza: lleva a { $live }, que no es de aceptación.
automaton-starts = El autómata empieza en el estado { $live }.
automaton-starts-in-closure = Los estados activos empiezan como la cerradura-ε del estado inicial: { $live }.
automaton-reads = Leer `{ $character }` lleva de { $before } a { $live }.
automaton-reads-with-closure = Leer `{ $character }` desde { $before }, y seguir luego las aristas ε, deja activos { $live }.
automaton-stuck = Ninguna arista con `{ $character }` sale de { $before }, así que no queda ningún estado activo.
thompson-start = Cada parte de la expresión recibe un pequeño autómata con un inicio y un final, de dentro hacia fuera.
thompson-done = El AFN tiene { $count } estados. Pulse «Reproducir» para ver cómo se construye con las partes de la expresión.
thompson-typed = El autómata es el de la tabla, con { $count ->
    [one] { $count } estado
   *[other] { $count } estados
    }.
thompson-empty = `{ $part }` es una arista ε de { $start } a { $end }.
thompson-characters = `{ $part }` es una arista, de { $start } a { $end }.
thompson-nothing = `{ $part }` no tiene arista de { $start } a { $end }.
thompson-sequence = `{ $part }`: cada parte empieza donde acaba la anterior, de { $start } a { $end }.
thompson-union = `{ $part }`: las aristas ε se bifurcan en { $start } y se unen en { $end }.
thompson-star = `{ $part }`: una arista ε regresa, y otra salta de { $start } a { $end }.
thompson-plus = `{ $part }`: una arista ε regresa, entre { $start } y { $end }.
thompson-optional = `{ $part }`: una arista ε salta de { $start } a { $end }.
thompson-rule = Una arista ε une { $start } con la regla `{ $part }`, que acepta en { $end }.
subset-start = Cada estado del AFD representa el conjunto de estados del AFN que pueden estar activos a la vez.
subset-done = El AFD tiene { $count ->
    [one] { $count } estado
   *[other] { $count } estados
    }. Son de aceptación los que contienen alguno del AFN que lo sea. Haga clic en uno para ver cuáles contiene.
subset-first = La cerradura-ε del estado inicial { $start } es { $closure }. Ese es el estado A.
subset-new = Desde { $from }, `{ $symbol }` mueve a { $moved }, cuya cerradura-ε es { $closure }: un estado nuevo, { $to }.
subset-known = Desde { $from }, `{ $symbol }` mueve a { $moved }, cuya cerradura-ε es { $closure }: el estado conocido { $to }.
refine-start = Los estados se mantienen en un grupo hasta que alguna cadena los distingue.
refine-first = Primero se agrupan los estados según lo que aceptan: { $groups }.
refine-first-with-dead = { $dead ->
    [one] Se quita { $dead } estado muerto
   *[other] Se quitan { $dead } estados muertos
    }, y el resto se agrupa según lo que acepta: { $groups }.
refine-split = Con `{ $symbol }`, { $inside } va a { $splitter } y { $outside } no, así que su grupo se divide.
refine-done = Ningún grupo puede dividirse, así que cada uno pasa a ser un estado: { $count }, frente a { $before } del AFD.
lexer-drop-read = borrar todo lo leído
lexer-drop-first = borrar el primer carácter
lexer-start = El scanner lee mientras el AFD tenga una arista, y recuerda el último estado que aceptó.
lexer-done = El texto tiene { $tokens ->
    [one] { $tokens } token
   *[other] { $tokens } tokens
    } y { $errors ->
    [one] { $errors } error léxico
   *[other] { $errors } errores léxicos
    }. Pulse «Reproducir» para leerlo carácter a carácter.
lexer-read = `{ $character }` lleva de { $before } a { $state }, que no acepta.
lexer-read-accepting = `{ $character }` lleva de { $before } a { $state }, que acepta `{ $buffer }` como { $name }. Puede seguir una coincidencia más larga.
lexer-back-up = El AFD se atasca en un estado que no acepta. El scanner retrocede hasta `{ $buffer }`, y devuelve `{ $returned }` a la entrada.
lexer-token = La coincidencia más larga es `{ $buffer }`, que produce el token { $name }.
lexer-tie = La coincidencia más larga es `{ $buffer }`. Cumple { $name } y { $rival }, y gana { $name } por ser la regla anterior.
lexer-skipped = La coincidencia más larga es `{ $buffer }`, que no produce ningún token.
lexer-error = Ninguna regla coincide aquí, así que se borra `{ $buffer }` y el scanner vuelve a empezar a continuación.
lexer-recovery = Recuperación
report-title = Compilación de { $name }
report-source = Código fuente
report-halted = El programa llegó a su fin.
report-needs-input = La ejecución se detiene donde el programa pide { $name }, porque no se dieron más datos.
report-cut-short = La ejecución es demasiado larga para un informe, y se cortó.
report-steps = { $ending } Instrucciones ejecutadas: { $steps }.
