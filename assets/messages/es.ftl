## Words that other messages are made of

word-or = o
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
cause-not-found = no existe el archivo o la carpeta
cause-no-permission = no hay permiso, o el archivo o su carpeta es de solo lectura
cause-disk-full = el disco está lleno
cause-is-folder = ese nombre es de una carpeta

## Lexical errors

scan-underscore = `{ $name }` lleva un guion bajo. Un nombre solo tiene letras y dígitos.
scan-name-too-long = Este nombre tiene { $length } caracteres y el límite es { $limit }.
scan-accented-name = `{ $name }` lleva una letra con tilde, que otros compiladores de SLANG podrían rechazar.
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
    [one] en { { $name } }, línea { { $line } }
   *[other] en { { $name } }, línea { { $line } } ({ $count } llamadas)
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
status-blocked = detenida por errores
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
action-gen-unary = aplica NEG, ABS o COS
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
export-not-for-tm = De un archivo TM solo se exportan el listado y el código TM.
export-over-source = La exportación sobrescribiría su propio archivo fuente. Elija otro nombre.
export-no-such-format = No hay exportación en formato `.{ $extension }`. Añada `--format text` para escribir texto con ese nombre.
export-trace-limit = La traza solo se escribe para un archivo dentro del límite de { $limit } MiB.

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
cli-try-help = Los comandos son `run`, `check`, `export` y `tm`, y `slanglab --help` los describe.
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

## The window

window-no-display = No hay pantalla donde abrir la ventana. Sin ella, use `slanglab run`, `slanglab check` o `slanglab export`.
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
menu-export-part = Exportar una parte
menu-light = Claro
menu-dark = Oscuro
menu-system-theme = Como el sistema
menu-own-language = Español
menu-clear-breakpoints = Quitar los puntos de parada
command-new = Nuevo
command-open = Abrir…
command-save = Guardar
command-save-as = Guardar como…
command-export = Exportar listado…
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
recovery-none = Se detiene en el primer error
recovery-classic = Informa cada desajuste y salta poco
recovery-panic = Salta hasta un token de sincronización
recovery-acepta = Descarta lo que no está en el conjunto ACEPTA
recovery-repair = Hace el menor cambio que permite seguir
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
picker-open = Abrir
picker-export = Exportar
picker-refresh = Actualizar
picker-parent = Carpeta superior
picker-file = Archivo:
picker-hidden = Mostrar archivos ocultos
picker-programs = Programas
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
help-pages-text = Ctrl+1 abre la vista general, y Ctrl+2 en adelante las fases en orden.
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
