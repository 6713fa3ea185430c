## Exports

listing-title = Listing of { $name }
listing-tm-title = TM code for { $name }
export-has-errors = The program has errors, so there is no code to export.
export-not-for-tm = A TM file has only a listing, problems, TM code and a report to export.
export-over-source = The export would overwrite its own source. Choose another name.
export-no-such-format = There is no export as `.{ $extension }`. The extensions are: { $extensions }. For a PDF, print the HTML or compile the LaTeX.
export-add-format = `--format` writes one of them under any name.
export-trace-limit = A trace is written only for a file within the limit of { $limit } MiB.
export-unsuited = This cannot be written as `{ $format }`. Its formats are: { $formats }.
export-too-big-to-draw = It is past the limit for a picture. DOT and the text formats can hold it.
export-title = Export: { $name }
export-text = Text
export-preview = Preview
export-whole-page = All these panels
export-save = Save to a file…
export-copy = Copy
export-copied = Copied to the clipboard.
export-too-long-to-copy = It is too long for the clipboard. Save it to a file.
export-nothing = This page has nothing to export.
export-panel-too-big = This panel holds too much to export from here. The command line writes it at any length: see `slanglab --help`.
export-not-optimised = The optimiser is off, so it has changed nothing. `-O` switches it on.
export-fragment = As a fragment to \input
export-fragment-needs = A fragment to \input. The preamble needs:
export-comma = Comma
export-semicolon = Semicolon
export-tab = Tab

## Slides

slides-title = Slides
slides-source = Source text
slides-step = Step { $step }
slides-caption = { $step }: { $sentence }
slides-rows = { $title } · { $first }–{ $last } of { $count }
slides-some-columns = { $title } · some columns
slides-from = From step
slides-to = to step
slides-count = { $count ->
    [one] 1 frame
   *[other] { $count } frames
}, of at most { $limit }
slides-too-many = Those steps are past the limit of { $limit } frames.
slides-choose-steps = Choose some with `--steps`, from 0 to { $last }.
slides-no-such-steps = There are no such steps. They go from 0 to { $last }.
slides-wrong-steps = `--steps` needs a step or a range, such as `7`, `3-20` or `40-`, not `{ $value }`.
slides-no-steps = That page has no steps to make slides of.
slides-too-many-panels = A slide has a limit of { $limit } panels.
slides-no-such-panel = At those steps the page has no panel `{ $name }`. Its panels are: { $names }.
