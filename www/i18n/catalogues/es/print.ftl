## Figures for print

export-figure = Para imprimir…
print-plot = Gráfica impresa…
print-title = Una figura para imprimir
print-close = Cerrar
print-sizes =
    .aria-label = Tamaño
print-half = Medio ancho
print-full = Ancho total
print-slide = Diapositiva
print-width =
    .aria-label = Ancho en milímetros
print-height =
    .aria-label = Alto en milímetros
print-unit = mm
print-preview =
    .aria-label = La figura tal como se guardará
print-svg = Guardar SVG
print-png = Guardar PNG
print-flag = Marcar mi <i>n</i>
export-latex = Descargar LaTeX
print-english = Rotularla en inglés
