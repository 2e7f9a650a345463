## Figures for print

export-figure = À imprimer…
print-plot = Graphique à imprimer…
print-title = Une figure à imprimer
print-close = Fermer
print-sizes =
    .aria-label = Taille
print-half = Demi-largeur
print-full = Pleine largeur
print-slide = Diapo
print-width =
    .aria-label = Largeur en millimètres
print-height =
    .aria-label = Hauteur en millimètres
print-unit = mm
print-preview =
    .aria-label = La figure telle qu’elle sera enregistrée
print-svg = Export SVG
print-png = Export PNG
print-flag = Marquer mon <i>n</i>
export-latex = Export LaTeX
print-english = Légendes en anglais
