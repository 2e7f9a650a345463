## The question and its answer

question =
    .aria-label = Pregunta y respuesta
n-label = Personas <i>n</i>
n-slider =
    .aria-label = Personas n, control deslizante
k-label = Cuenta <i>k</i>
k-slider =
    .aria-label = Cuenta k, control deslizante
n-less =
    .aria-label = Una persona menos
n-more =
    .aria-label = Una persona más
k-less =
    .aria-label = Contar uno menos
k-more =
    .aria-label = Contar uno más
presets = Ejemplos
preset-josephus = El caso de Josefo
preset-two = De dos en dos
preset-hundred = 100 personas, una de cada dos
presets-paper = Del artículo de Bello-Cruz y Quintero-Contreras
preset-games = Otros juegos…
preset-figure-1a = Figura 1a
preset-figure-1b = Figura 1b
preset-figure-2 = Figura 2
figure-credit = Esta es la figura { $figure } del artículo de Bello-Cruz y Quintero-Contreras sobre la función de Josefo (2024).
why = ¿Por qué?
answer =
    Con { $n ->
        [one] 1 persona
       *[other] { $n } personas
    }, { $count ->
        [one] queda al final el asiento
       *[other] los { $count } últimos son los asientos
    }{ "\u00A0" }{ $seats }{ $long ->
        [yes] { "" }
       *[no] { "." }
    }
answer-hidden =
    Con { $n ->
        [one] 1 persona
       *[other] { $n } personas
    }, ¿dónde te sentarías para quedar al final?
answer-unknown =
    Con { $n ->
        [one] 1 persona
       *[other] { $n } personas
    }, ¿quién queda al final?
rule =
    { $opening ->
        [first-out] El asiento { $seat } sale primero
        [first-out-from-zero] Los asientos se numeran desde 0, el asiento { $seat } sale primero
        [start-from-zero] Los asientos se numeran desde 0, el asiento { $seat } dice «uno»
       *[start] El asiento { $seat } dice «uno»
    }, se cuenta en sentido { $reverse ->
        [yes] antihorario
       *[no] horario
    } y { rule-count }{ $remain ->
        [1] { "" }
       *[other] { " " }hasta que quedan { $remain }
    }.
rule-count =
    { $skip ->
        [yes]
            { $skipped ->
                [one] se salta a 1 persona y sale la siguiente
               *[other] se salta a { $skipped } personas y sale la siguiente
            }
       *[no]
            { $k ->
                [1] las personas salen una tras otra
               *[other] sale una de cada { $k } personas
            }
    }
rule-nobody-leaves = No sale nadie: el juego terminaría al quedar { $remain } personas, y empieza con solo { $n }.
