## Theory: the proofs. The first two are for a reader of twelve.

proofs =
    .aria-label = Demostraciones
proof =
    .aria-label = La imagen de la demostración. La barra espaciadora la inicia y la pausa; las flechas la mueven paso a paso.
    .aria-roledescription = imagen
proof-title-step = Una persona más
proof-title-climb = Por qué suben los puntos
proof-title-hop = Saltarse las subidas
proof-title-laps = Contar vuelta a vuelta
proof-title-binary = El círculo a la mitad
proof-title-halve = Círculos pares e impares
proof-back = Atrás
proof-next = Seguir
proof-onward = Otra prueba
proof-standard-rules = La imagen sigue las reglas estándar, no tus reglas propias.
caveat-too-many = Tu círculo es demasiado grande para dibujarlo, así que aquí hay { $n } personas. El cálculo con tus números está abajo.
caveat-too-few = Con una sola persona no hay juego que ver, así que aquí hay { $n }.
caveat-count-too-large = Tu cuenta es demasiado larga para dibujarla, así que aquí se cuenta hasta { $k }.
caveat-count-of-one = Una cuenta de 1 da una sola subida sin fin, así que aquí se cuenta hasta { $k }.
caveat-count-of-two = Esto solo vale de dos en dos: su respuesta es la de k = 2, no la de arriba.
caveat-no-climbs-yet = Con tan pocas personas para tu k, el asiento ganador da la vuelta en casi todos los pasos. Las subidas llegan más tarde, así que aquí se ve la que pasa por { $n } personas.
caveat-starts-smaller = Tu círculo es demasiado grande para dibujarlo asiento por asiento, así que aquí se empieza con { $n } personas y se termina con el tuyo.
caveat-smaller = Tu círculo es demasiado grande para dibujarlo asiento por asiento, así que aquí hay { $n } personas.
caveat-count-goes-round = Hay menos de k personas, así que cada cuenta da la vuelta entera al círculo.

beat-circle = Gana quien queda al final. ¿Quién gana con { $n } personas? Mira solo el primer turno.
beat-first-leaves = Cuentan hasta { $k }, y sale el asiento <count>{ $leaver }</count>.
beat-ring-closes = Cierra el hueco y gira el círculo para poner arriba el asiento { $next }.
beat-second-numbers = Dale a cada cual un <count>número nuevo</count>. Es el mismo juego con { $smaller }, pero empieza { $k } más adelante.
beat-known-seat =
    { $laps ->
        [0] Juega esa partida más pequeña: gana el número <count>{ $before }</count>. Esa persona está en el asiento <last>{ $seat }</last>, { $k } más adelante.
       *[other] Juega esa partida más pequeña: gana el número <count>{ $before }</count>. Está en el asiento <last>{ $seat }</last>, { $k } más adelante, dando la vuelta.
    }
beat-moves-on = Con { $smaller } gana el asiento { $before }, y con { $n }, el <last>{ $seat }</last>. <b>Con una persona más, el asiento ganador avanza <count>{ $k }</count>.</b>
beat-one-person = Así que no hace falta jugar. Empieza con una persona: gana el asiento <last>1</last>.
beat-joins = Añade otra. Desde el asiento { $before }, <count>avanza { $k }</count> por el círculo: gana el <last>{ $seat }</last>.
beat-plotted = Con tres gana el asiento <last>{ $seat }</last>. Marca cada círculo con un punto: las personas a lo ancho y el ganador a lo alto.
beat-grows = Sigue así. Con { $n } personas, gana el asiento <last>{ $seat }</last>.
beat-grows-to-foot = Sigue así. Los puntos suben, y caen cuando la cuenta da la vuelta. Con { $n } personas se vuelve al asiento <last>{ $seat }</last>.
beat-skips-ahead = Todo sigue igual, por grande que sea el círculo. Con { $n } personas, gana el asiento <last>{ $seat }</last>.
beat-ends-on-climb =
    { $steps ->
        [one] Llega <count>una</count> persona más, y avanza { $k }.
       *[other] Llegan <count>{ $steps }</count> personas más, y con cada una avanza { $k }.
    } Así que gana el asiento <last>{ $seat }</last>: <sum><last>{ $seat }</last> = { $base } + { $k } × ({ $n } − <count>{ $end }</count>).</sum>
beat-ends-on-wrap =
    Con una persona más son { $n }. Avanza { $k } desde el asiento { $before } y resta { $n } por cada vuelta: <sum><last>{ $seat }</last> = { $before } + { $k } − { $laps ->
        [1] { $n }
       *[other] { $laps } × { $n }
    }.</sum>
proof-coincidence = (Que el { $seat } aparezca dos veces es pura casualidad.)

beat-foot = Imagina una persecución. <last>Quien gana</last> es el perseguidor: con { $n } personas, el asiento <last>{ $seat }</last>. Va <count>{ $gap }</count> por detrás del <b>asiento nuevo</b>, el { $n }.
beat-gains = Llega una persona más. El asiento nuevo avanza 1, pero el <last>perseguidor</last> avanza { $k }. La <count>distancia</count> se reduce en { $gain } y queda en { $gap }.
beat-peak =
    { $gap ->
        [0] La <count>distancia</count> se reduce en { $gain } cada vez, así que los puntos suben en línea recta. Con { $n } personas, el <last>perseguidor</last> alcanza justo al asiento nuevo.
       *[other] La <count>distancia</count> se reduce en { $gain } cada vez, así que los puntos suben en línea recta. Con { $n } personas, la distancia es solo { $gap }.
    }
beat-wraps = Con una persona más, el <last>perseguidor</last> adelanta al asiento nuevo y da la vuelta hasta el <last>asiento { $seat }</last>. Los puntos caen, y empieza otra persecución.
beat-extremal = Cada subida empieza en un <extremal>▼</extremal>, justo después de adelantar, y termina en un <extremal>▲</extremal>, justo antes. Son los <extremal>puntos extremos</extremal> bajos y altos.
beat-fixed =
    { $gap ->
        [0] A veces una subida termina justo en el asiento nuevo: con { $n } personas, gana el asiento { $n }. Eso es un <fixed>punto fijo{ "\u00A0" }◆</fixed>.
       *[other] De vez en cuando una subida termina justo en el asiento nuevo. Eso es un <fixed>punto fijo{ "\u00A0" }◆</fixed>, pero ninguna de estas subidas tiene uno.
    }
beat-up-from-foot =
    { $steps ->
        [0] El círculo de { $n } está justo al pie de una subida:
        [one] El círculo de { $n } está <count>1</count> paso más arriba que el de <count>{ $end }</count>, donde empieza la subida:
       *[other] El círculo de { $n } está <count>{ $steps }</count> pasos más arriba que el de <count>{ $end }</count>, donde empieza la subida:
    } <sum><last>{ $seat }</last> = { $base } + { $k } × ({ $n } − <count>{ $end }</count>).</sum>

beat-first-peak =
    { $earlier ->
        [0] Una subida es una recta, así que solo importan sus extremos. Empieza en un <extremal>▲</extremal>: en el círculo de { $n }, gana el <last>asiento { $seat }</last>.
       *[other] Una subida es una recta, así que solo importan sus extremos. Empieza más adelante, en este <extremal>▲</extremal>: con { $n } personas, gana el <last>asiento { $seat }</last>.
    }
beat-hop =
    Con { $foot } personas cae al asiento { $base }, a una distancia de { $gap }. Como esta se reduce en { $gain } por paso, la subida dura { $steps ->
        [one] 1 paso
       *[other] { $steps } pasos
    }. Así que <count>salta</count> directamente a { $n }.
beat-down-from-peak =
    { $steps ->
        [0] Ese salto cayó justo en { $n }, así que no hay nada que restar:
       *[other] Te pasaste de { $n }, así que retrocede por la subida, bajando { $k } por paso:
    } <sum><last>{ $seat }</last> = { $base } − { $k } × ({ $end } − { $n }).</sum>
beat-also-from-foot = Subiendo desde el <extremal>▼</extremal> se llega al mismo asiento: <sum><last>{ $seat }</last> = { $base } + { $k } × ({ $n } − <count>{ $end }</count>).</sum>

beat-ring = Hay otra manera de jugar con { $n }: no volver nunca al «uno» y seguir contando sin parar.
beat-unrolled = Desenrolla el círculo en una fila, para que cada vuelta tenga la suya.
beat-first-lap = En la primera vuelta, los asientos dicen del 1 al { $last }. Sale quien dice un <count>múltiplo de { $k }</count>.
beat-second-lap = Quienes se quedaron siguen contando en la segunda vuelta, del { $first } al { $last }.
beat-all-laps = Cada <count>múltiplo de { $k }</count> hace salir a una persona. Así que la última de las { $n } dice <sum>{ $k } × { $n } = <last>{ $last }</last>.</sum>
beat-follows-back = Sigue hacia atrás a quien dice <last>{ $last }</last>. Entre dos de sus números, cada persona que sigue en juego habla una vez, así que cada número se deduce del siguiente.
beat-first-row = En la primera vuelta, cada cual dice su asiento, así que gana el <last>asiento { $seat }</last>. Retroceder así es el algoritmo de Donald Knuth.

beat-power = Gana quien queda al final. Empieza con un círculo que se parte por la mitad una y otra vez: { $power } personas. Sale una de cada dos.
beat-halves =
    En una vuelta sale justo la mitad. { $half ->
        [one] Queda 1
       *[other] Quedan { $half }
    }, y el asiento 1 vuelve a decir «uno».
beat-halves-to-one = Cada vuelta deja la mitad, y vuelve a empezar el asiento 1. Así que con 2, 4, 8, 16… personas, <b>quien empieza <last>gana</last></b>.
beat-sheds =
    Ahora toma { $n } personas. Son { $power } + <count>{ $extra }</count>, así que juega hasta que { $extra ->
        [one] haya
       *[other] hayan
    } salido <count>{ $extra }</count>.
beat-power-remains = Ahora quedan { $power }, así que gana quien empieza ahora: el asiento <sum>2 × { $extra } + 1 = <last>{ $seat }</last>.</sum>
beat-digits = Escribe { $n } en binario. El <count>1 inicial</count> vale { $power }, y las demás cifras valen { $extra }.
beat-rolls = Lleva el <count>1 inicial</count> al final. Eso duplica el { $extra } y suma 1, lo que da el asiento ganador: <last>{ $seat }</last>.

beat-even-circle = Toma un círculo par: { $n } personas. Sale una de cada dos.
beat-evens-leave =
    En una vuelta salen todos los asientos pares. { $half ->
        [one] Queda 1
       *[other] Quedan { $half }
    }, y el asiento 1 vuelve a decir «uno».
beat-even-numbers = Dale a cada cual un <count>número nuevo</count>. Es el mismo juego con { $half }, y cada asiento es <b>el doble de su número, menos 1</b>.
beat-even-winner = Juega esa partida más pequeña: gana el número <count>{ $number }</count>. Con { $n } personas, es el asiento <sum>2 × <count>{ $number }</count> − 1 = <last>{ $seat }</last>.</sum>
beat-odd-lap = Ahora un círculo impar: { $n } personas. Salen los asientos pares, y después también el 1. Otra vez el círculo se queda en { $half }.
beat-odd-numbers = Es el mismo juego con { $half }, pero empieza en el asiento 3. Ahora cada asiento es <b>el doble de su <count>número</count>, más 1</b>.
beat-odd-winner = Vuelve a ganar el número <count>{ $number }</count>. Con { $n } personas, es el asiento <sum>2 × <count>{ $number }</count> + 1 = <last>{ $seat }</last>.</sum>
beat-ladder =
    Baja de { $n } a 1 por mitades. Al subir, duplica: menos 1 si es par, más 1 si es impar. <sum>2 × <count>{ $number }</count> { $odd ->
        [yes] +
       *[no] −
    } 1 = <last>{ $seat }</last>.</sum>

exercise-one-more = Te toca: ¿qué asiento gana con { $n } personas?
exercise-next-climb = Te toca: la próxima subida empieza en el asiento { $base }, con { $foot } personas. ¿Cuál gana con { $n }?
exercise-next-hop = Te toca: la próxima subida empieza con { $foot } personas y una distancia de { $gap }. ¿Dónde cae su salto?
exercise-how-many-left = Te toca: alguien acaba de decir { $number }. ¿Cuántas personas han salido ya?
exercise-past-power = Te toca: ¿qué asiento gana con { $n } personas?
exercise-doubled = Te toca: ¿qué asiento gana con el doble, { $n }?
exercise-hint-one-more = Todavía no. Desde el asiento { $before }, avanza { $k } por un círculo de { $n }.
exercise-hint-next-climb = Todavía no. Al asiento { $base } súmale { $k } por cada persona después de { $foot }, hasta { $n }.
exercise-hint-next-hop = Todavía no. ¿Cuántas veces enteras cabe { $gain } en { $gap }? Súmalo a { $foot }.
exercise-hint-how-many-left = Todavía no. Sale una por cada múltiplo de { $k }. ¿Cuántos hay hasta { $number }?
exercise-hint-past-power = Todavía no. Deja que salgan del círculo de { $n } hasta que queden { $power }. ¿Quién empieza entonces?
exercise-hint-doubled = Todavía no. En una vuelta, { $n } se queda en { $half }, donde gana el número { $seat }. ¿Qué asiento es?
exercise-right = Sí, { $answer }. Lo has calculado sin jugar.
exercise-check = Comprobar
exercise-answer = Tu respuesta

reason-title = En resumen
reason =
    { $kind ->
        [climb] Con cada persona que se añade, el asiento ganador avanza { $k }. En el círculo de { $foot } acaba de dar la vuelta hasta el asiento { $base }, y desde ahí hasta { $n } personas solo sube.
        [wrap] Con una persona menos ganaría el asiento { $before }. La persona añadida lo hace avanzar { $k }, con lo que se pasa del asiento más alto y da la vuelta al círculo.
        [alone] Si solo hay una persona, gana ella.
       *[plain] Las personas salen en el orden en que están sentadas, así que gana el asiento más alto.
    }
reason-sum =
    { $kind ->
        [climb] <last>{ $seat }</last> = { $base } + { $k } × ({ $n } − { $foot })
        [wrap]
            { $laps ->
                [1] <last>{ $seat }</last> = { $before } + { $k } − { $n }
               *[other] <last>{ $seat }</last> = { $before } + { $k } − { $laps } × { $n }
            }
       *[plain] { "" }
    }
reason-of-game = Las demostraciones y sus cálculos solo valen para el juego del artículo. En el tuyo, el asiento ganador se halla jugando: la tabla de «{ proof-title-laps }» recoge todas las cuentas.
reason-rules = Ahí los asientos se numeran desde quien dice «uno», en el sentido de la cuenta. Con tus reglas propias, ese asiento lleva el número { $relabelled }.

laps-title = Todas las vueltas
laps-caption =
    El círculo tiene { $n ->
        [one] 1 asiento
       *[other] { $n } asientos
    }.
laps-to-the-end = Aquí la cuenta sigue hasta que no queda nadie.
laps-of-game =
    Empieza una vuelta nueva cuando a alguien le tocaría hablar por segunda vez.{ $isAcross ->
        [yes] { " " }En cada turno se cuenta desde quien elige hasta quien está enfrente.
       *[no] { "" }
    }
laps-heading-lap = Vuelta
laps-heading-said = Dicen
laps-heading-speak = Quién habla y sigue
laps-heading-spared = Quién pierde una vida
laps-heading-leave = Quién sale
laps-heading-stay = Quién se queda
laps-numbers =
    { $count ->
        [one] { $first }
       *[other] { $first } a { $last }
    }
laps-too-many = La tabla llega hasta n = { $most }.
laps-shortened =
    { $shown ->
        [one] Esta es la primera
       *[other] Estas son las { $shown } primeras
    } de { $count } vueltas. En el CSV están todas.

## Theory: the paper's results

notes-formulas = Las fórmulas de esta demostración
notes-other-n = Los ejemplos llegan hasta n = { $most }, así que usan n = 41.
notes-other-k = Los ejemplos necesitan un k entre 2 y { $most }, así que usan k = 3.
notes-standard-rules = Siguen las reglas estándar, no tus reglas propias.
notes-step-title = El paso de Euler
notes-step = Llamemos <i>J<sub>k</sub></i>(<i>n</i>) al asiento final. Empieza con un círculo de <i>n</i> + 1 y deja que salga una persona. Queda un círculo de <i>n</i> cuya cuenta empieza <i>k</i> asientos más adelante. Por eso su asiento final avanza <i>k</i>, dando la vuelta si hace falta (teorema 2).
notes-step-worked = Con tus números, <i>J</i><sub>{ $k }</sub>({ $n }) es { $j }. Al avanzar { $k } se obtiene { $jPlusK }, que en un círculo de { $nNext } es el asiento { $jNext }.
notes-climb-title = Subir y dar la vuelta
notes-climb = Cada persona nueva añade un asiento, pero hace que el asiento final avance <i>k</i>. Así que la gráfica sube con pendiente <i>k</i> y en cada paso se acerca <i>k</i> − 1 unidades a la recta <i>J</i> = <i>n</i>. No puede cruzar esa recta. Justo antes del paso en que la cruzaría, está en un <b>punto extremo alto</b> ▲. Un paso después ha dado la vuelta hasta un asiento menor que <i>k</i>, un <b>punto extremo bajo</b> ▼.
notes-climb-worked = Desde el asiento { $lowJ } en <i>n</i> = { $low }, la gráfica sube hasta el asiento { $nextHighJ } en <i>n</i> = { $nextHigh }. El arco es un salto, de un punto alto a otro.
notes-high-title = De un punto alto al siguiente
notes-high = No hace falta recorrer una subida recta. Toma un punto alto <i>n</i> ≥ 2<i>k</i> − 3 con asiento final <i>J</i>. Un resto <i>r</i> y una corrección <i>c</i> dicen dónde termina la subida (corolario 10). Aquí <i>c</i> es 1 si <i>r</i> < <i>k</i> − 2 − (<i>n</i> − <i>J</i>), y 0 en caso contrario.
notes-high-worked = En <i>n</i> = { $high } el asiento final es { $highJ }. Así, <i>r</i> = { $highR }, la cota es { $highBound } y <i>c</i> = { $highC }.
notes-high-algorithm = Saltar así hasta pasar tu <i>n</i> es el algoritmo Extremal del artículo.
notes-low-title = De un punto bajo al siguiente
notes-low = Entre puntos bajos se salta de la misma manera (corolario 11), con el mismo <i>r</i>. Ahora <i>c</i> es 1 si <i>r</i> < <i>J</i>, y 0 en caso contrario.
notes-low-worked = En <i>n</i> = { $low } el asiento final es { $lowJ }, así que <i>r</i> = { $lowR } y <i>c</i> = { $lowC }.
notes-fixed-title = Qué sigue a un punto fijo
notes-fixed = De vez en cuando una subida termina exactamente en la recta: <i>J<sub>k</sub></i>(<i>n</i>) = <i>n</i>, un <b>punto fijo</b> ◆. Entonces, al avanzar <i>k</i> desde el asiento <i>n</i>, se pasa por el único asiento nuevo y se llega al asiento <i>k</i> − 1, siempre que <i>n</i> ≥ <i>k</i> − 1 (proposición 4). En un círculo más pequeño se da más de una vuelta.
notes-fixed-worked = El último punto fijo que no supera tu <i>n</i> es { $fixed }. En <i>n</i> = { $afterFixed } el asiento final es { $afterFixedJ }.
notes-binary-title = Para <i>k</i> = 2, rota las cifras binarias
notes-binary = Si <i>n</i> es una potencia de dos, en cada vuelta salen los lugares pares y se empieza de nuevo en el asiento 1, así que el asiento 1 queda al final. Si no, deja que salgan primero <i>L</i> personas, hasta que quede una potencia de dos. El siguiente en hablar, el asiento 2<i>L</i> + 1, queda al final.
notes-binary-digits = En binario, eso equivale a quitar el 1 inicial y ponerlo al final.
notes-halve-title = Para <i>k</i> = 2, una recurrencia que reduce <i>n</i> a la mitad
notes-halve = En una vuelta salen los asientos pares y, si el círculo es impar, después sale el 1. Quienes quedan forman un círculo de la mitad de tamaño, con números nuevos. Así, a partir de <i>J</i><sub>2</sub>(1) = 1:
notes-halve-book = Cada reducción a la mitad consume una cifra binaria de <i>n</i>. El capítulo 1 de <cite>Concrete Mathematics</cite>, de Graham, Knuth y Patashnik, resuelve así el problema.
notes-knuth-title = El algoritmo de Knuth
notes-knuth = El método de Knuth sigue el último número, <i>kn</i>, hacia atrás, vuelta a vuelta. Escribe cada número como <i>kn</i> + 1 − <i>D</i>, de modo que el último tenga <i>D</i> = 1. Retroceder una vuelta es entonces un solo paso, <i>f</i>(<i>D</i>) = <i>D</i> + ⌈<i>D</i>/<i>q</i>⌉, con <i>q</i> = <i>k</i> − 1. En cuanto <i>D</i> supera <i>qn</i>, el número está en la primera vuelta, donde los números son los asientos. Así que el asiento final es <i>kn</i> + 1 − <i>D</i>.
notes-knuth-worked = Con tus números, <i>D</i> termina en { $finalD }, y el asiento es { $jumpD } + 1 − { $finalD } = { $j }.
notes-jump-title = A zancadas: cómo llega este sitio a un millón de cifras
notes-jump = Un paso multiplica cualquier múltiplo de <i>q</i> exactamente por <i>k</i>/<i>q</i>, y solo redondea el resto. Así que, para dar <i>t</i> pasos, a la mayor parte de <i>D</i> le basta una multiplicación:
notes-jump-worked = Como ejemplo de zancada, toma <i>D</i> = { $jumpD } y <i>t</i> = { $jumpT }. Entonces <i>a</i> = { $jumpA } y <i>b</i> = { $jumpB }, y solo <i>b</i> tiene que ir paso a paso. Llega a { $jumpMoved }.
notes-jump-halves = El recorrido de <i>b</i> es otra vez el mismo problema, así que se divide en mitades, y estas en mitades. Millones de pasos se convierten en unas pocas multiplicaciones largas en cada nivel.
notes-open-title = Qué se sabe y qué sigue abierto
notes-open = Para <i>k</i> = 2, los puntos fijos son 2<sup><i>i</i></sup> − 1. Para valores mayores de <i>k</i>, el artículo pide una recurrencia que pase directamente de un punto fijo al siguiente. Sus autores hallaron una para <i>k</i> = 3 en 2024 (<cite>Integers</cite> 24, A115). Para <i>k</i> = 4, una prepublicación da una iteración, pero no una fórmula cerrada, y no conocemos nada para <i>k</i> ≥ 5. Este sitio halla los puntos fijos mediante una búsqueda, para cualquier <i>k</i>.
notes-open-theorem = El teorema 13 del artículo dice que los puntos fijos nunca se acaban. Todos los cálculos hechos aquí concuerdan con ello, pero no pudimos completar un paso de su demostración, así que ninguna búsqueda de este sitio se apoya en él.
notes-source-title = El nombre y la fuente
notes-name = El historiador Flavio Josefo escribió que en el asedio de Jotapata (Yodfat), en el año 67, él y otros cuarenta quedaron atrapados y echaron a suertes el orden en que morirían, y que él fue uno de los dos últimos. Lo de contar de tres en tres en un círculo es una versión posterior.
notes-source = Los resultados son de Yunier Bello-Cruz y Roy Quintero-Contreras, <cite>Analytical Study and Efficient Evaluation of the Josephus Function</cite>. La redacción y el método de las zancadas no son suyos.
