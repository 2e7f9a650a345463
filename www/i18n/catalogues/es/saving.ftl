## Saving seats

pick-seats = Salvar asientos…
saving-title = Salva algunos asientos
leave-saving = Volver a la gráfica
saving-lead = Elige asientos en el círculo o escríbelos, por ejemplo 1-5, 9.
keep-label = Asientos
clear-keep = Borrar
saving-toggled =
    El asiento { $seat } { $isAdded ->
        [yes] está elegido
       *[no] ya no está elegido
    }.
saving-outside = El asiento { $seat } no está en el círculo: quítalo de los asientos por salvar o aumenta n.
saving-step-title = ¿Con qué <i>k</i> quedan solo esos al final?
saving-step-hint = Elige uno o varios asientos.
saving-step =
    El menor <i>k</i>{ $least ->
        [1] { "" }
       *[other] { " " }a partir de { $least }
    } que salva { $count ->
        [one] el asiento { $seats }
       *[other]
            { $isListed ->
                [yes] los asientos { $seats }
               *[no] estos { $count } asientos
            }
    } es { $k }.
least-label = Probar <i>k</i> desde
use-saving-step = Jugar con este <i>k</i>
saving-start-title = O bien, sin cambiar el juego, ¿quién debe empezar?
saving-start-hint = Elige un solo asiento.
saving-start = Para que el asiento { $seat } quede al final, empieza en el asiento { $start }.
saving-no-start = Empiece donde empiece este juego, el asiento { $seat } no queda al final.
use-saving-start = Jugar desde ahí
