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
