## A move of a table-driven parser is what it does and why

why-move = { $act }, porque { $why }.
why-error = Error: { $why }. { $what }
why-then-goto = { $what } Luego, { $goto }.
why-goto = IR_A({ $from }, { $name }) = { $target }
move-do-expand = Se expande { $top } por `{ $production }`
move-do-match = Se concuerda { $token } y la entrada avanza
move-do-shift = Se desplaza { $token } y se va al estado { $target }
move-do-reduce = Se reduce el mango `{ $handle }` a { $head }
move-do-accept = El análisis termina
move-do-stop = El análisis se detiene
move-do-skip = Se salta { $token }
move-do-pop = Se extrae { $top }
move-do-pop-state = Se extrae el estado { $state }
move-do-restart = Se apila otra vez { $name }
move-do-resume = Se da { $name } por hallado
move-do-shift-error = Se desplaza `error` y se va al estado { $target }
move-do-entry = Se hace `{ $actions }`
why-your-side = usted eligió esta opción
why-earlier-wins = por omisión gana la producción anterior
why-no-recovery = no se eligió ninguna recuperación
why-no-entry = usted no escribió una entrada para este caso
why-input-ended = la entrada terminó y no queda nada que saltar

## LL(1)

why-begins = su lado derecho empieza con { $token }, el siguiente token
why-in-first = el siguiente token, { $token }, está en PRIMERO({ $body }) = { $set }
why-nullable = su lado derecho es anulable y el siguiente token, { $token }, está en SIGUIENTE({ $top }) = { $set }
why-ll-conflict = está en conflicto con `{ $other }` ante { $token }, y { $side }
why-matches = el terminal del tope de la pila es el siguiente token
why-all-read = solo queda `$`, en la pila y en la entrada
why-unpredicted = ninguna producción de { $top } tiene { $token } en su Predict; tienen { $set }
why-mismatch = la pila tiene { $top } en el tope, pero sigue { $token }
why-input-left = en la pila solo queda `$`, pero falta leer { $token }
why-restart = lo que queda puede ser otra frase
why-stack-empty = en la pila no queda nada con qué concordarlo
why-neither-set = no puede iniciar { $top } ni está en SIGUIENTE({ $top }) = { $set }
why-lone-start = extraer { $top } vaciaría la pila con entrada aún por leer
why-no-fresh-start = el análisis vuelve a empezar, y { $token } no puede iniciar { $top }
why-missing = un terminal que no llega se da por omitido antes de { $token }
why-follows = { $token } está en SIGUIENTE({ $top }) = { $set }, así que se puede seguir tras él
why-ll-entry = esa es su entrada para { $top } en el tope y { $token } a continuación

## LR

why-holds = el estado { $state } tiene `{ $item }`
why-shifts = el estado { $state } tiene `{ $item }`, con el punto delante de { $token }
why-accepts = el estado { $state } tiene `{ $item }` y sigue { $token }
why-any-token = el estado { $state } tiene `{ $item }`, y LR(0) reduce un elemento completo siga lo que siga
why-in-follow = el estado { $state } tiene `{ $item }` y { $token } está en SIGUIENTE({ $head })
why-merged-lookahead = el estado { $state } tiene `{ $item }` con la anticipación { $token }, que LALR toma de los estados LR(1) que fusiona
why-own-lookahead = el estado { $state } tiene `{ $item }` y { $token } está en su anticipación: puede seguirlo con esta misma pila
why-default = el estado { $state } no tiene acción para { $token }, y por omisión toma su reducción más frecuente, `{ $item }`
why-lr-conflict = `{ $item }` está en conflicto con `{ $other }` en el estado { $state } ante { $token }, y { $side }
why-shift-wins = por omisión gana desplazar
why-precedence = el estado { $state } tiene `{ $item }` y también `{ $other }`, y { $ruling }
why-token-higher = el { $token } que sigue tiene más precedencia que { $own }
why-production-higher = { $own } tiene más precedencia que el { $token } que sigue
why-left = { $own } y el { $token } que sigue comparten una precedencia `%left`
why-right = { $own } y el { $token } que sigue comparten una precedencia `%right`
why-nonassoc = { $own } y el { $token } que sigue comparten una precedencia `%nonassoc`
why-settled-row = † La precedencia eligió entre desplazar y reducir.
why-settled-cell = { $before }
    Bajo { $token }: { $ruling }.
why-no-action = ningún elemento del estado { $state } desplaza { $token } ni reduce ante él; espera { $set }
why-no-goto = no tiene IR_A con un no terminal que el modo pánico pueda usar
why-nothing-fits = ningún token por leer encaja tras un IR_A suyo que el modo pánico pueda usar
why-fits-no-goto = no encaja tras ningún IR_A del estado { $state } que el modo pánico pueda usar
why-failed-twice = el análisis ya siguió desde él una vez, y volvió a fallar en él
why-resume = { $goto }, y el estado { $target } tiene una acción para { $token }
why-no-way-on = el modo pánico no halla en la pila un IR_A tras el que encaje un token por leer
why-cannot-shift-error = no puede desplazar `error`
why-not-after-error = el estado { $state } no tiene acción para él, y no se ha desplazado ningún token desde `error`
why-none-shifts-error = ningún estado de la pila puede desplazar `error`
why-no-error-token = la gramática no tiene el token `error`
why-lr-entry = esa es su entrada para el estado { $state } con { $token } a continuación
why-entry-has-no-goto = su entrada apila un no terminal donde no hay IR_A para él
why-made-up-token = una entrada inventó este token, y las entradas solo valen para los del texto

## Closure and goto

lr-closure = Cerradura de { $state }: `{ $item }` tiene el punto delante de { $name }, así que se añaden las producciones de { $name }.
lr-closure-lookaheads = { $what } Ese elemento les da la anticipación { $set }, que ahí sigue a { $name }.
lr-closure-more = { $what } Otros puntos traen las de { $names }.
lr-closure-empty = Cerradura de { $state }: ningún punto está delante de un no terminal, así que no se añade nada.
lr-closure-barren = Cerradura de { $state }: ningún token puede seguir a { $name } en `{ $item }`, así que no hay anticipación con que añadir sus producciones.
lr-goto-moves = ir_a({ $state }, { $symbol }) pasa el punto sobre { $symbol } en `{ $item }`{ $others ->
    [0] {""}
    [one] {" "}y en otro elemento
   *[other] {" "}y en otros { $others } elementos
    }. { $outcome }
lr-goto-new = Ningún estado tiene aún ese núcleo, así que es uno nuevo, { $target }.
lr-goto-twin = { $twin } tiene ese núcleo con otra anticipación, así que LR(1) crea un estado nuevo, { $target }.
lr-goto-known = { $target } ya tiene ese núcleo, así que no se añade ningún estado.
lr-goto-merged = { $target } ya tiene ese núcleo, así que LALR(1) le une la anticipación.

## Automata

why-piece-empty = La cadena vacía se reconoce sin leer nada.
why-piece-characters = Reconoce un carácter, y una arista lee justo uno.
why-piece-nothing = No reconoce ninguna cadena, así que no debe haber paso.
why-piece-sequence = Las partes se leen una tras otra, así que no hace falta otra arista.
why-piece-union = Vale cualquiera de los dos lados, así que cada uno tiene su camino.
why-piece-star = La primera permite repetirlo, y la segunda que no aparezca.
why-piece-plus = Eso permite repetirlo, y ninguna lo salta, porque debe aparecer una vez.
why-piece-optional = Puede omitirse, pero no repetirse, así que ninguna regresa.
why-piece-complement = Así acepta justo lo que aquel rechaza.
why-piece-rule = Cualquier regla puede dar el siguiente token, así que se prueban todas a la vez.
why-first-subset = El AFN puede estar en cualquiera de ellos antes de leer nada.
why-subset = En { $from }, las aristas con `{ $symbol }` van de { $movers } a { $moved }. { $outcome }
why-subset-known = Su cerradura-ε es { $closure }, que ya es el estado { $to }, así que no se añade ninguno.
why-subset-new = Su cerradura-ε es { $closure }, que aún no es un estado, así que es uno nuevo, { $to }.
why-subset-accepts = Su cerradura-ε, { $closure }, es un estado nuevo, { $to }. Acepta, porque { $accepting } acepta.
why-first-groups = A los estados que difieren en eso ya los distingue la cadena vacía.
why-split = { $members } sale de { $old } y forma { $new }, porque `{ $symbol }` los distingue: { $one }, pero { $other }.
why-goes-to = { $state } va a { $to }, de { $group }
why-goes-nowhere = { $state } no va a ningún grupo
why-last-groups = Con cada carácter, todos los estados de un grupo van al mismo grupo.
why-no-edge = { $state } no tiene arista con `{ $character }`
why-text-ends = El texto termina en el estado { $state }
why-last-accepting = { $state } fue el último estado que aceptó
