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
title-blocks = Bloques
title-types = Tipos
title-semantic-stack = Pila semántica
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
scope-missed = ✗ aquí no
scope-hit = ✓ aquí
demand-needs = { $user } pide { $wanted }
demand-condition = la condición
demand-bound = el límite
demand-output = la salida
demand-rule-assignment = { $name } solo puede recibir un entero
demand-rule-condition = una condición debe ser un booleano
demand-rule-bound = un FOR cuenta entre enteros
demand-rule-output = solo se escriben valores enteros
demand-rule-value = solo las constantes y las variables tienen valor
demand-rule-variable = solo una variable puede recibir un valor
demand-rule-procedure = solo se puede llamar a un procedimiento
held-operand = operando
held-operator = operador
held-target = destino
held-counter = contador
held-limit = límite
held-popped = desapilado
held-pending-jump = espera { $goal }
held-filled-jump = hasta { $goal }
goal-statements = el cuerpo del bloque
goal-else = la parte ELSE
goal-end-of-if = el fin del IF
goal-while-test = la prueba del WHILE
goal-end-of-while = el fin del WHILE
goal-repeat-start = el inicio del REPEAT
goal-for-test = la prueba del FOR
goal-end-of-for = el fin del FOR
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
frame-being-built = en construcción
access-read-sign = L
access-write-sign = E
access-read = lee → { $register }
access-write = escribe ← { $value }
access-link = enlace { $number }
cell-last-address = última dir.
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
step-parse-match = { $token } es de la clase de token que { $rule } espera aquí. Coincide, y la entrada avanza.
step-parse-exit = { $rule } vuelve a quien la llamó, porque el punto llegó al final de su regla.
step-parse-give-up = { $rule } vuelve sin el resto de su regla, porque tras el error el parser renuncia a él.
step-parse-error = Error: se encontró { $found }, donde la gramática admite { $expected }.
step-parse-error-ahead = { $error } El parser ha retrocedido hasta aquí, donde empieza la reparación.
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
    }. Se resaltan los abiertos en el cursor. Pulse un uso de un nombre para ver su búsqueda.
step-analyse-push-main = Empieza el programa, así que se apila el alcance { $scope }, en el nivel 1. Contendrá a cualquier otro.
step-analyse-push = Empieza un bloque dentro de { $outer }, así que se apila un alcance para { $scope }, en el nivel { $level }, uno más adentro.
step-analyse-push-loop = El contador { $name } no es visible, así que el ciclo apila un alcance propio para él.
step-analyse-pop = Termina el texto de { $scope }, así que su alcance se desapila{ $count ->
    [0] . No tenía nombres
    [one] , y su nombre deja de ser visible
   *[other] , y sus { $count } nombres dejan de ser visibles
    }.
step-analyse-declare-constant = { $name } es nuevo en el alcance de { $scope }, así que entra como constante. La tabla guarda su valor, { $value }, y no necesita celda.
step-analyse-declare-variable = { $name } es nuevo en el alcance de { $scope }, así que entra como variable en la siguiente celda libre, la de desplazamiento { $offset }.
step-analyse-declare-on-use = TINY no tiene declaraciones, así que esta primera aparición hace de { $name } una variable. Ocupa la siguiente celda libre, a { $offset } de gp.
step-analyse-declare-procedure = { $name } entra en el alcance de { $scope } como procedimiento, antes de su cuerpo para que pueda llamarse a sí mismo.
step-analyse-shadows = { $declared } Oculta al de { $scope }.
step-analyse-duplicate = Error: { $name } ya está en el alcance de { $scope }, desde la línea { $line }, y un alcance no repite nombres. Se conserva el primero.
step-analyse-miss = { $name } no está en el alcance de { $scope } (nivel { $level }), así que la búsqueda sigue hacia afuera, en { $outer }, que lo contiene.
step-analyse-last-miss = { $name } no está en el alcance de { $scope } (nivel { $level }), y ninguno contiene a este, así que la búsqueda termina.
step-analyse-found = { $name } se halla en el alcance de { $scope } (nivel { $level }). Gana la declaración más cercana, así que es { $class }, de la línea { $line }.
step-analyse-found-value = { $name } se halla en el alcance de { $scope } (nivel { $level }), el más cercano que lo tiene. Es { $class }, de la línea { $line }, así que su tipo es entero.
step-analyse-misused = Error: { $name } se halla en el alcance de { $scope }, pero es { $class }, y { $rule }.
step-analyse-undeclared = Error: ningún alcance abierto tiene { $name }, así que no está declarado.
step-analyse-literal = { $text } es un número, así que su tipo es entero, sin buscar nada.
step-analyse-operation = { $operator } recibe enteros y da un entero, así que el tipo que sube de { $text } es entero.
step-analyse-comparison = { $operator } compara dos enteros y da verdadero o falso, así que el tipo que sube de { $text } es booleano.
step-analyse-bad-operand = Error: { $operator } solo recibe enteros, y le llegó un booleano, así que { $text } no tiene tipo.
step-analyse-fits = Los tipos encajan, porque { $rule }, y { $text } es { $found }.
step-analyse-misfits = Error: { $rule }, pero { $text } es { $found }.
step-quads-start = Las acciones semánticas van a convertir el programa verificado en cuádruplos.
step-quads-done = El programa ocupa { $count ->
    [one] { $count } cuádruplo
   *[other] { $count } cuádruplos
    } con { $temps ->
    [one] { $temps } temporal
   *[other] { $temps } temporales
    }. Pulse «Reproducir» para ver cómo se emite cada uno.
step-quads-begin = Aún no se ha traducido nada, así que { $action } empieza sin cuádruplos, sin temporales y con la pila semántica vacía.
step-quads-name = El valor de { $text } hará falta en un cuádruplo posterior, así que { $action } lo pone en la pila semántica.
step-quads-target = { $text } va a recibir un valor que aún no está, así que { $action } lo deja esperando en la pila semántica.
step-quads-counter = El final del ciclo necesitará su contador, así que { $action } deja { $text } esperando en la pila semántica.
step-quads-literal = El número { $text } no necesita un cuádruplo propio, así que { $action } solo lo pone en la pila semántica.
step-quads-operator = { $count ->
    [one] Su operando { $operands } ya está
   *[other] Sus operandos { $operands } ya están
    } en la pila, así que { $action } apila el operador { $text }.
step-quads-fill = { $label } ya tiene lugar, así que { $action } completa el cuádruplo { $number } y lo desapila: { $quad }.
step-quads-declare = { $result } es una variable y necesita una celda, así que { $action } emite { $quad }.
step-quads-operation = Un cuádruplo lleva una sola operación, así que { $action } la desapila con { $operands }, emite { $quad } y apila el resultado, { $result }.
step-quads-count = Terminó el cuerpo del FOR, así que { $action } emite { $quad }, para avanzar el contador.
step-quads-copy-limit = El cuerpo podría cambiar { $operands }, y el límite debe quedar fijo, así que { $action } lo copia: { $quad }.
step-quads-first-count = La cuenta empieza en { $operands }, así que { $action } lo desapila y emite { $quad }. El contador y el límite siguen en la pila.
step-quads-store = El valor { $operands } ya está sobre su destino { $result }, así que { $action } desapila ambos y emite { $quad }.
step-quads-read = El valor de { $result } vendrá de la entrada, así que { $action } lo desapila y emite { $quad }.
step-quads-write = El valor por imprimir, { $operands }, está en la cima de la pila, así que { $action } lo desapila y emite { $quad }.
step-quads-write-text = Una cadena no tiene nada que calcular, así que { $action } emite { $quad } de inmediato.
step-quads-new-line = Un WRITE con una cadena deja sus elementos en una línea, así que tras el último { $action } emite { $quad }.
step-quads-label = Aquí está { $goal }, que un salto pendiente esperaba, así que { $action } emite { $quad }.
step-quads-loop-label = Cada vuelta regresará hasta { $goal }, así que { $action } emite { $quad } y apila la etiqueta para ese salto.
step-quads-test = Lo que sigue solo se ejecuta si { $condition }, así que { $action } emite la prueba contraria, { $quad }. Queda pendiente hasta { $goal }.
step-quads-jump-back = Terminó el cuerpo y toca { $goal }, así que { $action } desapila { $label } y emite { $quad }.
step-quads-procedure = Las llamadas a { $name } necesitan adónde llegar, así que { $action } emite { $quad } antes de su cuerpo.
step-quads-call = { $name } no lleva argumentos, así que no hay nada que desapilar, y { $action } solo emite { $quad }.
step-quads-return = Termina el bloque del procedimiento y quien lo llamó debe seguir, así que { $action } emite { $quad }.
step-quads-halt = El bloque principal termina, así que { $action } emite { $quad }.
step-code-start = Los registros de activación están trazados. El generador va a traducir los cuádruplos uno a uno.
step-code-done = Los cuádruplos se convirtieron en { $count } instrucciones TM. Pulse «Reproducir» para ver cómo se emite cada una.
step-code-routine = el código de { $name }
step-code-emit = Para { $maker } se emite { $instruction }, que { $effect }: { $purpose }.
step-code-open-jump = Para { $maker } se emite { $instruction }, que salta a código aún no escrito: { $purpose }.
step-code-backpatch = El salto en { $address } llega aquí, a { $to }. Se cuenta desde la dirección siguiente, y { $to } − { $pc } = { $distance }, así que se completa como { $instruction }.
step-run-report = Línea { $line }: { $problem } Retroceda para ver qué lo causó.
step-run-report-nowhere = { $problem } Retroceda para ver qué lo causó.
step-run-never-written = En esta ejecución aún no se ha escrito en la celda { $cell }.
step-run-halted = El programa terminó, tras { $steps ->
    [one] { $steps } instrucción
   *[other] { $steps } instrucciones
    }. «Atrás» lo rebobina.
step-run-needs-input = El programa espera { $name }. Escriba un número en la consola y pulse Intro.
step-run-breakpoint = Punto de parada. { $next }
step-running = La máquina está en marcha. «Detener» la pausa donde esté.
step-quads-test-back = El ciclo se repite hasta que { $condition }, así que { $action } desapila su etiqueta y emite la prueba contraria, { $quad }.
step-quads-jump-procedures = Un procedimiento solo se ejecuta si lo llaman, así que { $action } emite { $quad } para saltarlo. Queda pendiente, pues aún no se sabe su largo.
step-quads-jump-else = La parte THEN no debe seguir por la parte ELSE, así que { $action } emite { $quad }. Queda pendiente hasta el fin del IF.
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
step-optimise-note = { $pass }: { $reason }, pues se usa mucho y ese registro está libre mientras hace falta.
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
next-halt = Ahora, { $instruction } detiene la máquina
next-in = Ahora, { $instruction } lee { $value } en { $r }
next-in-unknown = Ahora, { $instruction } lee un número en { $r }
next-out = Ahora, { $instruction } imprime { $value }, desde { $r }
next-out-line-end = Ahora, { $instruction } termina la línea
next-arithmetic = Ahora, { $instruction } pone { $sum } = { $value } en { $r }
next-load = Ahora, { $instruction } carga { $value } de la celda { $cell } en { $r }
next-store = Ahora, { $instruction } guarda { $value } de { $r } en la celda { $cell }
next-address = Ahora, { $instruction } suma { $offset } a { $base } y pone { $value } en { $r }
next-constant = Ahora, { $instruction } pone { $value } en { $r }
next-jump = Ahora, { $instruction } salta a { $to }
next-jump-taken = Ahora, { $instruction } salta a { $to }, porque { $r } vale { $value }, que es { $condition } 0
next-jump-not-taken = Ahora, { $instruction } no salta, porque { $r } vale { $value }, que no es { $condition } 0
next-alone = { $what }.
next-with-reason = { $what }: { $why }.
purpose-top-of-memory = la celda 0 trae la última dirección, donde va el registro principal
purpose-mp-top-of-memory = la celda 0 trae la última dirección, donde mp deja los valores que esperan
purpose-clear-cell = la celda 0 ya sirvió, y toda la memoria debe empezar en 0
purpose-main-frame = el bloque principal va primero, así que fp empieza donde gp
purpose-start-at-zero = { $text } debe empezar en 0, y otra llamada pudo usar su celda
purpose-global = { $name } es del bloque principal, así que está a { $offset } de gp, sin seguir enlaces
purpose-local = { $name } es del bloque en curso, { $scope }, así que está a { $offset } de fp
purpose-outer = { $name } está a { $offset } en el registro de { $scope }, hallado con { $count ->
    [one] un enlace estático
   *[other] { $count } enlaces estáticos
    }
purpose-book-variable = la tabla de símbolos da a { $name } la dirección { $offset }
purpose-follow-link = { $name } está { $count ->
    [one] un nivel afuera, así que se sigue un enlace estático
   *[other] { $count } niveles afuera, así que se siguen { $count } enlaces estáticos; este es el { $number }
    }
purpose-follow-link-to-call = { $name } se declara { $count ->
    [one] un nivel afuera, así que se sigue un enlace estático
   *[other] { $count } niveles afuera, así que se siguen { $count } enlaces estáticos; este es el { $number }
    }
purpose-constant = { $name } es una constante, así que su valor va en la propia instrucción
purpose-number = { $value } se conoce antes de ejecutar, así que va en la propia instrucción
purpose-in-register = el optimizador guarda { $name } en { $register }, así que no hace falta celda
purpose-in-accumulator = { $name } se acaba de calcular, así que sigue en ac
purpose-temporary-waits = { $name } no se usa hasta después, así que espera en el registro de activación
purpose-temporary-returns = { $name } esperaba en el registro de activación, y ahora hace falta
purpose-arithmetic = los dos operandos de { $text } ya están en registros
purpose-add-constant = un lado de { $text } es constante, así que basta un LDA
purpose-remainder = TM no tiene resto, así que { $text } es una división, un producto y una resta
purpose-percent = { $text } es el producto dividido entre 100
purpose-change-sign = TM no sabe cambiar el signo, así que el valor se resta de 0
purpose-already-positive = solo a un valor negativo hay que cambiarle el signo
purpose-routine = TM no tiene instrucción para { $text }, así que se llama a una rutina, que vuelve por r4
purpose-into-place = la rutina de potencia espera la base en ac y el exponente en ac1
purpose-input = la entrada solo puede llegar a un registro, de camino a { $text }
purpose-input-statement = la entrada solo puede llegar a un registro, de camino a la variable
purpose-output = el programa escribe { $text }, que ya está en un registro
purpose-output-statement = el valor por escribir ya se calculó en ac
purpose-character = TM no tiene cadenas, así que cada carácter se imprime por su código
purpose-line-end = el WRITE terminó, y 10 es el código del fin de línea
purpose-halt = al programa no le quedan sentencias
purpose-check-signs = restar puede desbordar si los signos difieren, así que se miran antes
purpose-signs-differ = { $outcome ->
    [taken] los signos difieren, y eso decide { $text }
    [passed] los signos no bastan para saber si { $text }, así que la prueba sigue
   *[unknown] signos opuestos deciden { $text } sin riesgo de desborde
    }
purpose-both-negative = aquí ambos valores son negativos, así que se puede restar sin riesgo
purpose-difference = TM solo compara con 0, así que { $text } se decide por la diferencia
purpose-test = { $outcome ->
    [taken] { $text } es falso, así que sigue { $goal }
    [passed] { $text } es verdadero, así que se sigue de largo
   *[unknown] si { $text } es falso, sigue { $goal }
    }
purpose-loop = terminó el cuerpo, así que toca otra vez { $goal }
purpose-past-else = tras la parte THEN hay que saltar la parte ELSE, si la hay
purpose-past-procedures = un procedimiento solo se ejecuta si lo llaman, así que su código se salta
purpose-shortcut = el optimizador halló que siempre sigue { $goal }
purpose-dynamic-link = { $text } debe volver al registro de quien lo llama, así que fp será su enlace dinámico
purpose-static-link = { $text } ve los nombres del bloque que lo declara, así que ese registro es su enlace estático
purpose-return-address = { $text } debe volver justo tras esta llamada, así que esa es su dirección de retorno
purpose-new-frame = el registro de { $text } está listo, así que fp pasa a él
purpose-enter-procedure = { $text } ya tiene su registro, así que su código puede empezar
purpose-fetch-return-address = el procedimiento terminó, y su registro dice adónde volver
purpose-callers-frame = el enlace dinámico lleva al registro de quien llamó, así que este se desapila
purpose-return = la llamada terminó, así que se sigue en su dirección de retorno
purpose-left-waits = el lado derecho necesita ac, así que el izquierdo espera en memoria
purpose-left-returns = el lado derecho de { $text } está en ac, así que vuelve el izquierdo
purpose-compare = { $outcome ->
    [taken] esa diferencia hace verdadero { $text }
    [passed] esa diferencia hace falso { $text }
   *[unknown] la diferencia dice si { $text } es verdadero
    }
purpose-false = por este camino { $text } es falso, que se escribe 0
purpose-true = por este camino { $text } es verdadero, que se escribe 1
purpose-past-true = { $text } ya tiene su 0, así que se salta la instrucción que da 1
purpose-skip-then = { $outcome ->
    [taken] { $text } es falso, así que se salta la parte THEN
    [passed] { $text } es verdadero, así que se ejecuta la parte THEN
   *[unknown] si { $text } es falso, se salta la parte THEN
    }
purpose-repeat = { $outcome ->
    [taken] { $text } es falso, así que el ciclo da otra vuelta
    [passed] { $text } es verdadero, así que el ciclo termina
   *[unknown] mientras { $text } sea falso, el ciclo da otra vuelta
    }
purpose-power = TM no tiene potencia, y esta rutina parte el exponente y eleva la base al cuadrado
purpose-power-result = la potencia se acumula en r2, desde 1, y se entrega en ac
purpose-negative-exponent = un exponente negativo eleva 1 / base
purpose-half-exponent = la mitad del exponente con la base al cuadrado da la misma potencia
purpose-odd-exponent = solo un exponente impar deja un factor de sobra para el resultado
purpose-exponent-spent = se sigue partiendo hasta que el exponente es 0
purpose-cosine = TM no tiene coseno, y esta rutina reduce el ángulo y suma una serie
purpose-whole-turns = las vueltas enteras no cambian un coseno
purpose-as-sine = la serie solo es precisa de −90 a 90, así que el ángulo se lleva ahí
purpose-rounding = la división trunca, así que el resultado se redondea a partir de su doble
purpose-address = la dirección es { $sum }
purpose-from-pc = el pc ya avanzó, así que la dirección es { $sum }
purpose-sets-pc = r7 es el pc, así que cambiarlo es saltar
purpose-truncates = TM solo tiene enteros, así que el resto se pierde
purpose-empty-memory = el archivo no tiene instrucción aquí, y la memoria vacía guarda HALT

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
since-known-constant = aquí { $subject } solo puede valer { $value }
since-copy = { $subject } es copia de { $value }, y ninguno ha cambiado
since-folded = { $old } solo tiene constantes, y da { $new }
since-always-jumps = { $old } siempre se cumple
since-never-jumps = { $old } nunca se cumple, y nunca salta
since-identity = { $old } siempre es { $new }
since-cheaper = { $old } es { $new }, que no necesita la rutina de potencia
since-already-computed = { $subject } aún guarda { $old }
since-straight-there = el temporal solo iba a copiarse en { $subject }
since-jumps-to-next = { $from } es de todos modos lo que sigue
since-jumps-to-jump = { $from } solo lleva a { $to }
since-jumps-over-jump = solo esquivaba un salto a { $to }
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
