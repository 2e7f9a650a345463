## Words inside the pictures

picture-ordinary = ordinario
picture-low-extremal = extremo bajo
picture-high-extremal = extremo alto
picture-fixed = fijo
picture-diagonal = J = n
picture-denser = más denso
picture-fixed-points = puntos fijos
picture-high-points = puntos altos
picture-low-points = puntos bajos
picture-index = índice i
picture-method =
    { $entry ->
        [euler] Euler
        [knuth] Knuth
        [uchiyama] Uchiyama
        [extremal] Extremal
       *[ours] Este sitio
    }
picture-time-ratio = τ, en múltiplos del mejor tiempo
picture-share-solved = fracción resuelta dentro de τ
picture-circle-size =
    { $count ->
        [one] 1 persona
       *[other] { $count } personas
    }
picture-last-seat = gana el { $seat }
picture-people-axis = personas
picture-last-seat-axis = asiento ganador
picture-newest-seat = asiento nuevo
picture-even = par
picture-odd = impar
picture-lap = vuelta { $lap }
picture-people =
    { $count ->
        [one] 1 persona
       *[other] { $count } personas
    }
picture-remain =
    { $count ->
        [one] Queda 1
       *[other] Quedan { $count }
    }
picture-said = «{ $number }»
picture-starts =
    { GIVEN($name) ->
        [yes] empieza { $name }
       *[no] empieza el { $seat }
    }
picture-says =
    { GIVEN($name) ->
        [yes] dice { $name }
       *[no] dice el asiento { $seat }
    }
picture-leaves =
    { GIVEN($name) ->
        [yes] sale { $name }
       *[no] sale el asiento { $seat }
    }
picture-is-out =
    { GIVEN($name) ->
        [yes] salió { $name }
       *[no] salió el asiento { $seat }
    }
picture-survivor =
    { GIVEN($name) ->
        [yes] { $name }
       *[no] Asiento { $seat }
    }
picture-is-last = queda al final
picture-at-the-end = al final
picture-model = Modelo reducido
picture-model-seats = { $count } asientos en vez de n
picture-you = Tú
