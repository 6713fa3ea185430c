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

## Files

file-too-large = El archivo supera el límite de { $limit } MiB.
file-damaged = El archivo empieza como texto { $encoding } pero tiene bytes que no lo son. Guárdelo de nuevo como UTF-8.
file-binary = Este archivo es binario, no de texto.
file-pdf = Este es un documento PDF. Copie el programa a un archivo de texto simple.
file-word = Este es un documento de Word o un archivo ZIP. Guarde el programa como texto simple.
file-rich-text = Este es un documento de texto enriquecido (RTF). Guarde el programa como texto simple.
file-utf32 = El archivo está en UTF-32. Guárdelo como UTF-8.
file-empty = El archivo está vacío.
file-only-comments = El archivo tiene comentarios pero ningún programa.
file-is-folder = Esto es una carpeta, no un archivo.
file-unreadable = No se puede leer el archivo: { $cause }.
file-unwritable = No se puede escribir el archivo: { $cause }.
file-untitled = sin título
file-guessed-encoding = No está en UTF-8, así que se lee como Windows-1252. Si sus símbolos salen mal, guárdelo en UTF-8.
cause-not-found = no existe el archivo o la carpeta
cause-no-permission = no hay permiso, o el archivo o su carpeta es de solo lectura
cause-disk-full = el disco está lleno
cause-is-folder = ese nombre es de una carpeta

## Lexical errors

scan-underscore = `{ $name }` lleva un guion bajo. Un nombre solo tiene letras y dígitos.
scan-name-too-long = Este nombre tiene { $length } caracteres y el límite es { $limit }.
scan-accented-name = `{ $name }` lleva una ñ o una letra acentuada, que otros compiladores de SLANG podrían rechazar.
scan-decimal-number = `{ $number }` tiene decimales. Solo hay números enteros.
scan-number-too-large = `{ $number }` supera el mayor entero, { $limit }.
scan-unclosed-comment = Este comentario no se cierra. Termínelo con `{"}"}`.
scan-foreign-comment = `{ $open }` no abre un comentario aquí. Los comentarios van entre `{"{"}` y `{"}"}`.
scan-double-equals = `{ $written }` no es un símbolo. La igualdad es `{ $meant }`, y la asignación es `:=`.
scan-bang-equals = «Distinto de» se escribe `{ $meant }`, no `{ $written }`.
scan-foreign-symbol = Este operador se escribe `{ $meant }`, no `{ $written }`.
scan-typographic-minus = `{ $character }` es un guion de procesador de textos. Se lee como `-`.
scan-typographic-quotes = Estas son comillas curvas de procesador de textos. Se leen como `"`.
scan-invisible-character = Aquí hay un carácter invisible, { $code }.
scan-illegal-character = El carácter `{ $character }` ({ $code }) no pertenece al lenguaje.
scan-unclosed-string = Esta cadena no se cierra en su línea. Termínela con `"`.
scan-single-quotes = Una cadena va entre comillas dobles, no simples.
scan-lone-colon = `:` solo no es un símbolo. La asignación es `:=`, y el tipo va primero: `VAR INT n`.
scan-no-such-comparison = TINY no tiene `{ $written }`. Sus únicas comparaciones son `<` e `=`.
scan-digit-in-name = `{ $name }` lleva un dígito. En TINY un nombre solo tiene letras.

## Syntax errors

parse-expected = Se esperaba { $expected }, pero se encontró { $found }.
parse-missing = Falta { $expected } antes de { $found }.
parse-unexpected = Sobra { $found }. Se esperaba { $expected }.
parse-wrong-token = Se esperaba { $expected } en lugar de { $found }.
parse-out-of-place = { $found } no va aquí.
parse-misspelt = { $found } parece { $meant } mal escrito.
parse-swapped = { $first } y { $second } están en orden inverso.
parse-missing-parentheses = { $found } debe ir entre paréntesis.
parse-equals-for-assign = La asignación se escribe `:=`. El signo `=` solo compara.
parse-assign-for-equals = Aquí va `=`. `:=` es solo para asignar.
parse-unary-minus = No existe el menos unario. Escriba `NEG { $operand }`.
parse-end-for-closer = `{ $opener }` se cierra con `{ $closer }`, no con `END`.
parse-unclosed = Falta `{ $closer }` para cerrar el `{ $opener }`.
parse-var-without-type = Después de `VAR` va el tipo: `VAR INT { $name }`.
parse-type-without-var = Las variables se declaran con `VAR INT`. `INT` solo declara constantes, como en `INT n = 5;`.
parse-missing-call = Un procedimiento se llama con `CALL { $name }`.
parse-missing-period = Falta `.` después del último `END` del programa.
parse-no-parameters = Los procedimientos no llevan parámetros ni paréntesis. Pase los valores en variables externas.
parse-declaration-after-statement = Las declaraciones van antes de las sentencias de su bloque.
parse-declaration-after-procedure = Las constantes y variables se declaran antes de los procedimientos de su bloque.
parse-too-deep = El anidamiento supera aquí el límite de { $limit } niveles.
parse-not-this-language = Esto no es un programa en { $language }. Parece prosa u otro lenguaje.
parse-no-connectives = No existe `{ $word }`. Una condición es una sola comparación; anide dos `IF` para probar ambas.
parse-foreign-operator = Este operador se escribe `{ $meant }`, no `{ $written }`.
parse-no-while = TINY no tiene `while`. Su ciclo es `repeat … until`.
parse-upper-case = TINY no tiene palabras reservadas en mayúsculas. Escriba `{ $meant }`, no `{ $found }`.
parse-separator-before-closer = En TINY `;` va entre sentencias, así que sobra ante { $closer }.
parse-no-unary-minus = TINY no tiene menos unario. Reste de cero: `(0 - n)`.
parse-too-many-tokens = El archivo supera el límite de { $limit } tokens.
parse-foreign-statement = Esta sentencia se escribe `{ $meant }`, no `{ $written }`.

## Errors of meaning

name-declared-twice = `{ $name }` ya está declarado en este bloque, en la línea { $line }.
name-undeclared = `{ $name }` no está declarado.
name-undeclared-near = `{ $name }` no está declarado. ¿Quiso decir `{ $meant }`?
name-later-procedure = `{ $name }` no se declara hasta la línea { $line }. Un procedimiento solo puede llamarse a sí mismo, a los que lo rodean y a los anteriores.
name-out-of-scope = `{ $name }` no está declarado aquí. El de la línea { $line } solo es visible en su propio bloque.
name-counter-out-of-scope = `{ $name }` no está declarado aquí. El contador de la línea { $line } solo existe en el cuerpo de su `FOR`.
name-not-a-value = `{ $name }` es { $class } y no tiene valor.
name-not-assignable = `{ $name }` es { $class }. Solo se puede asignar a una variable.
name-not-readable = `{ $name }` es { $class }. `READ` necesita una variable.
name-not-a-counter = `{ $name }` es { $class }. `FOR` cuenta con una variable.
name-not-callable = `{ $name }` es { $class }. Solo se puede llamar a un procedimiento.
name-unused = `{ $name }` se declara pero nunca se usa.
type-an-integer = un entero
type-a-boolean = un booleano
type-unknown = de tipo desconocido
type-condition = Una condición debe ser una comparación, y `{ $text }` es un entero.
type-value = Aquí se necesita un entero, y `{ $text }` es una comparación.
type-operand = `{ $operator }` opera con enteros, no con comparaciones.
operator-divides-by-zero = Esto divide entre cero, lo que detendrá el programa.
operator-power-priority = `^` tiene la prioridad de `*`, así que aquí su base es todo `{ $base }`. Unos paréntesis lo dejarían claro.
operator-percent = `a % b` es el `a` por ciento de `b`. El residuo es `a | b`.
operator-overflow = Esto no cabe en 32 bits y da la vuelta hasta { $value }.
code-too-large = A partir de aquí el código supera el límite de { $limit } instrucciones de la máquina.
code-line-word = línea

## TM files

load-expected = Se esperaba { $expected }, pero se encontró { $found }.
load-an-address = una dirección, o `*` para un comentario
load-a-colon = `:` después de la dirección
load-a-comma = `,` y otro operando
load-an-opcode = un código de operación
load-a-register = un registro
load-a-displacement = un desplazamiento
load-a-base = `(` y un registro
load-address-range = La dirección de una instrucción va de 0 al límite de { $limit }.
load-displacement-range = Este número no cabe en 32 bits.
load-register-range = Los registros se numeran de 0 a 7.
load-unknown-opcode = `{ $name }` no es un código de operación de esta TM. El archivo puede ser de otro dialecto.
load-no-instructions = Esto no es código TM: ninguna línea tiene la forma `0: LDC 1,5(0)`.

## Running

run-division-by-zero = División entre cero.
run-stack-overflow = Desbordamiento de pila: los registros de activación necesitan más de las { $words } palabras de memoria.
run-data-address = La dirección { $address } está fuera de la memoria de datos, que va de 0 a { $last }.
run-instruction-address = El pc pasó a { $address }, fuera de la memoria de instrucciones.
run-overflow = Desbordamiento: el resultado no cabe en 32 bits y da la vuelta.
run-no-input = No queda entrada que leer en `{ $name }`.
run-bad-input = La entrada `{ $word }` no es un entero entre { $least } y { $most }.
run-step-limit = Detenido en el límite de { $steps } pasos. `--max-steps` lo cambia, y 0 lo quita.
run-call = { $count ->
    [one] en { $name }, línea { $line }
   *[other] en { $name }, línea { $line } ({ $count } llamadas)
    }
run-more-calls = … { $count ->
    [one] { $count } llamada más
   *[other] { $count } llamadas más
    }
console-cut = Las líneas anteriores no se muestran. Retroceda en la ejecución para verlas.
console-forget = Olvidar entrada
console-forget-hint = Los números escritos se conservan para la siguiente ejecución. Esto los borra y empieza de nuevo.
console-ended = El programa terminó.
console-empty = Aún no se ha impreso nada.
console-input = Entrada
console-hint = Escriba números y pulse Intro
console-ahead = Por leer: { $values }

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
set-done = Haga clic en una fila para ver por qué está cada elemento, o pulse «Reproducir» para verlos crecer pasada a pasada.
set-not-stepped = Estos conjuntos son demasiado grandes para guardar todos sus pasos.
set-in-pass = Pasada { $pass }. { $what }
set-settled = No se añadió nada, así que se termina con { $set }.
set-vanishes = { $name } es anulable, por `{ $production }`.
set-all-vanish = { $name } es anulable, porque lo son todos los símbolos de `{ $production }`.
set-is-start = SIGUIENTE({ $name }) recibe { $members }: la entrada puede terminar tras el símbolo inicial.
set-begins = PRIMERO({ $name }) recibe { $members }, porque `{ $production }` empieza con ese terminal.
set-begins-with-rule = PRIMERO({ $name }) recibe { $members } de PRIMERO({ $symbol }), porque `{ $production }` empieza con { $symbol }.
set-begins-after-nullable = PRIMERO({ $name }) recibe { $members } de { $symbol }, porque en `{ $production }` solo lo precede { $before }, que es anulable.
set-followed = SIGUIENTE({ $name }) recibe { $members } de PRIMERO({ $rest }), que lo sigue en `{ $production }`.
set-ends = SIGUIENTE({ $name }) recibe { $members } de SIGUIENTE({ $head }), porque puede terminar `{ $production }`.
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
step-scan-comment = Esto es un comentario. El scanner lo salta y no genera ningún token.
step-scan-error = { $problem } El scanner lo salta y sigue.
step-scan-unreadable = Ningún token empieza con { $text }. El scanner lo salta y sigue.
step-scan-doubtful = { $problem } El scanner lo toma como { $token }.
step-scan-blank = Un espacio en blanco solo separa tokens, así que se salta.
step-scan-line-end = La línea termina. El scanner la cuenta y sigue.
step-scan-character = El scanner lee «{ $character }». El búfer contiene { $buffer } y el token continúa.
step-scan-in-comment = El scanner pasa sobre «{ $character }» dentro del comentario { $buffer }
step-parse-start = El parser tiene un procedimiento por regla y va a llamar al primero, { $rule }.
step-parse-done = Los tokens cumplen la gramática, en un árbol de { $nodes } nodos. Pulse «Reproducir» para verlo crecer.
step-parse-done-with-errors = El parser halló { $count ->
    [one] { $count } error
   *[other] { $count } errores
    } con la recuperación { $recovery }. En el árbol, ✗ marca un token saltado y ⊕ uno inventado.
step-parse-enter-start = El parser entra en { $rule }, la regla inicial.
step-parse-enter = { $caller } llama a { $rule }, que sigue en su regla. El siguiente token es { $token }.
step-parse-choose = El siguiente token es { $token }, que inicia la alternativa { $number } en { $rule }.
step-parse-take-option = El siguiente token es { $token }, que inicia la parte opcional de { $rule }, así que esa parte se toma.
step-parse-repeat = El siguiente token es { $token }, que inicia la parte repetida de { $rule }, así que el ciclo da una vuelta.
step-parse-end-repetition = El siguiente token es { $token }, que no inicia la parte repetida de { $rule }, así que el ciclo termina.
step-parse-leave-out = El siguiente token es { $token }, que no inicia la parte opcional de { $rule }, así que esa parte se omite.
step-parse-insist = { $token } no puede seguir a la lista de { $rule }, así que el ciclo da otra vuelta.
step-parse-match = { $rule } espera aquí { $token }. Coincide, y la entrada avanza.
step-parse-exit = { $rule } termina y vuelve a quien la llamó.
step-parse-error = Error: se encontró { $found }, donde la gramática admite { $expected }.
step-parse-silent-error = { $token } tampoco encaja. El parser aún se está recuperando, así que no informa nada.
step-parse-attempt = Se prueba una reparación: { $attempt }.
step-parse-repair-only = De { $tried } cambios probados, solo uno supera el error: { $edit }.
step-parse-repair-furthest = De { $tried } cambios probados, gana aquel con el que el análisis llega más lejos: { $edit }.
step-parse-repair-likeliest = De { $tried } cambios probados, varios sirven, y gana el descuido más probable: { $edit }.
step-parse-moved = La reparación intercambia dos tokens, así que { $token } coincide aquí.
step-parse-invented = { $rule } necesita { $token }, y sigue como si estuviera.
step-parse-respelt = La reparación lee { $token } como { $meant }, que coincide.
step-parse-skip-stopped = El análisis se detuvo, así que { $token } queda sin leer.
step-parse-skip-classic = { $token } no encaja en nada de { $rule }, así que se descarta.
step-parse-skip-panic = { $token } no está en PRIMERO de { $rule } ni en su conjunto de sincronización, así que se salta.
step-parse-skip-acepta = { $rule } descarta { $token }, que está fuera de su conjunto ACEPTA, se repite o desborda la regla.
step-parse-skip-repair = La recuperación descarta { $token }.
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

## Exports

listing-title = Listado de { $name }
listing-tm-title = Código TM de { $name }
export-has-errors = El programa tiene errores, así que no hay código que exportar.
export-not-for-tm = De un archivo TM solo se exportan el listado, los problemas, el código TM y el informe.
export-over-source = La exportación sobrescribiría su propio archivo fuente. Elija otro nombre.
export-no-such-format = No hay exportación en formato `.{ $extension }`. Exporte HTML o LaTeX e imprímalo, o añada `--format` para escribir otro formato con ese nombre.
export-trace-limit = La traza solo se escribe para un archivo dentro del límite de { $limit } MiB.
export-unsuited = Esto no se puede escribir como `{ $format }`. Sus formatos son: { $formats }.
export-too-big-to-draw = Supera el límite para una imagen. DOT y los formatos de texto sí lo admiten.
export-title = Exportar: { $name }
export-text = Texto
export-preview = Vista previa
export-whole-page = Todos estos paneles
export-save = Guardar en un archivo…
export-copy = Copiar
export-copied = Se copió al portapapeles.
export-too-long-to-copy = Es demasiado largo para el portapapeles. Guárdelo en un archivo.
export-nothing = Esta página no tiene nada que exportar.
export-panel-too-big = Este panel contiene demasiado para exportarlo desde aquí. La línea de comandos lo escribe entero: vea `slanglab --help`.
export-not-optimised = El optimizador está apagado, así que no ha cambiado nada. `-O` lo enciende.

## The command line

cli-about = Muestra un compilador por dentro. Sin comando, abre la ventana.
cli-run = Compila un programa y lo ejecuta en la máquina TM
cli-check = Informa de los problemas de los programas
cli-export = Escribe el listado o el resultado de una fase
cli-usage = Uso:
cli-commands = Comandos
cli-arguments = Argumentos
cli-options = Opciones
cli-command = COMANDO
cli-file-name = ARCHIVO
cli-what-name = QUÉ
cli-name = NOMBRE
cli-numbers = NÚMEROS
cli-n = N
cli-words = PALABRAS
cli-path = RUTA
cli-file = Un programa fuente o código TM
cli-window-file = Un archivo que abrir en la ventana
cli-input = La entrada del programa, en lugar de stdin
cli-max-steps = Se detiene tras estas instrucciones (2000000000 por omisión; 0 es sin límite)
cli-memory = El tamaño de la memoria de datos (65536 por omisión)
cli-stats = Termina stderr con el número de instrucciones ejecutadas
cli-format = El formato de la salida
cli-what = Qué escribir
cli-output = Escribe en este archivo en lugar de stdout
cli-lang = El idioma de los mensajes
cli-source = El lenguaje del archivo, si su extensión no lo indica
cli-recovery = Cómo seguir tras un error de sintaxis (repair por omisión)
cli-help = Muestra la ayuda
cli-version = Muestra la versión
cli-try-help = Los comandos son `run`, `check`, `export`, `tm`, `grammar` y `regex`, y `slanglab --help` los describe.
cli-missing-argument = Falta { $argument }.
cli-missing-value = `{ $argument }` necesita un valor.
cli-wrong-choice = `{ $argument }` no puede ser `{ $value }`. Las opciones son { $choices }.
cli-wrong-number = `{ $argument }` necesita un entero positivo, no `{ $value }`.
cli-repeated-option = `{ $argument }` se indica más de una vez.
cli-not-unicode = Un argumento no es texto Unicode válido.
cli-unknown-argument = Argumento inesperado `{ $argument }`.
cli-about-file = { $file }: { $problem }
cli-cannot-print = No se puede escribir la salida: { $cause }.
cli-memory-limit = La memoria de la máquina tiene un límite de { $limit } palabras.
cli-tm = La consola del simulador TM del libro
cli-console-memory = El tamaño de la memoria de datos (1024 por omisión)
cli-optimise = Optimiza los cuádruplos
cli-without = Pasadas que -O omite, separadas por comas
cli-codegen = De qué se genera el código de TINY (tree por omisión, sin -O)
cli-tree-not-optimised = `-O` trabaja con cuádruplos, así que no admite `--codegen tree`.
cli-tree-is-for-tiny = `--codegen tree` es el generador del libro, que solo sirve para TINY.
cli-console-help = Solo cuenta la primera letra del comando.{"\u000A"}  s [n]      ejecuta n instrucciones, o una{"\u000A"}  g          sigue hasta que la máquina se detenga{"\u000A"}  r          muestra los registros{"\u000A"}  i [b [n]]  muestra n instrucciones desde la dirección b{"\u000A"}  d [b [n]]  muestra n celdas de datos desde la dirección b{"\u000A"}  t          activa o desactiva la traza{"\u000A"}  p          activa o desactiva el conteo de instrucciones tras g{"\u000A"}  c          reinicia la máquina para otra ejecución{"\u000A"}  h          muestra esta ayuda{"\u000A"}  q          sale
cli-report-input = Los números que lee la ejecución de un informe
cli-grammar = Calcula los conjuntos y las tablas de una gramática, y analiza con ellas
cli-grammar-file = Una gramática en BNF, EBNF, Yacc o el formato de JFLAP
cli-method = Construye solo este método
cli-text = TEXTO
cli-parse = Analiza esta entrada; con --recovery, por descenso recursivo
cli-on-error = Cómo se recupera un parser de tabla
cli-panic-on = Los no terminales del modo de pánico LR, entre comas
cli-ebnf = Lee corchetes y llaves como EBNF
cli-symbols = Qué forma un símbolo
cli-transform = Escribe la gramática tras una transformación
cli-show = Escribe solo esta parte
cli-result = Resultado
cli-no-such-part = Estas opciones no producen esa parte. Vea `--method` y `--show` en la ayuda.
cli-recovery-unsuited = Esa recuperación no es de ese método: `pop-scan` y `sync` son de LL(1), y `panic` y `error-token` de LR.
cli-c-needs-ll = La gramática no es LL(1), así que de su tabla no sale un parser en C.
cli-regex = Construye el AFN, el AFD y el AFD mínimo de una expresión regular
cli-expression = EXPRESIÓN
cli-regex-expression = La expresión, después de las líneas de definiciones que haya
cli-regex-file = Lee de un archivo una expresión, reglas de tokens, una tabla o un autómata de JFLAP
cli-match = Dice si se acepta esta cadena; puede repetirse
cli-compare = Compara con esta expresión
cli-scan = Divide este texto en tokens
cli-scan-error = Cómo se recupera el scanner
cli-plus = Lee + como unión
cli-man = Escribe la página de manual
cli-completions = Escribe el guion de autocompletado de un intérprete de comandos
cli-shell = El intérprete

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

## The window

window-no-display = No hay pantalla donde abrir la ventana. Sin ella, use `slanglab run`, `slanglab check`, `slanglab export`, `slanglab grammar` o `slanglab regex`.
window-no-connection = No se puede acceder a la pantalla ({ $cause }). Revise DISPLAY y las bibliotecas que indica el README, o use `slanglab run`, `check` o `export`.
window-no-opengl = La ventana necesita OpenGL 2 ({ $cause }). Instale el controlador gráfico o Mesa, o use `slanglab run`, `check` o `export`.
window-split = Divisor entre paneles
menu-file = Archivo
menu-edit = Edición
menu-view = Ver
menu-run = Ejecutar
menu-samples = Ejemplos
menu-help = Ayuda
menu-recent = Abrir reciente
menu-light = Claro
menu-dark = Oscuro
menu-system-theme = Como el sistema
menu-own-language = Español
menu-clear-breakpoints = Quitar los puntos de parada
command-new = Nuevo
command-open = Abrir…
command-save = Guardar
command-save-as = Guardar como…
command-export = Exportar…
command-recover = Recuperar texto sin guardar…
command-quit = Salir
command-undo = Deshacer
command-redo = Rehacer
command-cut = Cortar
command-copy = Copiar
command-paste = Pegar
command-select-all = Seleccionar todo
command-find = Buscar
command-zoom-in = Acercar
command-zoom-out = Alejar
command-zoom-reset = Tamaño normal
command-play = Reproducir o detener
command-step = Un paso
command-back = Un paso atrás
command-start = Ir al inicio
command-end = Ir al final o a un punto de parada
command-run-back = Retroceder a un punto de parada
command-over = Línea siguiente, sin entrar en llamadas
command-out = Salir de este procedimiento
command-breakpoint = Poner o quitar un punto de parada
command-help = Lenguaje, instrucciones y atajos
transport-start = Inicio
transport-back = ◀ Atrás
transport-play = ▶ Reproducir
transport-stop = ■ Detener
transport-step = Paso ▶
transport-end = Final
transport-over = Saltar
transport-out = Salir
transport-run-back = Retroceder
transport-speed = Velocidad { $speed }
transport-full-speed = máxima
transport-step-number = paso
transport-of = de { $steps }
transport-of-at-least = de { $steps }+
transport-go-to = Haga clic y escriba un número para ir a ese paso
transport-slider = Línea de tiempo
stride-token = por token
stride-character = por carácter
stride-instruction = por instrucción
stride-line = por línea
editor-name = Texto fuente
editor-read-only = solo lectura: más de 2 MiB
find-hint = Buscar
find-next = Siguiente
find-close = Cerrar
find-count = { $number } de { $count }
rows-fold = Plegar
rows-unfold = Desplegar
rows-breakpoint = Punto de parada en
rows-copy-row = Copiar esta fila
rows-copy-table = Copiar toda la tabla
panel-compiling = Compilando…
panel-not-reached = La reproducción aún no llega a esta fase.
panel-go-to-error = Ir al primer error
panel-recovery = Recuperación: { $name }
panel-fix = Corregir
panel-filter = Filtrar por token o lexema
panel-no-match = Ningún token coincide con el filtro.
panel-outline = Esquema
panel-diagram = Diagrama
panel-compare = Comparar
panel-options = Opciones
panel-hide-chains = Ocultar cadenas de un solo hijo
panel-unfold-all = Desplegar todo
panel-fit = Ajustar
panel-map = Mapa de todo el diagrama
panel-tree-empty = El árbol crece aquí a medida que avanza el parser. Pulse Paso.
panel-stack = Pila
panel-stack-empty = No hay ningún procedimiento del parser abierto. Pulse Reproducir, o señale un token o un nodo para ver cuáles lo estaban ahí.
panel-this-rule = Actual
panel-repair-tried = Probado: { $attempt }.
panel-repair-won = ✓ Elegido: { $attempt }.
panel-visible-at = visible en la línea { $line }
panel-scopes-empty = La pila está vacía. Cada bloque apila un alcance al empezar.
panel-nothing-emitted = Aún no se ha emitido nada.
panel-follow-pc-on = Seguir el pc ✓
panel-follow-pc-off = Seguir el pc
panel-decimal = Decimal
panel-hexadecimal = Hexadecimal
panel-frames = Marcos
panel-memory = Memoria
panel-frames-empty = Las tres primeras instrucciones preparan el registro del bloque principal. Pulse Paso para ejecutarlas.
panel-last-write = Ir a la última escritura
panel-last-write-short = ◀ Última escritura
panel-from-tree = Desde el árbol, como en el libro
panel-from-quads = Desde los cuádruplos
panel-blocked = Los errores impiden esta fase.
panel-menu = Menú de { $name }
panel-enlarge = Ampliar
panel-restore = Mostrar todos los paneles
panel-working = Calculando… { $count ->
    [one] va { $count } estado
   *[other] van { $count } estados
    }.
panel-stop-work = Detener el cálculo ({ $count } estados)
panel-resume-work = Calcular de nuevo
panel-error-on-line = Línea { $line }: { $problem }
panel-own-menu = Menú del panel
recovery-none = Se detiene en el primer error
recovery-classic = Informa cada desajuste y salta poco
recovery-panic = Salta hasta un token de sincronización
recovery-acepta = Descarta lo que no está en el conjunto ACEPTA
recovery-repair = Hace el menor cambio que permite seguir
recovery-off = ninguna
recovery-pop-scan = extraer y explorar
recovery-sync = entradas sinc
recovery-entries = entradas propias
recovery-lr-panic = modo de pánico
recovery-error-token = token error de Yacc
compare-no-errors = Este programa no tiene errores de sintaxis, así que las cinco coinciden. Borre un `;` o escriba mal una palabra para verlas diferir.
compare-messages = { $count ->
    [one] { $count } mensaje
   *[other] { $count } mensajes
    }
compare-skipped = { $count ->
    [one] { $count } token saltado
   *[other] { $count } tokens saltados
    }
compare-inserted = { $count ->
    [one] { $count } token insertado
   *[other] { $count } tokens insertados
    }
compare-changed = { $count ->
    [one] { $count } token cambiado
   *[other] { $count } tokens cambiados
    }
compare-replay = Reproducir «{ $name }»
compare-message = Línea { $line }: { $problem }
compare-first = Primera expresión
compare-second = Segunda expresión
compare-type-one = Escriba arriba una segunda expresión. Puede usar las definiciones del editor.
compare-mistake = Segunda expresión, columna { $column }: { $problem }
compare-start = Ambos autómatas leen las mismas cadenas, de menor a mayor, hasta que uno acepta y el otro no.
compare-both-accept = `{ $text }` lleva a { $one } y a { $other }, y ambos aceptan.
compare-both-reject = `{ $text }` lleva a { $one } y a { $other }, y ninguno acepta.
compare-equal = Las dos son equivalentes: coinciden en { $count ->
    [one] el único par
   *[other] los { $count } pares
    } de estados a que puede llegar una cadena.
compare-only-first = Son distintas. La cadena más corta que las distingue es `{ $text }`, que solo acepta la primera.
compare-only-second = Son distintas. La cadena más corta que las distingue es `{ $text }`, que solo acepta la segunda.
picker-open = Abrir
picker-export = Exportar
picker-refresh = Actualizar
picker-parent = Carpeta superior
picker-file = Archivo:
picker-hidden = Mostrar archivos ocultos
picker-programs = Programas, gramáticas y autómatas
picker-all-files = Todos los archivos
question-unsaved = { $name } tiene cambios sin guardar. ¿Guardarlos antes?
question-cannot-open = No se puede abrir { $name }. { $problem }
question-draft = slanglab se cerró cuando { $name } tenía cambios sin guardar. Su texto se conservó: { $lines ->
    [one] { $lines } línea
   *[other] { $lines } líneas
    }.
question-changed-on-disk = Otro programa modificó { $name }, y usted tiene cambios propios. Recargar se puede deshacer.
question-overwrite-newer = Otro programa modificó { $name } desde que se abrió. Guardar reemplazaría esos cambios.
question-misfit = Este archivo se guarda como { $encoding }, que no admite el carácter `{ $character }`.
question-not-saved = No se guardó { $name }. { $problem } Su texto sigue aquí.
question-not-exported = No se exportó { $name }. { $problem }
question-replace = { $name } ya existe. ¿Reemplazarlo?
answer-ok = Aceptar
answer-cancel = Cancelar
answer-save = Guardar
answer-save-as = Guardar en otro lugar…
answer-save-utf8 = Guardar como UTF-8
answer-discard = No guardar
answer-replace = Reemplazar
answer-restore = Restaurarlo
answer-delete = Borrarlo
answer-later = Más tarde
answer-reload = Recargar
answer-keep-mine = Conservar mi texto
notice-saved = Se guardó { $name }.
notice-exported = Se exportó { $name }.
notice-reloaded = { $name } cambió en el disco y se recargó.
notice-file-gone = { $name } ya no está en el disco. Guarde para escribirlo de nuevo.
notice-no-draft = No hay texto sin guardar que recuperar.
notice-no-draft-kept = No se puede mantener una copia de seguridad de su texto: { $cause }.
notice-damaged-settings = El archivo de ajustes estaba dañado. Se apartó y se usan los valores iniciales.
notice-settings-not-saved = No se pueden guardar los ajustes: { $cause }.
notice-imported = { $name } se leyó en un texto nuevo. El archivo de JFLAP no cambia.

## Help

help-language = SLANG
help-grammar = Gramática
help-opcodes = Máquina TM
help-shortcuts = Atajos
help-program = Un programa
help-program-text = `BEGIN`, luego constantes y variables, luego procedimientos, luego sentencias y al final `END.` Toda declaración y sentencia termina en `;`.
help-words = Palabras
help-words-text = No importan las mayúsculas. Un nombre es una letra seguida de letras o dígitos, 32 como máximo. Los números son enteros, hasta 2147483647. Una cadena va `"entre comillas dobles"`, y un comentario `{"{"} entre llaves {"}"}`.
help-declarations = Declaraciones
help-declarations-text = Constantes: `INT max = 10, min = 1;` Variables, que empiezan en 0: `VAR INT a, b;` Un procedimiento, que no lleva parámetros: `PROC ver BEGIN WRITE(a); END;`
help-statements = Sentencias
help-statements-text = `a := b + 1;`   `READ(a, b);`   `WRITE(a, b);`   `CALL ver;`{"\u000A"}`IF a < b THEN … ELSE … FI;` donde `ELSE` es opcional{"\u000A"}`WHILE a <> 0 DO … OD;`{"\u000A"}`FOR i := 1 TO n DO … OD;` que declara `i` si no es visible
help-operators = Operadores
help-operators-text = `+` `-` `*`, y `/`, que trunca. `a | b` es el residuo, `a % b` es el `a` por ciento de `b` y `a ^ b` es una potencia. No hay menos unario: escriba `NEG a`. `ABS a` quita el signo. `COS(60)` recibe grados y da milésimas: 500. Los enteros tienen 32 bits y dan la vuelta.
help-priority = Prioridad
help-priority-text = Primero `NEG` y `ABS`. Luego `*` `/` `|` `%` `^`, de izquierda a derecha, así que `2 * 3 ^ 2` es 36. Luego `+` y `-`. Al final las comparaciones `=` `<>` `<` `<=` `>` `>=`, que solo van tras `IF` y `WHILE`.
help-scope = Alcance
help-scope-text = Un nombre se declara una vez por bloque, antes de usarlo, y gana la declaración más cercana. Un procedimiento puede llamarse a sí mismo, a los que lo rodean y a los declarados antes.
help-output = Entrada, salida
help-output-text = `READ` toma enteros de la consola. `WRITE(a, b)` imprime cada valor en su propia línea. Con una cadena, como en `WRITE("a = ", a)`, imprime todo en una línea.
help-machine = La máquina
help-machine-text = Ocho registros, y memorias separadas para instrucciones y datos. Un paso lee el pc (r7), le suma 1 y ejecuta esa instrucción. Al inicio todo vale 0 salvo la celda 0, que guarda la dirección más alta.
help-registers = En este código
help-registers-text = r0 (ac) y r1 (ac1) guardan operandos, r2 y r3 son auxiliares y r4 es el retorno de una rutina. r5 (gp) apunta al registro principal y r6 (fp) al que se ejecuta.
help-pages = Páginas
help-pages-text = Ctrl+1 abre la primera página de la franja, y Ctrl+2 en adelante las demás en orden.
help-pointing = Señalar
help-pointing-text = Señale cualquier cosa para iluminar lo relacionado. Un clic lo fija y Escape lo suelta. Un clic junto a un número de línea pone un punto de parada.
help-right-click = Clic derecho
help-right-click-text = En una fila: copiarla o copiar su tabla. En una celda de memoria: ir a su última escritura.
help-diagram = Diagrama
help-diagram-text = Arrastre para desplazar, gire la rueda para acercar y haga doble clic en un nodo para plegarlo.
help-focus = Teclado
help-focus-text = Tab pasa de un control a otro, y las flechas se mueven dentro de uno. Escape sale del editor.
help-tiny = TINY
help-tiny-text = Sentencias con `;` entre ellas, y ninguno ante `end`, `else` o `until`. Las palabras reservadas van en minúsculas y los nombres solo llevan letras. Las variables no se declaran y empiezan en 0. Las comparaciones son `<` e `=`, y no hay `while` ni menos unario.
help-slang-grammar = Gramática de SLANG
help-rules = Reglas
help-rules-text = Una regla por línea: `E → E + T | T`. La flecha puede ser `->`, `::=` o `:`, y una línea que empieza con `|` continúa una regla. La cadena vacía es `ε`, `λ`, `epsilon` o nada. `#` inicia una línea de comentario.
help-symbols = Símbolos
help-symbols-text = Las cabezas de las reglas son los no terminales, y la primera es el símbolo inicial. Todo lo demás es terminal. `E'`, `exp-simple`, `<un nombre largo>` y `"|"` son un símbolo cada uno.
help-unspaced = Sin espacios
help-unspaced-text = Si cada cabeza es una mayúscula y ninguna alternativa tiene espacios, como en `S → aSb | ε`, cada carácter es un símbolo, salvo `id` y `num`. El menú sobre el editor permite cambiarlo.
help-brackets = EBNF
help-brackets-text = En un archivo `.ebnf`, o con EBNF elegido en ese menú, `[ a ]` y `a?` son opcionales, `{"{"} a {"}"}`, `a*` y `a+` se repiten, y `( a | b )` agrupa. Los demás paréntesis son terminales.
help-other-tools = Otras herramientas
help-other-tools-text = Las gramáticas de Yacc, Bison y Grammophone se leen tal cual, y Archivo > Abrir lee archivos de JFLAP 7.
help-sentences = Entrada
help-sentences-text = Escriba terminales, con o sin espacios. Un nombre vale por `id` y un número por `num`, así que `x + 12` funciona. Un comentario `# input: id + id` fija la primera entrada.
help-cells = Tablas
help-cells-text = Haga clic en una celda roja para ver la explicación de su conflicto y elegir una opción. Haga clic en una celda vacía para darle su propio mensaje de error y sus acciones.
help-expressions = Expresiones
help-expressions-text = `a|b` es unión y `ab` concatenación. `a*`, `a+`, `a?` y `a{"{"}3{"}"}` repiten; el menú sobre el editor permite que `+` sea unión. `ε` o `λ` es la cadena vacía, y `∅` el lenguaje vacío. Los espacios se ignoran.
help-characters = Caracteres
help-characters-text = `[a-z]`, `[^a]` y `Not(a|b)` son clases, y `eol` es un fin de línea. `\*` y `"*"` son el carácter en sí. El punto es un carácter corriente.
help-definitions = Definiciones
help-definitions-text = Una línea como `D = [0-9]` da nombre a una expresión para las líneas siguientes. La última línea es la que se estudia. `#` y un espacio inician una línea de comentario.
help-token-rules = Reglas de tokens
help-token-rules-text = Tras una línea `%%`, cada línea es una expresión y el nombre de un token, como en `D+ NUMERO`. El nombre `omitir` no produce token. Gana la coincidencia más larga, y en un empate la regla anterior.
help-typed-tables = Tablas
help-typed-tables-text = La primera línea lleva los símbolos, y quizá `ε`. Cada línea siguiente lleva un estado y sus celdas, como en `→ p  p,q  -`. `→` o `->` marca el inicial, `*` un estado de aceptación y `-` una celda vacía. Archivo > Abrir lee archivos de JFLAP 7.
help-suggestions = Cadenas
help-suggestions-text = En una cadena de prueba, `\n` es un fin de línea. Comentarios como `# input: abb`, `# compare: a*` y `# text: x := 1` llenan los campos al abrir el archivo.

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

## Workspaces and their topics

room-compiler = Compilador
room-grammars = Gramáticas
room-automata = Autómatas
topic-grammar = Gramática
topic-transform = Transformar
topic-sets = Conjuntos
topic-descent = Descenso
topic-ll = LL(1)
topic-lr-states = Estados LR
topic-lr-parse = Análisis LR
topic-conflicts = Conflictos
topic-nfa = AFN
topic-dfa = AFD
topic-minimal = AFD mínimo
topic-test = Probar
topic-compare = Comparar
topic-scanner = Scanner
halt-stopped = La construcción se detuvo.
halt-states = El autómata supera el límite de { $limit } estados.
halt-size = El autómata supera el límite de memoria: sus estados son demasiados o demasiado grandes.
part-productions = Lectura
part-diagrams = Diagramas de sintaxis
part-checks = Comprobaciones
part-examples = Frases de ejemplo
part-before = Antes
part-after = Después
part-sets = PRIMERO y SIGUIENTE
part-acepta = ACEPTA
part-predict = Predict
part-why = Por qué: { $name }
part-ll-table = Tabla LL(1)
part-c = Parser en C
part-trace = Traza
part-derivation = Derivación
part-errors = Errores
part-tree = Árbol de análisis
part-descent-tree = Árbol de análisis
part-calls = Llamadas
part-rule = Procedimientos
part-items = Elementos { $method }
part-automaton = Autómata
part-automaton-near = Autómata en torno a { $state }
part-lr-table = ACCIÓN e IR_A de { $method }
part-classes = Clases
part-conflicts = Conflictos de { $method }
part-explanation = Explicación
part-first-tree = Con la opción { $side }
part-second-tree = Con la opción { $side }
part-nfa = AFN{ $near }
part-dfa = AFD{ $near }
part-minimal = AFD mínimo{ $near }
part-other = AFD mínimo de la segunda{ $near }
part-nfa-table = Tabla del AFN
part-dfa-table = Tabla del AFD
part-minimal-table = Tabla del AFD mínimo
part-nfa-steps = Construcción de Thompson
part-dfa-steps = Construcción de subconjuntos
part-minimal-steps = Refinamiento de particiones
part-groups = Grupos
part-strings = Cadenas
part-list = Cadenas, una por línea
part-run = Traza
part-pairs = Pares de estados
part-text = Texto por analizar
part-buffer = Búfer
part-tokens = Tokens

## Reading a grammar

notation-bnf = BNF: los corchetes y las llaves son terminales
notation-ebnf = EBNF: [ ] es opcional y {"{"} {"}"} se repite
notation-guess = Deducir dónde termina cada símbolo
notation-words = Cada palabra es un símbolo
notation-letters = Cada carácter es un símbolo
notation-unspaced = { $name }, por letras
notation-no-rules = No hay ninguna regla. Escriba una como `S → a S b | ε`; la flecha también se escribe `->`.
notation-no-arrow = Falta una flecha (`->`, `→`, `::=` o `:`) después de `{ $name }`. Una línea que continúa una regla empieza con `|`.
notation-no-head = Falta un no terminal antes de la flecha.
notation-long-head = Una regla libre de contexto tiene un solo no terminal antes de la flecha. Un nombre con espacios va entre `<` y `>`.
notation-open-quote = Esta comilla no se cierra en su línea.
notation-unpaired = Este `{ $sign }` no tiene pareja. Como símbolo corriente va entre comillas.
notation-too-deep = El anidamiento supera el límite de { $limit } niveles.
notation-too-many-productions = La gramática supera el límite de { $limit } producciones.
notation-too-many-terminals = La gramática supera el límite de { $limit } terminales.
notation-too-long = Los lados derechos superan el límite de { $limit } símbolos en total.
notation-case = `{ $name }` y `{ $other }` solo difieren en las mayúsculas, y se leen como dos símbolos.
notation-no-rule = `{ $name }` no tiene ninguna regla, así que se lee como terminal.
notation-run-together = `{ $name }` se lee como un solo terminal. Si es `{ $spaced }`, escríbalo con espacios.
notation-no-start = El símbolo inicial `{ $name }` no tiene ninguna regla.
notation-prec = `%prec` necesita un token a continuación.
notation-stray = En una regla de Yacc, `{ $sign }` va entre comillas.
notation-like-empty = `{ $name }` se lee como terminal. La cadena vacía es `ε`, `λ`, `epsilon` o nada.
notation-braces = `{ $name }` se lee como terminal. Si las llaves indican repetición, elija EBNF en el menú sobre el editor, o añada `--ebnf`.
notation-late-comment = `{ $name }` se lee como terminal. Un comentario necesita su propia línea.
notation-second-arrow = Esta `{ $name }` se lee como terminal. Cada regla necesita su propia línea.
entry-malformed = Esta entrada de error se ignora. Necesita una tabla, una fila, un terminal, las acciones, dos puntos y el mensaje.
entry-version = Esta entrada de error es de una versión posterior de slanglab, y se ignora.
entry-unknown-symbol = `{ $name }` no es un símbolo de la gramática.
entry-unknown-action = `{ $name }` no es una acción. Las acciones son POP, PUSH, REPLACE, ADVANCE, RETAIN y EXIT.
entry-title = Entrada de error para la fila { $row } y el token { $column }
entry-message = Mensaje
entry-actions = Acciones
entry-help = `POP` saca el tope de la pila. `PUSH(R S)` apila símbolos, el último arriba, y `REPLACE(R S)` saca antes el tope. `ADVANCE` descarta el token, `RETAIN` lo conserva y `EXIT` termina el análisis. La entrada se guarda como comentario en la gramática.
entry-save = Guardar en la celda
entry-remove = Quitar
jflap-not-jflap = No es un archivo de JFLAP.
jflap-damaged = No es un archivo de JFLAP completo: su XML está dañado en la línea { $line }, columna { $column }.
jflap-version = Es un archivo de JFLAP 8. Solo se leen los de JFLAP 7.
jflap-type = Es un archivo de JFLAP de tipo `{ $name }`. Solo se leen `grammar`, `fa` y `re`.
jflap-not-context-free = La gramática no es libre de contexto: `{ $name }` está a la izquierda de una producción.
jflap-no-start = El autómata no tiene estado inicial.
jflap-no-state = Una transición nombra el estado `{ $name }`, que no está en el archivo.
jflap-is-automaton = Contiene un autómata o una expresión. Use `slanglab regex --file`.
jflap-is-grammar = Contiene una gramática. Use `slanglab grammar`.
input-unknown = El símbolo `{ $word }` de la entrada no es un terminal de la gramática.
input-too-long = La entrada supera el límite de { $limit } tokens.
input-long-string = El texto supera el límite de { $limit } caracteres.

## Checks, transformations and sets

grammar-nonterminals = No terminales
grammar-terminals = Terminales
grammar-in-all = La gramática es { $inside }.
grammar-in-some = La gramática es { $inside }. No es { $outside }.
grammar-in-none = La gramática no es { $outside }.
grammar-by-precedence = Las declaraciones de precedencia resuelven algunos conflictos, y aquí se tiene en cuenta. { $line }
grammar-no-sentences = El símbolo inicial no deriva ninguna cadena de terminales, así que el lenguaje es vacío.
grammar-long-sentences = Hasta la frase más corta es demasiado larga para mostrarla.
grammar-click-to-parse = Haga clic para analizarla.
check-mend = Transformar
check-unproductive = Improductivos: { $names } no { $count ->
    [one] deriva
   *[other] derivan
    } ninguna cadena de terminales.
check-unreachable = Inalcanzables: ninguna derivación desde el símbolo inicial contiene { $names }.
check-no-useless = Todos los no terminales son alcanzables y productivos.
check-cycle = Ciclo: { $name } se deriva a sí mismo sin nada más, por `{ $way }`.
check-repeat = La producción { $later } repite la producción { $earlier }.
check-no-cycles = No hay ciclos.
check-left-recursion = Recursión por la izquierda en { $name }: `{ $way }`.
check-indirect-recursion = Recursión indirecta por la izquierda en { $name }: `{ $way }`.
check-no-left-recursion = No hay recursión por la izquierda.
check-prefix = Prefijo común { $prefix } en `{ $productions }`.
check-no-prefixes = No hay dos alternativas con un prefijo común.
check-overlap = No son disjuntas por pares: `{ $one }` y `{ $other }` tienen { $shared } en su PRIMERO.
check-disjoint = Todas las reglas pasan la prueba de conjuntos disjuntos por pares.
transform-to-bnf = De EBNF a BNF
transform-useless = Símbolos inútiles
transform-recursion = Recursión izquierda
transform-factoring = Factorización izquierda
transform-to-bnf-how = Cada par de corchetes o llaves pasa a ser un no terminal nuevo: `[ α ]` da `A' → α | ε`, y `{"{"} α {"}"}` da `A' → α A' | ε`.
transform-already-bnf = La gramática ya está en BNF.
transform-useless-how = Primero se quitan las producciones con un símbolo improductivo, y luego las que ya no se alcanzan.
transform-recursion-how = `A → A α | β` pasa a ser `A → β A'` y `A' → α A' | ε`. Si la recursión es indirecta, antes se sustituye para que sea directa.
transform-factoring-how = La elección espera a que se lea el prefijo común: `A → α β | α γ` pasa a ser `A → α A'` y `A' → β | γ`.
transform-apply = Aplicar
transform-empty-language = El símbolo inicial { $name } no deriva ninguna cadena de terminales, así que no quedaría ninguna producción.
transform-too-large = El resultado sería demasiado grande. { $problem }
transform-unproductive-first = Antes se quitan los símbolos improductivos.
transform-yacc = Las reglas se reescriben sin su código C, y puede que la precedencia ya no resuelva sus conflictos.

## The parsers of a user's grammar

ll-spelt-out = Producciones
ll-numbers = Números
ll-pop = extraer
ll-scan = explorar
ll-sync = sinc
ll-start = La pila empieza con { $name } sobre la marca de fin. Su tope y el siguiente token eligen una celda de la tabla.
lr-shift-mark = d
lr-accept-mark = acep
lr-goto = ir_a
lr-start = La pila empieza con el estado 0. El estado del tope y el siguiente token eligen una celda de ACCIÓN.
lr-building = Se están construyendo los estados { $method }.
lr-numbers-only = Solo números
lr-with-items = Con elementos
lr-first-state = La gramática recibe un nuevo símbolo inicial, e I0 parte del elemento `{ $item }`.
lr-states-done = Hay { $count ->
    [one] { $count } estado
   *[other] { $count } estados
    }; los elementos que añade la cerradura van más adentro. { $classes }
lr-closure = Cerradura de { $state }: hay un punto delante de { $names }, lo que añade { $count ->
    [one] { $count } elemento
   *[other] { $count } elementos
    } con el punto al principio.
lr-closure-empty = Cerradura de { $state }: ningún punto está delante de un no terminal, así que no se añade nada.
lr-goto-new = ir_a({ $state }, { $symbol }): pasar el punto sobre { $symbol } da un conjunto de elementos nuevo, { $target }.
lr-goto-known = ir_a({ $state }, { $symbol }): pasar el punto sobre { $symbol } da { $target }, que ya se conocía.
move-match = concordar { $name }
move-shift = desplazar { $state }
move-reduce = reducir { $production }
move-accept = aceptar
move-fail = error
move-loop = bucle infinito
move-skip = saltar { $name }
move-pop = extraer { $name }
move-restart = reiniciar con { $name }
move-resume = dar { $name } por hallado
move-shift-error = desplazar error
move-why-expand = { $top } está en el tope y sigue { $token }, así que la tabla indica `{ $production }`. Su lado derecho reemplaza a { $top }.
move-why-match = El terminal { $top } del tope es el siguiente token: se extrae, y la entrada avanza.
move-why-shift = En el estado { $state }, con { $token } a continuación, se desplaza el token y el estado { $target } queda en el tope.
move-why-reduce = En el estado { $state }, con { $token } a continuación, se reduce el mango de `{ $production }`: { $count ->
    [one] sale { $count } símbolo
   *[other] salen { $count } símbolos
    }, e IR_A con { $head } da el estado { $target }.
move-why-fail = El análisis se detiene.
move-why-skip = Se salta el token { $token }.
move-why-pop = Se extrae { $top }, como si se hubiera hallado.
move-why-pop-state = El estado { $state } no tiene cómo seguir, así que se extrae.
move-why-restart = La pila se vació antes de tiempo, así que se apila otra vez { $name }.
move-why-resume = { $token } puede seguir a { $name }, que se da por hallado. El análisis sigue en el estado { $target }.
move-why-shift-error = El estado { $state } puede desplazar el token error, y pasa al estado { $target }.
move-why-entry = Su entrada indica `{ $actions }`.
move-with-error = Error: { $problem } — { $what }
move-with-conflict = Esta celda tiene un conflicto, y se toma la opción elegida. { $what }
move-unexpected = se encontró { $found }, pero se esperaba uno de { $expected }
move-error-at = En el token { $number }: { $problem }
move-no-errors = Sin errores.
move-accepted = La entrada se acepta, en { $moves ->
    [one] { $moves } movimiento
   *[other] { $moves } movimientos
    }.
move-recovered = La entrada es incorrecta. El parser llegó al final con { $errors ->
    [one] { $errors } error
   *[other] { $errors } errores
    }.
move-rejected = La entrada se rechaza. El parser se detuvo tras { $errors ->
    [one] { $errors } error
   *[other] { $errors } errores
    }.
move-looped = El parser volvió al mismo punto sin leer nada. Entraría en un bucle infinito, así que se detiene.
move-too-long = El análisis se detuvo tras { $moves } movimientos.
move-past-conflicts = { $what } Pasó por { $count ->
    [one] { $count } conflicto
   *[other] { $count } conflictos
    }, con la marca ⚠ en la traza.
descent-recovery = { $name }: { $how }
descent-empty = El siguiente token es { $token }, que no inicia ninguna alternativa de { $rule }, así que se toma la vacía.
descent-attempt = Se prueba la reparación { $number }, para ver hasta dónde llega el análisis con ella.
descent-repaired = Se elige la reparación que llega más lejos. El árbol marca con ⊕ lo que añade y con ✗ lo que descarta.
descent-too-deep = Un procedimiento está abierto más de { $limit } veces a la vez, así que el análisis se detiene.
generated-about = Un parser descendente recursivo. Lee tokens separados por espacios, e imprime una derivación por la izquierda.
generated-error = error de sintaxis en
generated-accepted = aceptada
conflict-none = La tabla { $method } no tiene conflictos: cada celda tiene a lo sumo una entrada.
conflict-not-ll = El descenso recursivo necesita una gramática LL(1). { $conflict }
conflict-see = Explicar
conflict-ll = Con { $token } a continuación, { $row } tiene más de una producción para elegir.
conflict-shift-reduce = Conflicto desplazar/reducir en { $row }, con { $token } a continuación.
conflict-reduce-reduce = Conflicto reducir/reducir en { $row }, con { $token } a continuación.
conflict-side = Opción { $number }: { $what }
conflict-chosen-side = Opción { $number } ✓: { $what }
conflict-by-first = `{ $item }` puede empezar con { $token }.
conflict-by-follow = `{ $item }` puede derivar ε, y { $token } puede seguirle.
conflict-shift = desplazar { $token }, por `{ $item }`.
conflict-accept = aceptar, por `{ $item }`.
conflict-reduce = reducir por `{ $item }`, { $why }.
conflict-any-token = lo que LR(0) hace con cualquier token
conflict-in-follow = porque { $token } está en SIGUIENTE({ $name })
conflict-in-lookahead = porque { $token } está entre sus símbolos de anticipación
conflict-take = Elegirla y analizar
conflict-input = Una entrada mínima que llega ahí: `{ $input }`
conflict-ambiguous = La gramática es ambigua: `{ $sentence }` tiene dos árboles.
conflict-method-too-weak = La gramática no es ambigua, porque otro método no tiene conflictos. { $method } no basta para ella.
conflict-no-ambiguity-found = Una búsqueda acotada no halló ninguna frase con dos árboles que se separen aquí. Eso no prueba que no exista.
conflict-left-recursive = { $name } es recursivo por la izquierda, y eso no se arregla con más anticipación.
conflict-common-prefix = Hay alternativas de { $name } con un prefijo común, que la factorización por la izquierda elimina.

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
