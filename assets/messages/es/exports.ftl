## Exports

listing-title = Listado de { $name }
listing-tm-title = Código TM de { $name }
export-has-errors = El programa tiene errores, así que no hay código que exportar.
export-not-for-tm = De un archivo TM solo se exportan el listado, los problemas, el código TM y el informe.
export-over-source = La exportación sobrescribiría su propio archivo fuente. Elija otro nombre.
export-no-such-format = No se exporta como `.{ $extension }`. Las extensiones son: { $extensions }. Para un PDF, imprima el HTML o compile el LaTeX.
export-add-format = `--format` escribe uno de esos formatos con cualquier nombre.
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
export-fragment = Como fragmento para \input
export-fragment-needs = Fragmento para \input. El preámbulo necesita:
export-comma = Coma
export-semicolon = Punto y coma
export-tab = Tabulador

## Slides

slides-title = Diapositivas
slides-source = Texto fuente
slides-step = Paso { $step }
slides-caption = { $step }: { $sentence }
slides-rows = { $title } · { $first }–{ $last } de { $count }
slides-some-columns = { $title } · algunas columnas
slides-from = Del paso
slides-to = al paso
slides-count = { $count ->
    [one] 1 diapositiva
   *[other] { $count } diapositivas
}, de un máximo de { $limit }
slides-too-many = Esos pasos superan el límite de { $limit } diapositivas.
slides-choose-steps = Elija algunos con `--steps`, del 0 al { $last }.
slides-no-such-steps = Esos pasos no existen. Van del 0 al { $last }.
slides-wrong-steps = `--steps` necesita un paso o un intervalo, como `7`, `3-20` o `40-`, y no `{ $value }`.
slides-no-steps = Esa página no tiene pasos con que hacer diapositivas.
slides-too-many-panels = Una diapositiva tiene un límite de { $limit } paneles.
slides-no-such-panel = En esos pasos la página no tiene el panel `{ $name }`. Sus paneles son: { $names }.
