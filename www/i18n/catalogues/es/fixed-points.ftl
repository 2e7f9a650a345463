## Fixed points

table-one-title = Puntos fijos: círculos cuyo asiento final es el <i>n</i>
table-one-lead = J<sub><i>k</i></sub>(<i>n</i>) es el asiento final de un círculo de <i>n</i>, y <i>n</i> es un punto fijo si J<sub><i>k</i></sub>(<i>n</i>) = <i>n</i>. Un artículo de Bello-Cruz y Quintero-Contreras (2024) recoge los primeros en su tabla 1, que tu navegador acaba de recalcular. Elige un número para verlo en la gráfica.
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
list-lead = Al crecer <i>n</i>, el asiento final sube y vuelve a caer. Cada subida empieza en un punto extremo bajo y termina en uno alto, que puede ser un punto fijo.
list-index = Índice
list-no-extremal-points = Con k = 1 no hay puntos extremos.
growth-value = El punto número { $count } es { $n }.
growth-length = El punto número { $count } tiene { $digits } cifras.
growth-scale = La escala es logarítmica, así que crecer siempre en la misma proporción se ve como una recta.
growth-predicted-fixed = Previsto, (<i>k</i>/<i>q</i>)<sup><i>q</i></sup>
growth-predicted-extremal = Previsto, <i>k</i>/<i>q</i>
growth-measured = Medido
growth-why-fixed = Son los factores de un punto al siguiente, con <i>q</i> = <i>k</i> − 1. La previsión supone que una de cada <i>q</i> subidas termina en un punto fijo: es una heurística, no un teorema. Tiende a <i>e</i> al crecer <i>k</i>. El factor medido es el promedio del primer punto al último.
growth-why-extremal = Son los factores de un punto al siguiente, con <i>q</i> = <i>k</i> − 1. El crecimiento es regular desde el punto número <i>k</i>, así que el factor medido es el promedio desde ahí hasta el último.
picture-for-k = k = { $k }
picture-predicted-slope = pendiente prevista
growth-refused = La gráfica del crecimiento necesita menos términos.
b-file-too-long =
    La OEIS admite hasta { $most } cifras por línea; para que acepte el b-file, pide { $fitting ->
        [one] 1 término
       *[other] { $fitting } términos
    }.
recurrence-title = Más allá del artículo: de un punto fijo al siguiente, para <i>k</i> = { $k }
recurrence-lead = El artículo termina preguntando cómo pasar directamente de un punto fijo al siguiente. Sus autores hallaron una manera para <i>k</i> = 3 (<cite>Integers</cite> 24 (2024), A115) y una iteración para <i>k</i> = 4 (prepublicación, arXiv:2607.01270). Estos pasos llevan su idea a cualquier <i>k</i>.
recurrence-range = Los pasos se calculan para k de 2 a { $most }. Con k = 1, todo n es un punto fijo.
recurrence-back = Atrás
recurrence-on = Punto fijo siguiente
recurrence =
    .aria-label = Las subidas entre dos puntos fijos; los pasos numerados las calculan
recurrence-start = Empieza en el punto fijo <i>a</i> = { $point }. Sean <i>q</i> = <i>k</i> − 1 = { $q } y <i>D</i> = <i>k</i><i>a</i> + 2 = { $first }.
recurrence-divide = Divide <i>D</i> − 1 entre <i>q</i>. La siguiente subida termina en el cociente, <i>n</i>, y a su asiento final le falta el resto, <i>g</i>, para llegar a <i>n</i>.
recurrence-run = Mientras <i>g</i> no sea 0, redondea <i>D</i> hacia arriba a un múltiplo de <i>q</i> y extrae todos los factores <i>q</i>: <i>D</i> + <i>r</i> = <i>q</i><sup><i>m</i></sup> · <i>u</i>. Entonces a <i>m</i> subidas seguidas les falta <i>g</i>. Sigue con <i>D</i> = <i>k</i><sup><i>m</i></sup> · <i>u</i> − <i>r</i>.
recurrence-run-sum = <i>D</i> + <i>r</i> = <i>q</i><sup><i>m</i></sup> · <i>u</i>
recurrence-run-short = <i>g</i>
recurrence-run-ends = Cimas en <i>n</i>
recurrence-left-out =
    … { $count ->
        [one] 1 fila más
       *[other] { $count } filas más
    } …
recurrence-no-end = Un guion marca un <i>D</i> con el mismo cociente que el anterior. No termina ninguna subida, y solo ocurre mientras <i>n</i> es menor que <i>k</i>.
recurrence-next = Con <i>D</i> = { $last }, <i>g</i> es 0. El siguiente punto fijo es ({ $last } − 1) / { $q } = <fixed>{ $next }</fixed>.
recurrence-three-title = Para <i>k</i> = 3, la fórmula de los autores
recurrence-three =
    Aquí a una subida solo le puede faltar 1, así que los pasos se reúnen en una fórmula. Si 2 divide a 3<i>a</i> + 2 exactamente <i>m</i> veces, el siguiente punto fijo es (3<sup><i>m</i></sup> · (3<i>a</i> + 2) − 2<sup><i>m</i></sup>) / 2<sup><i>m</i> + 1</sup>:
    (3<sup>{ $m }</sup> · { $sum } − 2<sup>{ $m }</sup>) / 2<sup>{ $above }</sup> = { $next }.
recurrence-base-title = En base 3/2, solo se añaden cifras
recurrence-base = Escribe <i>N</i> de derecha a izquierda: toma la cifra <i>d</i> = 2<i>N</i> mod 3 y sigue con (2<i>N</i> − <i>d</i>)/3. Entonces cada punto fijo repite las cifras del anterior y añade las marcadas (<cite>Integers</cite> 26 (2026), A54).
recurrence-digits = En base 3/2
recurrence-open-title = Lo que sigue abierto
recurrence-open = Una recurrencia en forma cerrada para <i>k</i> ≥ 4. Los pasos de arriba, como los de los autores para <i>k</i> = 4, son solo una iteración, y para <i>k</i> ≥ 5 no encontramos nada publicado. Incluso para <i>k</i> = 3, la recurrencia va de punto en punto: no es una fórmula para el <i>i</i>-ésimo punto, como sí lo es 2<sup><i>i</i></sup> − 1 para <i>k</i> = 2.
