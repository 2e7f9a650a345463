## Figures for print

export-figure = For print…
print-plot = Plot for print…
print-title = A figure for print
print-close = Close
print-sizes =
    .aria-label = Size
print-half = Half width
print-full = Full width
print-slide = Slide
print-width =
    .aria-label = Width in millimetres
print-height =
    .aria-label = Height in millimetres
print-unit = mm
print-preview =
    .aria-label = The figure as it will be saved
print-svg = Save SVG
print-png = Save PNG
print-flag = Mark my <i>n</i>
export-latex = Download LaTeX
print-english = Label it in English
