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
regex-unknown-name = Ninguna línea anterior define `{ $name }`.
regex-recursive = La definición de `{ $name }` no puede usarse a sí misma.
regex-too-long = Las expresiones superan el límite de { $limit } caracteres.
regex-not-a-definition = Una línea anterior a la expresión debe ser una definición, como `D = [0-9]`. En una tabla de transiciones, `→` marca el estado inicial.
regex-no-token-rules = Ninguna regla de token sigue a `%%`. Escriba una como `[0-9]+ NUMERO`.
regex-no-token-name = Una regla de token es una expresión y luego un nombre, como en `[0-9]+ NUMERO`. El nombre `omitir` no produce token.
regex-bad-state-name = Cada fila necesita un nombre de estado propio.
regex-one-start = Exactamente un estado debe llevar la marca `→` o `->`.
regex-table-title = Esta línea se pasa por alto como título, y la siguiente encabeza las columnas.
regex-none-accepts = Ningún estado lleva la marca `*`, así que no se acepta ninguna cadena.
regex-first-is-start = Ningún estado lleva la marca `→`, así que se toma como inicial el primero, `{ $name }`.
regex-cell-count = Esta fila tiene { $found ->
    [one] { $found } celda
   *[other] { $found } celdas
    }, y la tabla { $expected ->
    [one] { $expected } columna
   *[other] { $expected } columnas
    }. Una celda vacía se escribe `-`.
regex-unknown-state = El estado `{ $name }` no tiene fila.
regex-bad-column = Una columna lleva por título un carácter, una clase como `[a-z]`, o `ε`.
regex-no-escapes = `\{ $name }` se lee como la letra `{ $name }`. Quizá significa una clase, que se escribe como `[0-9]`.
regex-plain-sign = `{ $sign }` se lee como texto corriente. Quizá significa la concatenación, que se escribe `ab`.
regex-maybe-union = Este `+` se lee como «una o más veces». Quizá significa la unión, como permiten leerlo el menú sobre el editor y `--plus-is-union`.
regex-maybe-power = `^` se lee como un carácter corriente. Quizá indica un exponente: una potencia se escribe `a{"{"}3{"}"}`, y una repetición `a*`.
regex-maybe-hyphen = `{ $sign }` se lee tal cual, y no es el `-` del teclado, que quizá es lo que se quiso escribir.
regex-maybe-empty = `{ $text }` se lee como texto corriente. Quizá significa la cadena vacía, `ε`.
regex-maybe-nothing = `{ $text }` se lee como texto corriente. Quizá significa el lenguaje vacío, `∅`.
regex-maybe-bar = `{ $sign }` se lee como un carácter corriente. Quizá significa la unión, que se escribe `|`.
regex-maybe-any = `{ $sign }` se lee tal cual. Quizá significa cualquier carácter, que se escribe `Not(eol)`.
regex-maybe-set = `{"{"}0,1{"}"}` se lee como una cuenta, «como mucho una vez». Quizá significa el conjunto de 0 y 1.
regex-maybe-ours = `{ $text }` se lee como texto corriente. Quizá significa `{ $meant }`.
regex-maybe-letters = Las letras de un editor de ecuaciones se leen tal cual. Quizá significan las del teclado.
regex-maybe-range = Esto se lee carácter a carácter. Quizá significa un rango, que se escribe como `[a-z]`.
regex-maybe-anchor = `^` y `$` se leen como caracteres corrientes. Quizá son anclas, que no hacen falta: se compara la cadena entera.
regex-used-early = `{ $name }` se lee letra por letra, porque su definición viene después. Un nombre se define antes de usarlo.
regex-jflap-bar = En JFLAP `|` es un carácter corriente, y así se lee. Quizá significa la unión.
regex-jflap-space = Los espacios se ignoran. En JFLAP cada uno es un carácter que la cadena debe tener.
regex-word-column = `{ $text }` se lee como una sola palabra, igual que en JFLAP. Quizá significa uno cualquiera de sus caracteres.
flex-name = Flex
flex-rules-apply = Los patrones se leen con las reglas de Flex
flex-help = Un archivo de Flex se lee tal cual, con `{"{"}nombre{"}"}`, `.`, `^`, `$`, `/` y condiciones de arranque. Su C no se ejecuta: el primer `return` de una acción da nombre al token, y su primer `BEGIN` cambia la condición. Una regla que no devuelve nada es `skip`, igual que un carácter con el que ninguna regla coincide.
flex-line = línea { $line }
flex-no-divider = Un archivo de Flex necesita una línea `%%` antes de sus reglas.
flex-no-rules = Ninguna regla sigue a `%%`. Una regla empieza en la primera columna, como `[0-9]+ return NUMERO;`.
flex-not-a-definition = Antes de `%%`, una línea es una definición como `DIGITO [0-9]`. El C va entre `%{"{"}` y `%{"}"}`, o con sangría.
flex-unknown-directive = Flex no tiene la directiva `{ $name }`.
flex-unclosed = Este `{ $sign }` no se cierra nunca.
flex-open-group = Este `(` no se cierra. En Flex un espacio termina el patrón, y el carácter en sí se escribe `"("`.
flex-missing = Aquí falta un patrón. En Flex un espacio termina el patrón, y la cadena vacía se escribe `""`.
flex-bare-brace = En un patrón, `{"{"}` empieza un nombre o una cuenta. El carácter en sí va entre comillas, y una acción empieza en la línea de su patrón.
flex-unknown-name = El archivo no define `{ $name }`.
flex-space-in-definition = La definición de `{ $name }` tiene un espacio, que en Flex termina un patrón. Una definición se escribe `DIGITO [0-9]`, y un espacio `" "`.
flex-backward-range = Un rango de esta clase va hacia atrás. El carácter `-` en sí va al principio o al final.
flex-unknown-class = No existe la clase `[:{ $name }:]`. Algunas son `[:alpha:]`, `[:digit:]` y `[:space:]`.
flex-bad-flags = Tras `(?` van las opciones `i`, `s` o `x`, y luego `:`.
flex-bad-context = `{ $sign }` marca el contexto posterior, que una regla lleva una vez, tras su patrón y fuera de paréntesis. El carácter en sí va entre comillas.
flex-bad-conditions = Al principio de una regla, `<` abre una lista de condiciones de arranque, como `<COMENTARIO>`. El carácter en sí se escribe `"<"`.
flex-unknown-condition = Ningún `%x` ni `%s` declara la condición de arranque `{ $name }`.
flex-too-many-conditions = El archivo supera el límite de { $limit } condiciones de arranque.
flex-read-as-ours = Flex no podría compilar este texto, así que se lee como simples reglas de tokens. { $problem }
flex-no-code = Un espacio termina el patrón, así que `{ $text }` se toma por su acción, aunque no parece C.
flex-name-without-braces = `{ $name }` se lee letra por letra, igual que en Flex. Quizá significa la definición, que se usa entre llaves.
flex-curly-quote = Para Flex una comilla curva es un carácter que hay que encontrar. Quizá significa la `"` del teclado.
flex-comment-in-definition = Este comentario se pasa por alto. Flex lo tomaría por parte de la definición, así que necesita su propia línea.
flex-comment-in-margin = Este comentario se pasa por alto. Flex lo rechazaría: fuera del C solo admite un `/* … */` con sangría.
flex-bytes = Flex lee bytes, y aquí un texto se lee por caracteres. Fuera de ASCII, los dos pueden cortarlo de forma distinta.
flex-indented-rule = Antes de la primera regla, Flex toma por C una línea con sangría. Quizá es una regla, que empieza en la primera columna.
flex-name-in-class = Entre corchetes `{ $name }` es solo sus caracteres. Las definiciones se unen con `|`, fuera de corchetes.
flex-brace-in-comment = Flex termina la acción en la `{"}"}` de este comentario, pero para C es parte del comentario, igual que cualquier `return` anterior a ella.
flex-not-run = `{ $call }` solo surte efecto al ejecutar el C, y aquí no se ejecuta. El scanner de Flex puede cortar un texto en otros puntos.
flex-change-depends = La condición que deja esta acción depende de ejecutar su C. Aquí su primer `{ $call }` siempre surte efecto.
flex-change-after-return = Este `{ $call }` va después de un `return`, así que nunca surte efecto.
flex-change-to-unknown = `{ $name }` no es una condición de arranque declarada, así que aquí este `{ $call }` no cambia nada.
sample-conditions = Un archivo de Flex
automaton-near = , en torno al estado { $state }
automaton-building = Se está construyendo el autómata.
automaton-no-steps = Los pasos se anotan aquí a medida que se dan.
automaton-string = Cadena
automaton-accepted = aceptada
automaton-rejected = rechazada
automaton-accepts = `{ $text }` se acepta: lleva a { $live }, que es de aceptación.
automaton-rejects = `{ $text }` se rechaza: lleva a { $live }, que no es de aceptación.
automaton-accepts-among = `{ $text }` se acepta, porque los estados activos al final, { $live }, incluyen el estado de aceptación { $state }.
automaton-rejects-all = `{ $text }` se rechaza, porque ninguno de los estados activos al final, { $live }, es de aceptación.
automaton-rejects-stuck = `{ $text }` se rechaza, porque llega a { $before }, donde no hay arista con `{ $character }`.
automaton-still-stuck = No queda ningún estado activo, así que `{ $character }` no tiene arista que seguir.
automaton-starts = No se ha leído nada, así que el autómata está en su estado inicial, { $live }.
automaton-starts-in-closure = Los estados activos empiezan como la cerradura-ε del inicial, { $live }, porque las aristas ε se siguen sin leer.
automaton-reads = Leer `{ $character }` lleva de { $before } a { $live }, por la única arista de { $before } que lo tiene.
automaton-reads-with-closure = De los estados activos, las aristas con `{ $character }` van de { $movers } a { $moved }. Su cerradura-ε deja activos { $live }.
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
thompson-complement = `{ $part }`: entre { $start } y { $end } va el AFD de lo que hay dentro, con los estados de aceptación y los demás intercambiados.
thompson-rule = Una arista ε une { $start } con la regla `{ $part }`, que acepta en { $end }.
subset-start = Cada estado del AFD representa el conjunto de estados del AFN que pueden estar activos a la vez.
subset-done = El AFD tiene { $count ->
    [one] { $count } estado
   *[other] { $count } estados
    }. Son de aceptación los que contienen alguno del AFN que lo sea. Haga clic en uno para ver cuáles contiene.
subset-first = La cerradura-ε del estado inicial { $start } es { $closure }. Ese es el estado { $state }.
subset-first-of-several = Cada condición de arranque tiene su estado inicial. La cerradura-ε del primero, { $start }, es { $closure }. Ese es el estado { $state }.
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
lexer-read = `{ $character }` lleva de { $before } a { $state }, que no acepta, así que `{ $buffer }` aún no es un token.
lexer-read-accepting = `{ $character }` lleva de { $before } a { $state }, que acepta `{ $buffer }` como { $name }. Puede seguir una coincidencia más larga.
lexer-back-up = { $halt }, y ese estado no acepta. Por eso el scanner retrocede hasta `{ $buffer }`, y devuelve `{ $returned }` a la entrada.
lexer-token = { $halt }, así que la coincidencia más larga es `{ $buffer }`, que produce el token { $name }.
lexer-tie = { $halt }, así que la coincidencia más larga es `{ $buffer }`. Cumple { $name } y { $rival }, y gana { $name } por ser la regla anterior.
lexer-skipped = { $halt }, así que la coincidencia más larga es `{ $buffer }`. Su regla no produce ningún token.
lexer-error = { $halt }, y nada de lo leído se aceptó. Por eso se borra `{ $buffer }`, y el scanner vuelve a empezar a continuación.
lexer-rules = Reglas
lexer-pattern = Patrón
lexer-condition = Condición
lexer-context = Contexto
lexer-never = nunca coincide
lexer-give-back = `{ $returned }` es contexto posterior. Contó para la coincidencia más larga, y ahora vuelve a la entrada; queda `{ $buffer }`.
lexer-token-in-context = `{ $buffer }` produce el token { $name }, porque le sigue `{ $context }`.
lexer-unmatched = { $halt }, y nada de lo leído se aceptó. Por eso el scanner de Flex copia `{ $buffer }` a su salida y sigue.
lexer-endless = La regla devuelve toda su coincidencia, así que el scanner de Flex la repetiría sin fin. Aquí se borra `{ $buffer }`.
lexer-changes = { $said } Su acción cambia la condición de arranque a { $condition }.
lexer-enters = La condición de arranque es { $condition }. { $said }
lexer-enters-line = Empieza una línea en { $condition }, así que también cuentan las reglas con `^`. { $said }
lexer-done-as-flex = El texto tiene { $tokens ->
    [one] { $tokens } token
   *[other] { $tokens } tokens
    }{ $unmatched ->
    [0] {""}
    [one] , y { $unmatched } carácter sin regla
   *[other] , y { $unmatched } caracteres sin regla
    }. Pulse «Reproducir» para leerlo carácter a carácter.
lexer-recovery = Recuperación
report-title = Compilación de { $name }
report-source = Código fuente
report-halted = El programa llegó a su fin.
report-needs-input = La ejecución se detiene donde el programa pide { $name }, porque no se dieron más datos.
report-cut-short = La ejecución es demasiado larga para un informe, y se cortó.
report-steps = { $ending } Instrucciones ejecutadas: { $steps }.
