## Fixed points

table-one-title = Tabla 1: círculos cuyo asiento final es el <i>n</i>
table-one-lead = Estos son los puntos fijos, J<sub><i>k</i></sub>(<i>n</i>) = <i>n</i>, calculados en tu navegador. Elige uno para verlo en la gráfica.
rows-label = Filas
columns-label = Más valores de <i>k</i>
series =
    .aria-label = Tipo de punto
series-fixed = Puntos fijos
series-high = Puntos extremos altos
series-low = Puntos extremos bajos
index-label = Índice inicial
list-earlier = Anteriores
list-later = Siguientes
growth-title = A qué ritmo crecen
growth =
    .aria-label = El tamaño de cada punto en función de su índice
terms-label = Términos
export-points = Descargar CSV
export-b-file = Descargar b-file OEIS
oeis-links = En la OEIS, los puntos fijos de J<sub>2</sub> son la sucesión { $two }, y los de J<sub>3</sub>, la { $three }.
table-one-point = Punto
table-one-row = { ORDINAL($row) }
table-one-refused = La tabla 1 no puede tener tantas filas con un k tan grande.
list-title = Puntos de J<sub>{ $k }</sub>
list-index = Índice
list-no-extremal-points = Con k = 1 no hay puntos extremos.
growth-value = El punto número { $count } es { $n }.
growth-length = El punto número { $count } tiene { $digits } cifras.
growth-scale = La escala es logarítmica, así que crecer siempre en la misma proporción se ve como una recta, igual que con 2ⁱ − 1, los puntos fijos de J₂.
growth-refused = La gráfica del crecimiento necesita menos términos.
b-file-too-long =
    La OEIS admite hasta { $most } cifras por línea; para que acepte el b-file, pide { $fitting ->
        [one] 1 término
       *[other] { $fitting } términos
    }.
recurrence-title = Más allá del artículo: de un punto fijo al siguiente, para <i>k</i> = 3
recurrence-lead = El artículo termina preguntando cómo pasar directamente de un punto fijo al siguiente. Sus autores hallaron una manera para <i>k</i> = 3 (<cite>Integers</cite> 24 (2024), A115).
recurrence-back = Atrás
recurrence-on = Punto fijo siguiente
recurrence =
    .aria-label = Las subidas entre dos puntos fijos; la lista de abajo las calcula
recurrence-start = Empieza en el punto fijo <i>a</i> = { $point }.
recurrence-power = Cuenta los factores 2 de 3<i>a</i> + 2 = { $sum } = 2<sup>{ $m }</sup> · { $odd }. Así, <i>m</i> = { $m }.
recurrence-misses =
    { $m ->
        [0] Por tanto, ninguna subida falla por poco: ya la siguiente termina en la recta.
        [one] Exactamente <i>m</i> subidas fallan por poco: terminan una unidad por debajo, en <i>J</i> = <i>n</i> − 1. Aquí es la que termina en <i>n</i> = { $misses }.
       *[other] Exactamente <i>m</i> subidas fallan por poco: terminan una unidad por debajo, en <i>J</i> = <i>n</i> − 1. Aquí terminan en <i>n</i> = { $misses }.
    }
recurrence-next =
    El siguiente punto fijo es (3<sup><i>m</i></sup> · (3<i>a</i> + 2) − 2<sup><i>m</i></sup>) / 2<sup><i>m</i> + 1</sup>:
    (3<sup>{ $m }</sup> · { $sum } − 2<sup>{ $m }</sup>) / 2<sup>{ $above }</sup> = <b>{ $next }</b>.
recurrence-base-title = En base 3/2, solo se añaden cifras
recurrence-base = Escribe <i>N</i> de derecha a izquierda: toma la cifra <i>d</i> = 2<i>N</i> mod 3 y sigue con (2<i>N</i> − <i>d</i>)/3. Entonces cada punto fijo repite las cifras del anterior y añade las marcadas (<cite>Integers</cite> 26 (2026), A54).
recurrence-digits = En base 3/2
recurrence-open-title = Lo que sigue abierto
recurrence-open = Una recurrencia así para <i>k</i> ≥ 4. Para <i>k</i> = 4, una prepublicación (arXiv:2607.01270) da una iteración, pero no una fórmula cerrada, y para <i>k</i> ≥ 5 no encontramos nada. Incluso para <i>k</i> = 3, la recurrencia va de punto en punto: no es una fórmula para el <i>i</i>-ésimo punto, como sí lo es 2<sup><i>i</i></sup> − 1 para <i>k</i> = 2.
