## Algorithms

race-title = Cuatro caminos al mismo asiento
race-lead = Un artículo de Bello-Cruz y Quintero-Contreras (2024) enfrenta tres algoritmos conocidos a uno nuevo, Extremal. Cada uno avanza desde un círculo pequeño hasta el tuyo, y los <count>arcos</count> muestran los círculos que visita.
hop-back =
    .aria-label = Un paso atrás
    .title = Un paso atrás
hop-next =
    .aria-label = Paso siguiente
    .title = Paso siguiente
hop-slider =
    .aria-label = Paso, control deslizante
hop-label = Paso
hop =
    .placeholder = fin
experiment-title = El experimento del artículo, en tu navegador
experiment-lead = El artículo mide sus cuatro algoritmos en muchos círculos grandes. Mídelos en este dispositivo: una muestra tarda segundos, y la malla completa de problemas del artículo, varios minutos.
experiment-method-title = Cómo se mide
experiment-method = Cada método resuelve <i>n</i> = 50.000, 50.100, …, 100.000 para <i>k</i> = 50, 60, …, 1000. La muestra tiene 420 de estos problemas. Cada tiempo es la media de un lote de llamadas, el mejor de dos o más lotes, así que no importa que el reloj sea poco preciso.
experiment-count = La malla tiene 501 valores de <i>n</i> y 96 de <i>k</i>, lo que da 48.096 problemas. El artículo describe esta malla, pero cuenta 452.500; aquí seguimos la malla.
experiment-as-published = Los cuatro métodos del artículo quedan en el mismo orden que en su tabla 2.
experiment-not-as-published = Tu clasificación difiere de la del artículo, que es: { $methods }. El artículo midió los programas en Julia de sus autores en un iMac; esta página mide sus propias versiones, en WebAssembly y en tu dispositivo. La clasificación depende del programa y de la máquina, además del método.
ours-label = Añadir el método de este sitio
export-times-csv = Descargar los tiempos en CSV
times-exported = Microsegundos por llamada, en { $problems } problemas
run-sample = Muestra rápida
run-full = Malla completa
profile-all =
    .aria-label = Perfiles de rendimiento de todos los métodos
profile-all-caption = Todos los métodos, como en la figura 2a del artículo. Cuanto más arriba y a la izquierda, más rápido.
profile-pair =
    .aria-label = Perfiles de rendimiento de Extremal y Uchiyama
profile-pair-caption = Extremal frente a Uchiyama, como en su figura 2b.
race-n-too-large = Se puede ir paso a paso hasta n = 10^18.
race-k-too-large = Las imágenes llegan hasta k = { $most }.
race-k-is-one = Con k = 1 el asiento final es el n, así que ningún algoritmo necesita dar pasos.
race-standard-rules = Los algoritmos siguen las reglas estándar, no tus reglas propias.
race-idea-euler = Añade personas de una en una.
race-idea-knuth = Hace crecer un solo número.
race-idea-uchiyama = Salta por las cimas de las subidas.
race-idea-extremal = Calcula cada cima con la anterior.
race-working = Ver el cálculo
race-letters-euler = <i>N</i> es tu círculo, <i>n</i> el alcanzado hasta ahora y <i>J</i> su asiento final.
race-letters-knuth = <i>N</i> es tu círculo y <i>q</i> = <i>k</i> − 1.
race-letters-uchiyama = <i>N</i> es tu círculo y <i>q</i> = <i>k</i> − 1. Cada <i>n</i> es un punto alto, la cima de una subida, y <i>c</i> es el asiento final del círculo siguiente, <i>J</i>(<i>n</i> + 1).
race-letters-extremal = <i>N</i> es tu círculo y <i>q</i> = <i>k</i> − 1. Salta entre puntos altos, las cimas de las subidas. Cada fila tiene el círculo <i>n</i>, su asiento final <i>J</i>, y los <i>r</i> y <i>c</i> usados para llegar a él.
race-first-high-back = Los pasos de Euler se detienen en 2k − 2 = { $n }. Su asiento, { $seat }, es menor que k, así que es un punto bajo, y el primer punto alto está justo antes, en { $high }.
race-first-high-here = Los pasos de Euler se detienen en 2k − 2 = { $n }. Su asiento, { $seat }, no es menor que k, así que es el primer punto alto.
listing-euler-start = Empieza con <i>n</i> = 1 y <i>J</i> = 1.
listing-euler-loop =
    Hasta que <i>n</i> = <i>N</i>:
    <i>n</i> ← <i>n</i> + 1
    <i>J</i> ← <i>J</i> + <i>k</i>, reducido a 1…<i>n</i>
listing-euler-end = El asiento es <i>J</i>.
listing-knuth-start = Empieza con <i>D</i> = 1.
listing-knuth-loop =
    Mientras <i>D</i> ≤ <i>q</i> · <i>N</i>:
    <i>D</i> ← ⌈<i>k</i> · <i>D</i> / <i>q</i>⌉
listing-knuth-end = El asiento es <i>k</i> · <i>N</i> + 1 − <i>D</i>.
listing-uchiyama-start = Empieza con <i>n</i> = 1 y <i>c</i> = <i>J</i>(2).
listing-uchiyama-loop =
    Hasta que <i>n</i> ≥ <i>N</i>:
    <i>t</i> ← <i>k</i>(<i>n</i> + 1) − <i>c</i>
    <i>n</i> ← ⌊<i>t</i> / <i>q</i>⌋
    <i>c</i> ← <i>q</i>(<i>n</i> + 1) − <i>t</i>, reducido a 1…<i>n</i> + 1
listing-uchiyama-end =
    Con la penúltima fila:
    el asiento es <i>c</i> + <i>k</i>(<i>N</i> − <i>n</i> − 1).
listing-extremal-warm-up = Da pasos de Euler hasta <i>n</i> = 2<i>k</i> − 2, o solo hasta <i>N</i> si <i>N</i> < 2<i>k</i> − 3.
listing-extremal-first-high =
    Si <i>J</i> < <i>k</i>, retrocede a un punto alto:
    <i>n</i> ← <i>n</i> − 1, <i>J</i> ← <i>J</i> + <i>k</i> − 2.
listing-extremal-loop =
    Hasta que <i>n</i> ≥ <i>N</i>, con <i>g</i> = <i>n</i> − <i>J</i>:
    <i>r</i> ← <i>n</i> mod <i>q</i>
    <i>c</i> ← 1 si <i>r</i> < <i>k</i> − 2 − <i>g</i>; si no, 0
    <i>J</i> ← <i>q</i> − <i>g</i> + <i>k</i>⌊(<i>n</i> + <i>g</i> − <i>k</i> + 2) / <i>q</i>⌋
    <i>n</i> ← (<i>k</i>(<i>n</i> + 1) − <i>r</i> − 1) / <i>q</i> − <i>c</i>
listing-extremal-end = Baja: el asiento es <i>J</i> − <i>k</i>(<i>n</i> − <i>N</i>).
race-sum-euler = { $last }
race-sum-knuth = { $k } · { $n } + 1 − { $d } = { $last }
race-sum-uchiyama = { $c } + { $k } · ({ $n } − { $high } − 1) = { $last }
race-sum-extremal = { $seat } − { $k } · ({ $high } − { $n }) = { $last }
race-sum = Así, el asiento es { $sum }.
race-picture = Los saltos de { $name } en la gráfica; su cálculo los enumera
race-step = Paso
race-progress = Paso { $step } de { $steps }.
race-end =
    Asiento <last>{ $seat }</last>, en <b>{ $steps ->
        [one] 1 paso
       *[other] { $steps } pasos
    }</b>.
hull-title = Más allá del artículo: muchos pasos de una vez
hull =
    .aria-label = Una curva con una retícula de puntos encima, y un camino por el borde de esos puntos
hull-idea = El algoritmo de Knuth visita, en cada columna, el punto más bajo de la retícula sobre una curva. Un hilo tensado bajo esos puntos marca su <count>envolvente convexa</count>. Una sola fórmula suma todos los pasos de un tramo recto, así que basta visitar los puntos que toca el hilo.
hull-progress = Saltos por la envolvente: { $moves }. Pasos de Knuth que cubren: { $steps }.
hull-counts = Pasos para hallar el asiento final
hull-name = Envolvente
hull-yours = Tus <i>n</i> y <i>k</i>
hull-large = <i>n</i> = <i>k</i> = 10⁶
hull-credit = Necesita unos 6∛(<i>n</i><i>k</i>) saltos mientras <i>n</i> es menor que <i>k</i>², y no gana nada con <i>k</i> pequeño. El método es nuestro; no encontramos ninguna publicación anterior.
picture-knuth-steps = paso, con k = { $k }
picture-height = D / (k − 1)
picture-knuth-visits = pasos de Knuth
picture-hull-visits = saltos por la envolvente
experiment-ranking = Del más rápido al más lento, por tiempo medio: { $methods }.
experiment-check =
    { $differing ->
        [0] Los { $ours ->
            [yes] cinco
           *[no] cuatro
        } dieron la misma respuesta en cada uno de los { $problems } problemas.
       *[other] Las respuestas difieren en { $differing } de los problemas, por primera vez con n = { $n }, k = { $k }.
    }
times-method = Método
times-min = mín.
times-mean = media
times-max = máx.
times-deviation = desv.
times-measured = Tu navegador, en microsegundos
times-published = Tabla 2 del artículo (Julia en un iMac), en microsegundos
