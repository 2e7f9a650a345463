## Guess first

leave-predict = Ver las respuestas
guess-first = Adivinar antes
guess-label = Asiento
hands-label = Manos
vote = +1
    .title = Un voto más para este asiento
take-vote-back = Retirar
clear-votes = Votar de nuevo
results =
    .aria-label = Asiento final para cada n
reveal-next = Ver el siguiente
hide-results = Ocultar todo
upto-label = Hasta <i>n</i> =
explain-label = Explicar el patrón
guess-none = Vota tocando asientos y luego juega.
guess-missed = La votación se cerró al empezar el juego.
guess-outside = Tu asiento debe estar entre { $first } y { $last }.
hands-outside = El número de manos debe ser un entero entre 0 y { $most }.
guess-other-size = Este es el círculo de { $size }.
guess-marked = Elegiste el asiento { $seat }. Ahora juega.
guess-in = Tu asiento, el { $seat }, sigue en juego.
guess-left = Tu asiento, el { $seat }, fue el { ORDINAL($place) } de { $size } en salir.
guess-stayed =
    { $count ->
        [one] Tu asiento, el { $seat }, es el que queda al final. ¡Acertaste!
       *[other] Tu asiento, el { $seat }, siguió hasta el final. ¡Acertaste!
    }
votes-marked =
    { $total ->
        [one] 1 voto
       *[other] { $total } votos
    } hasta ahora. Añade más o juega.
votes-in =
    { $count ->
        [0] Ninguno de los { $total } votos sigue en juego.
        [one] 1 de los { $total } votos sigue en juego.
       *[other] { $count } de los { $total } votos siguen en juego.
    }
votes-over =
    { $count ->
        [0] Ninguno de los { $total } votos acertó.
        [one] 1 de los { $total } votos acertó.
       *[other] { $count } de los { $total } votos acertaron.
    }
votes-for-seat =
    El asiento { $seat } tiene { $count ->
        [one] 1 voto
       *[other] { $count } votos
    }.
votes-closed = El juego ya empezó y la votación está cerrada. «{ clear-votes }» vuelve a empezar.
votes-too-many = El círculo admite hasta { $most } votos.
results-last = final
results-seat-people =
    Sentar a { $n ->
        [one] 1 persona
       *[other] { $n } personas
    }
results-reveal = Mostrar n = { $n }
results-revealed = Con { $n }, el asiento final es el { $seat }.
pattern =
    { $k ->
        [1] Las personas salen en el orden en que están sentadas, así que el asiento final es el n.
        [2] Con cada persona que se añade, el asiento final avanza 2. Si así se pasa del asiento n, la cuenta da la vuelta al círculo y sigue por el asiento 1. Vuelve al asiento 1 siempre que n es una potencia de dos.
       *[other] Con cada persona que se añade, el asiento final avanza { $k }. Si así se pasa del asiento n, la cuenta da la vuelta al círculo y sigue por el asiento 1.
    }
pattern-reason =
    Cuando sale la primera persona de un círculo de n + 1, queda un círculo de n cuya cuenta empieza { $k ->
        [one] 1 asiento
       *[other] { $k } asientos
    } más adelante. Por eso su asiento final también está { $k } más adelante.
pattern-shortcut = Un atajo: resta a n la mayor potencia de dos que puedas, duplica lo que queda y suma 1. En binario, eso lleva la primera cifra de n al final.
pattern-standard-rules = Esto vale para las reglas estándar; tus reglas propias giran o reflejan el círculo.
