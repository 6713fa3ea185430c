## Phases and their tables

phase-scan = Léxico
phase-parse = Sintaxis
phase-analyse = Semántica
phase-quads = Cuádruplos
phase-code = Código TM
phase-run = Ejecución
phase-overview = Vista general
phase-optimise = Optimización
status-not-for-tm = no aplica a TM
status-errors = { $count ->
    [one] { $count } error
   *[other] { $count } errores
    }
status-blocked = detenida
status-tokens = { $count ->
    [one] { $count } token
   *[other] { $count } tokens
    }
status-no-errors = sin errores
status-scopes = { $scopes ->
    [one] { $scopes } alcance
   *[other] { $scopes } alcances
    }, { $names ->
    [one] { $names } nombre
   *[other] { $names } nombres
    }
status-quads = { $count ->
    [one] { $count } cuádruplo
   *[other] { $count } cuádruplos
    }
status-instructions = { $count ->
    [one] { $count } instrucción
   *[other] { $count } instrucciones
    }
status-ready = lista
status-all-phases = todas las fases
status-compiling = compilando…
status-finished = terminada
status-fault = fallo
status-waiting = espera una entrada
status-running = en marcha
status-paused = en pausa
status-off = apagada
status-rewrites = { $count ->
    [one] { $count } cambio
   *[other] { $count } cambios
    }
status-working = calculando…
status-not-built = sin construir
status-productions = { $count ->
    [one] { $count } producción
   *[other] { $count } producciones
    }
status-transforms = { $count ->
    [one] { $count } aplicable
   *[other] { $count } aplicables
    }
status-not-ll = no es LL(1)
status-recursive = recursivo
status-conflicts = { $count ->
    [one] { $count } conflicto
   *[other] { $count } conflictos
    }
status-states = { $count ->
    [one] { $count } estado
   *[other] { $count } estados
    }
status-in-method = { $count } en { $method }
status-strings = recorrer una cadena
status-equal = equivalentes
status-different = distintas
status-second-expression = con otra
status-rules = { $count ->
    [one] { $count } regla
   *[other] { $count } reglas
    }
status-nullable = { $count ->
    [one] { $count } anulable
   *[other] { $count } anulables
    }
title-listing = Listado
title-tokens = Tokens
title-summary = Resumen
title-trace = Traza
title-parse-tree = Árbol de análisis
title-syntax-tree = Árbol sintáctico
title-symbols = Tablas de símbolos
title-problems = Problemas
title-console = Consola
title-lexicon = Tipos de token
title-recoveries = Estrategias de recuperación
title-calls = Pila de llamadas
title-rule = Regla
title-input = Entrada
title-scopes = Pila de alcances
title-all-symbols = Todos los símbolos
title-actions = Acciones semánticas
title-optimised-quads = Cuádruplos optimizados
title-layouts = Registros de activación
title-registers = Registros
title-stack = Pila
title-machine = Máquina
title-report = Informe de todas las fases
column-line = Línea
column-column = Col
column-token = Token
column-lexeme = Lexema
column-value = Valor
column-name = Nombre
column-class = Clase
column-type = Tipo
column-level = Nivel
column-place = Dirección
column-uses = Usos
column-address = Dirección
column-before = Antes
column-after = Después
column-quad = Cuád.
column-reason = Razón
column-nonterminal = No terminal
column-production = Producción
column-action = Acción
column-method = Método
column-states = Estados
column-state = Estado
column-row = Fila
column-entries = Entradas
column-nfa-states = Estados del AFN
column-dfa-states = Estados del AFD
column-group = Grupo
column-read = Leído
column-unread = Por leer
column-live = Estados activos
column-message = Mensaje
column-recovery = Recuperación
column-errors = Errores
column-skipped = Saltados
column-inserted = Insertados
column-changed = Cambiados
summary-lines = Líneas
summary-tokens = Tokens
summary-reserved-words = Palabras reservadas
summary-special-symbols = Símbolos especiales
summary-identifiers = Identificadores
summary-numbers = Números
summary-strings = Cadenas
summary-comments = Comentarios
summary-blanks = Espacios en blanco
summary-characters = Caracteres
summary-lexical-errors = Errores léxicos
summary-syntax-errors = Errores sintácticos
summary-semantic-errors = Errores semánticos
pattern-name = letra {"{"} letra | dígito {"}"}
pattern-number = dígito {"{"} dígito {"}"}
pattern-string = " {"{"} carácter {"}"} "
pattern-letters = letra {"{"} letra {"}"}
trace-enter = Entra
trace-exit = Sale
set-first = PRIMERO
set-follow = SIGUIENTE
set-synchronising = SINCRONIZACIÓN
set-acepta = ACEPTA
set-nullable = Anulable
set-nullables = los símbolos anulables
set-start = Todos los conjuntos empiezan vacíos. Cada pasada recorre las producciones, hasta que una no añade nada.
set-done = Haga clic en una fila para ver por qué está cada miembro, o pulse «Reproducir» para verlos crecer pasada a pasada.
set-not-stepped = Estos conjuntos son demasiado grandes para guardar todos sus pasos.
set-in-pass = Pasada { $pass }. { $what }
set-settled = No se añadió nada, así que se termina con { $set }.
set-vanishes = { $name } es anulable, porque `{ $production }` no tiene nada en su lado derecho.
set-all-vanish = { $name } es anulable, porque lo son todos los símbolos de `{ $production }`.
set-is-start = SIGUIENTE({ $name }) recibe { $members }: la entrada puede terminar tras el símbolo inicial.
set-begins = PRIMERO({ $name }) recibe { $members }, porque `{ $production }` empieza con ese terminal.
set-begins-with-rule = PRIMERO({ $name }) recibe { $members } de PRIMERO({ $symbol }), porque `{ $production }` empieza con { $symbol }.
set-begins-after-nullable = PRIMERO({ $name }) recibe { $members } de { $symbol }, porque en `{ $production }` solo lo precede { $before }, que es anulable.
set-followed = SIGUIENTE({ $name }) recibe { $members } de PRIMERO({ $rest }), porque { $rest } va tras { $name } en `{ $production }`.
set-ends = SIGUIENTE({ $name }) recibe { $members } de SIGUIENTE({ $head }), porque { $name } termina `{ $production }`.
set-ends-before-nullable = SIGUIENTE({ $name }) recibe { $members } de SIGUIENTE({ $head }), porque en `{ $production }` solo lo sigue { $rest }, que es anulable.
set-predict-first = `{ $production }` no deriva ε, así que Predict es el PRIMERO de su lado derecho: { $first }
set-predict-follow = `{ $production }` solo deriva ε, así que Predict es SIGUIENTE({ $name }): { $follow }
set-predict-both = `{ $production }` puede derivar ε, así que Predict tiene el PRIMERO de su lado derecho, { $first }, y SIGUIENTE({ $name }), { $follow }
set-show-step = Ver el paso
set-nothing-yet = Sus conjuntos están vacíos.
scope-main = principal
scope-procedure = { $name }
scope-loop = FOR
scope-level = nivel { $level }
scope-empty = sin nombres
scope-shadowed = oculto
scope-later = posterior
action-start = inicia la traducción
action-declare = reserva una variable
action-process-id = apila un nombre
action-process-literal = apila un número
action-process-op = anota un operador
action-gen-infix = combina dos operandos
action-gen-unary = aplica un operador a un valor
action-assign = guarda un valor
action-read-id = lee una variable
action-write-exp = imprime un elemento
action-gen-jump = emite un salto
action-gen-label = marca un destino
action-backpatch = completa un salto
action-gen-proc = entrada, llamada o retorno
action-fin = termina el programa
frame-size = { $count ->
    [one] { $count } palabra
   *[other] { $count } palabras
    }
frame-called = nivel { $level }, llamado en la línea { $line }
cell-dynamic-link = enlace dinámico
cell-static-link = enlace estático
cell-return-address = dir. de retorno
cell-temporary = temporales
cell-free = libre
cell-unused = sin uso
cell-out-of-memory = fuera de memoria
cell-optimised-away = eliminada al optimizar

## Remarks in TM code

routine-start = arranque
routine-power = rutina de potencia
routine-cosine = rutina de coseno
remark-top-of-memory = gp = tope de memoria
remark-clear-cell = borra la celda 0
remark-main-frame = fp = registro principal
remark-variables-start-at-zero = las variables inician en 0
remark-callers-frame = registro del llamador
remark-return = retorna
remark-new-frame = fp = registro nuevo
remark-enter-procedure = entra al procedimiento
remark-follow-static-link = sigue el enlace estático
remark-quotient = cociente
remark-remainder = residuo
remark-per-cent = por ciento
remark-already-positive = ¿no es negativo?
remark-change-sign = cambia el signo
remark-check-signs = mira los signos
remark-signs-differ = signos distintos: decide
remark-both-negative = ambos negativos
remark-difference = diferencia
remark-line-end = fin de línea
remark-result = resultado
remark-negative-exponent = exponente < 0: 1 / base
remark-half-exponent = mitad del exponente
remark-even-exponent = ¿es par?
remark-odd-exponent = impar: un factor más
remark-exponent-spent = ¿terminó?
remark-square-base = base al cuadrado
remark-repeat = repite
remark-whole-turns = quita vueltas enteras
remark-half-turn = de -180 a 180
remark-as-sine = z, con sen z = cos x
remark-angle-squared = z al cuadrado
remark-series-term = término de la serie
remark-twice-the-result = doble del resultado
remark-rounded-half = su mitad, redondeada
remark-into-place = coloca el operando
remark-mp-top-of-memory = mp = tope de memoria
remark-left-waits = el lado izquierdo espera
remark-left-returns = vuelve el lado izquierdo
remark-false = falso
remark-true = verdadero
remark-false-skip = falso: salta el then
remark-false-repeat = falso: repite
remark-past-else = pasa sobre el else
opcode-hint = `{ $name }`: { $effect }
opcode-halt = Detiene la máquina.
opcode-in = Lee un número en el registro r.
opcode-out = Imprime el registro r en una línea.
opcode-add = `reg[r] = reg[s] + reg[t]`
opcode-sub = `reg[r] = reg[s] - reg[t]`
opcode-mul = `reg[r] = reg[s] * reg[t]`
opcode-div = `reg[r] = reg[s] / reg[t]`, truncado. Entre 0 es un fallo.
opcode-ld = Carga una celda: `reg[r] = mem[d + reg[s]]`
opcode-st = Guarda en una celda: `mem[d + reg[s]] = reg[r]`
opcode-lda = Carga una dirección: `reg[r] = d + reg[s]`. Con r = 7 salta.
opcode-ldc = Carga una constante: `reg[r] = d`
opcode-jlt = Salta a `d + reg[s]` si `reg[r] < 0`.
opcode-jle = Salta a `d + reg[s]` si `reg[r] ≤ 0`.
opcode-jgt = Salta a `d + reg[s]` si `reg[r] > 0`.
opcode-jge = Salta a `d + reg[s]` si `reg[r] ≥ 0`.
opcode-jeq = Salta a `d + reg[s]` si `reg[r] = 0`.
opcode-jne = Salta a `d + reg[s]` si `reg[r] ≠ 0`.
opcode-outc = Imprime el carácter cuyo código está en el registro r. No está en el libro.
opcode-outi = Imprime el registro r sin terminar la línea. No está en el libro.

## The sentence for each step

step-not-for-tm = Un archivo TM se carga tal cual, así que esta fase no tiene nada que hacer.
step-blocked = Los errores impiden esta fase. El primero está en la línea { $line }: { $error }
step-loaded = El archivo tiene { $count ->
    [one] { $count } instrucción
   *[other] { $count } instrucciones
    }, en el orden de sus direcciones.
step-scan-start = El scanner va a leer el texto desde el inicio y agrupar sus caracteres en tokens.
step-scan-done = El scanner agrupó { $characters } caracteres en { $tokens ->
    [one] { $tokens } token
   *[other] { $tokens } tokens
    }. Pulse «Reproducir» para ver cómo lo hizo.
step-scan-reserved = { $text } está entre las palabras reservadas, así que su token es { $token }.
step-scan-symbol = { $text } es el símbolo más largo que encaja aquí, y su token es { $token }.
step-scan-name = { $text } empieza con letra y no está reservada, así que es un nombre: { $token }.
step-scan-number = { $text } es una serie de dígitos, así que su token es { $token }.
step-scan-string = { $text } va de comilla a comilla, así que su token es { $token }.
step-scan-end = El texto terminó, y { $token } se lo indica al parser.
step-scan-ends-at = { $what } Termina ahí porque «{ $next }» no puede continuarlo.
step-scan-ends-at-blank = { $what } Un blanco lo termina.
step-scan-comment = Esto es un comentario, que es solo para quien lee, así que el scanner lo salta y no genera ningún token.
step-scan-error = { $problem } El scanner lo salta y sigue.
step-scan-unreadable = Ningún token empieza con { $text }. El scanner lo salta y sigue.
step-scan-doubtful = { $problem } El scanner lo toma como { $token }.
step-scan-blank = Un espacio en blanco solo separa tokens, así que se salta.
step-scan-line-end = La línea termina. Eso solo separa tokens, así que el scanner la cuenta y sigue.
step-scan-character = El scanner lee «{ $character }». El búfer contiene { $buffer }, y sigue leyendo porque «{ $next }» puede continuarlo.
step-scan-in-comment = El scanner pasa sobre «{ $character }», porque el comentario sigue abierto: { $buffer }
step-parse-start = El parser tiene un procedimiento por regla y va a llamar al primero, { $rule }.
step-parse-done = Los tokens cumplen la gramática, en un árbol de { $nodes } nodos. Pulse «Reproducir» para verlo crecer.
step-parse-done-with-errors = El parser halló { $count ->
    [one] { $count } error
   *[other] { $count } errores
    } con la recuperación { $recovery }. En el árbol, ✗ marca un token saltado y ⊕ uno inventado.
step-parse-enter-start = El parser entra en { $rule }, la regla inicial.
step-parse-enter = { $caller } llama a { $rule }, que sigue en su regla. El siguiente token es { $token }.
step-parse-choose = El siguiente token es { $token }, que está en el PRIMERO de la alternativa { $number } en { $rule }, así que se toma esa.
step-parse-take-option = El siguiente token es { $token }, que inicia la parte opcional de { $rule }, así que esa parte se toma.
step-parse-repeat = El siguiente token es { $token }, que inicia la parte repetida de { $rule }, así que el ciclo da una vuelta.
step-parse-end-repetition = El siguiente token es { $token }, que no inicia la parte repetida de { $rule }, así que el ciclo termina.
step-parse-leave-out = El siguiente token es { $token }, que no inicia la parte opcional de { $rule }, así que esa parte se omite.
step-parse-insist = { $token } no puede seguir a la lista de { $rule }, así que el ciclo da otra vuelta.
step-parse-match = { $rule } espera aquí { $token }. Coincide, y la entrada avanza.
step-parse-exit = { $rule } vuelve a quien la llamó, porque el punto llegó al final de su regla.
step-parse-give-up = { $rule } vuelve sin el resto de su regla, porque tras el error el parser renuncia a él.
step-parse-error = Error: se encontró { $found }, donde la gramática admite { $expected }.
step-parse-habit = Se corrige una costumbre conocida antes de seguir leyendo. { $message }
step-parse-silent-error = { $token } tampoco encaja. El parser aún se está recuperando, así que no informa nada.
step-parse-attempt = Se prueba una reparación: { $attempt }.
step-parse-repair-only = De { $tried } cambios probados, solo uno supera el error: { $edit }.
step-parse-repair-furthest = De { $tried } cambios probados, gana aquel con el que el análisis llega más lejos: { $edit }.
step-parse-repair-likeliest = De { $tried } cambios probados, varios sirven, y gana el descuido más probable: { $edit }.
step-parse-moved = La reparación intercambia dos tokens, así que { $token } coincide aquí.
step-parse-invented = { $rule } necesita { $token }, que falta, así que la recuperación sigue como si estuviera.
step-parse-respelt = La reparación lee { $token } como { $meant }, que coincide.
step-parse-skip-stopped = El análisis se detuvo, así que { $token } queda sin leer.
step-parse-skip-classic = { $token } no inicia ninguna alternativa de las que { $rule } tiene aquí, así que se descarta.
step-parse-skip-panic = { $token } no está en PRIMERO de { $rule } ni en su conjunto de sincronización, así que se salta.
step-parse-skip-acepta = { $rule } descarta { $token }, porque no está en su conjunto ACEPTA.
step-parse-skip-repeat = { $rule } descarta { $token }, porque repite el token recién concordado, y ninguna frase tiene dos seguidos.
step-parse-skip-overflow = { $rule } descarta { $token }, porque va dentro de esa regla, que ya terminó, y no puede ir tras ella.
step-parse-skip-left-over = Se descarta { $token }, porque la regla inicial, { $rule }, ya terminó y este sobra.
step-parse-skip-unrepaired = No se halló un cambio para este error, así que el modo pánico salta { $token }, desde el que { $rule } no puede seguir.
step-parse-skip-repair = Se descarta { $token }, porque la reparación de este error lo deja fuera.
step-analyse-start = La pila de alcances está vacía. El analizador va a recorrer el programa desde el inicio.
step-analyse-done = El programa declara { $names ->
    [one] { $names } nombre
   *[other] { $names } nombres
    } en { $scopes ->
    [one] { $scopes } alcance
   *[other] { $scopes } alcances
    }. La pila muestra lo visible desde el cursor.
step-analyse-push = Empieza un bloque, así que se apila un alcance para { $scope }, en el nivel { $level }.
step-analyse-push-loop = El contador { $name } no es visible, así que el ciclo apila un alcance propio para él.
step-analyse-pop = El alcance de { $scope } termina y se desapila, con { $count ->
    [one] { $count } nombre
   *[other] { $count } nombres
    }.
step-analyse-declare-constant = { $name } entra en el alcance de { $scope } como constante, con el valor { $value }.
step-analyse-declare-variable = { $name } entra en el alcance de { $scope } como variable, en el desplazamiento { $offset } de su registro.
step-analyse-declare-procedure = { $name } entra en el alcance de { $scope } como procedimiento, antes de su cuerpo para que pueda llamarse a sí mismo.
step-analyse-shadows = { $declared } Oculta al del nivel { $level }.
step-analyse-duplicate = Error: { $name } ya está en el alcance de { $scope }, desde la línea { $line }. Se conserva aquel.
step-analyse-miss = { $name } no está en el alcance de { $scope } (nivel { $level }), así que la búsqueda sigue hacia afuera.
step-analyse-found = { $name } se halla en el alcance de { $scope } (nivel { $level }): es { $class }, de la línea { $line }.
step-analyse-misused = Error: { $name } se halla en el alcance de { $scope }, pero es { $class } y no puede usarse así.
step-analyse-undeclared = No quedan alcances donde buscar, así que { $name } no está declarado.
step-analyse-operation = El operador { $operator } recibe enteros y da { $result }.
step-analyse-fits = La sentencia necesita aquí { $wanted }, y { $text } es { $found }.
step-analyse-misfits = Error en { $text }: se necesita { $wanted }, pero hay { $found }.
step-quads-start = Las acciones semánticas van a convertir el programa verificado en cuádruplos.
step-quads-done = El programa ocupa { $count ->
    [one] { $count } cuádruplo
   *[other] { $count } cuádruplos
    } con { $temps ->
    [one] { $temps } temporal
   *[other] { $temps } temporales
    }. Pulse «Reproducir» para ver cómo se emite cada uno.
step-quads-begin = { $action } empieza sin cuádruplos, sin temporales y con la pila semántica vacía.
step-quads-name = { $action } pone el símbolo de { $text } en la pila semántica.
step-quads-literal = { $action } pone el número { $text } en la pila semántica.
step-quads-operator = { $action } toma el operador { $text }, cuyos operandos están listos.
step-quads-fill = La etiqueta ya tiene lugar, así que { $action } completa el cuádruplo { $number }: { $quad }.
step-quads-declare = { $action } emite { $quad }, para reservar la variable.
step-quads-operation = { $action } emite { $quad }, que deja su resultado en el último operando.
step-quads-store = El valor está listo, así que { $action } emite { $quad }.
step-quads-read = { $action } emite { $quad }, para llenar la variable con la entrada.
step-quads-write = { $action } emite { $quad }. Cada elemento se imprime antes de calcular el siguiente.
step-quads-label = { $action } emite { $quad }, para marcar adónde llega un salto.
step-quads-test = { $action } emite { $quad }, para saltar el cuerpo si la condición falla. Aún no se conoce su etiqueta.
step-quads-jump-ahead = { $action } emite { $quad }, para pasar sobre el código que sigue. Aún no se conoce su etiqueta.
step-quads-jump-back = { $action } emite { $quad }, para volver a la prueba del ciclo.
step-quads-procedure = { $action } emite { $quad }, adonde llegarán sus llamadas.
step-quads-call = { $action } emite { $quad }, que ejecuta el procedimiento y vuelve.
step-quads-return = El bloque del procedimiento termina, así que { $action } emite { $quad }.
step-quads-halt = El bloque principal termina, así que { $action } emite { $quad }.
step-code-start = Los registros de activación están trazados. El generador va a traducir los cuádruplos uno a uno.
step-code-done = Los cuádruplos se convirtieron en { $count } instrucciones TM. Pulse «Reproducir» para ver cómo se emite cada una.
step-code-routine = el código de { $name }
step-code-emit = Para { $maker } el generador emite { $instruction }, que { $effect }.
step-code-open-jump = Para { $maker } el generador emite { $instruction }, un salto a código que aún no está escrito.
step-code-backpatch = El salto en { $address } llega aquí, a { $to }, así que se completa como { $instruction }.
step-run-report = Línea { $line }: { $problem } Retroceda para ver qué lo causó.
step-run-report-nowhere = { $problem } Retroceda para ver qué lo causó.
step-run-never-written = En esta ejecución aún no se ha escrito en la celda { $cell }.
step-run-halted = El programa terminó, tras { $steps ->
    [one] { $steps } instrucción
   *[other] { $steps } instrucciones
    }. «Atrás» o el deslizador lo rebobinan.
step-run-needs-input = El programa espera { $name }. Escriba un número en la consola y pulse Intro.
step-run-breakpoint = Punto de parada. { $next }
step-running = La máquina está en marcha. «Detener» la pausa donde esté.
step-quads-test-back = { $action } emite { $quad }, para dar otra vuelta mientras la condición falle.
step-code-tree-start = El generador del libro va a recorrer el árbol sintáctico. No usa los cuádruplos.
step-code-tree-done = Recorrer el árbol sintáctico dio las { $count } instrucciones TM del libro. Pulse «Reproducir» para ver cómo se emite cada una.
step-code-program-end = el fin del programa
step-optimise-off = El optimizador está apagado, así que los cuádruplos quedan como están.
step-optimise-start = Las pasadas van a recorrer los cuádruplos, ronda tras ronda, hasta que nada cambie.
step-optimise-done = El optimizador hizo { $count ->
    [one] { $count } cambio
   *[other] { $count } cambios
    }. Pulse «Reproducir» para ver cada uno con su razón.
step-optimise-rewrite = { $pass }: { $before } pasa a ser { $after }, pues { $reason }.
step-optimise-remove = { $pass }: se elimina { $before }, pues { $reason }.
step-optimise-note = { $pass }: { $reason }, lo que ahorra cargarlo y guardarlo.
step-scan-state = { $what } Estado del AFD: { $state }.
step-scan-accepting-state = { $what } Estado del AFD: { $state }, de aceptación.
step-scan-dead-state = { $what } El AFD no tiene un estado para esto.
repair-respell = leer { $text } como { $new }
repair-swap = intercambiar { $first } y { $second }
repair-insert = insertar { $new } antes de { $text }
repair-delete = borrar { $text }
repair-replace = cambiar { $text } por { $new }
repair-enclose = poner { $text } entre paréntesis
repair-stray = tomar { $text } como una declaración fuera de lugar
repair-reaches-end = { $edit }, y el análisis llega al final
repair-reaches = { $edit }, y el análisis llega hasta { $token } en la línea { $line }
effect-cell = la celda { $cell }
effect-jump = salta a { $to }
effect-jump-if = salta a { $to } si { $r } { $condition } 0
effect-halt = detiene la máquina
effect-in = lee un número en { $r }
effect-out = imprime { $r }
effect-load = carga { $what } en { $r }
effect-store = guarda { $r } en { $what }
effect-set = pone { $value } en { $r }
next-halt = Ahora, { $instruction } detiene la máquina.
next-in = Ahora, { $instruction } lee { $value } en { $r }.
next-in-unknown = Ahora, { $instruction } lee un número en { $r }.
next-out = Ahora, { $instruction } imprime { $value }, desde { $r }.
next-out-line-end = Ahora, { $instruction } termina la línea.
next-arithmetic = Ahora, { $instruction } pone { $sum } = { $value } en { $r }.
next-load = Ahora, { $instruction } carga { $value } de la celda { $cell } en { $r }.
next-store = Ahora, { $instruction } guarda { $value } de { $r } en la celda { $cell }.
next-address = Ahora, { $instruction } suma { $offset } a { $base } y pone { $value } en { $r }.
next-constant = Ahora, { $instruction } pone { $value } en { $r }.
next-jump = Ahora, { $instruction } salta a { $to }.
next-jump-taken = Ahora, { $instruction } salta a { $to }, porque { $r } vale { $value }, que es { $condition } 0.
next-jump-not-taken = Ahora, { $instruction } no salta, porque { $r } vale { $value }, que no es { $condition } 0.

## The optimiser

pass-constants = Plegado y propagación de constantes
pass-algebra = Identidades algebraicas
pass-common = Subexpresiones comunes
pass-copies = Propagación de copias
pass-dead = Código muerto
pass-unreachable = Código inalcanzable
pass-jumps = Simplificación de saltos
pass-registers = Asignación de registros
why-known-constant = { $subject } tiene aquí un valor conocido
why-folded = sus operandos son constantes
why-always-jumps = este salto siempre se toma
why-never-jumps = este salto nunca se toma
why-identity = la operación no cambia nada
why-always-the-same = el resultado siempre es el mismo
why-cheaper = un producto cuesta menos que una potencia
why-stores-itself = { $subject } se copia en sí mismo
why-already-computed = { $subject } ya guarda ese valor
why-copy = { $subject } es solo una copia
why-straight-there = el resultado puede ir directo a { $subject }
why-already-there = el valor ya está en { $subject }
why-never-read = este valor de { $subject } nunca se lee
why-unreachable = ningún camino llega ahí
why-jumps-to-next = cae en el cuádruplo siguiente
why-jumps-to-jump = cae en otro salto
why-jumps-over-jump = solo esquiva otro salto
why-jump-absorbed = la prueba anterior ya salta allí
why-idle-label = nada salta a esta etiqueta
why-register = { $subject } se guarda en { $register }
optimise-removed = eliminado
optimise-before-after = Antes y después
optimise-flow-graph = Grafo de flujo
optimise-changes = Cambios y sus razones
optimise-no-changes = No se ha cambiado nada.
optimise-passes = Pasadas
optimise-switch-on = Encender el optimizador
optimise-switch-off = Apagar
optimise-size = Instrucciones TM
optimise-executed = Ejecutadas
optimise-needs-input = Escriba la entrada en la consola para contarlas todas.
optimise-saved = Ahorro
