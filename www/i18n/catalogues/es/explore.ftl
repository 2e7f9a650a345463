## The circle and the plot

circle-title = El círculo
speed-label = Velocidad
circle =
    .aria-label = El círculo. La barra espaciadora inicia y pausa el juego; las flechas lo mueven paso a paso. Mayús con una flecha sigue un asiento.
    .aria-roledescription = imagen
step-back =
    .aria-label = Un paso atrás
    .title = Un paso atrás
step-forward =
    .aria-label = Un paso adelante
    .title = Un paso adelante
step-slider =
    .aria-label = Turnos jugados
order-title = Orden de salida
plot-title = Quién queda al final, para cada <i>n</i>
scale =
    .aria-label = Escala
scale-linear = Escala normal
scale-log = Escala logarítmica
scale-ratio = Asiento como parte de n
zoom-out =
    .aria-label = Alejar
    .title = Alejar
zoom-in =
    .aria-label = Acercar
    .title = Acercar
zoom-reset =
    .aria-label = Restablecer el zoom
    .title = Restablecer el zoom
plot-key = Cada punto dice qué asiento gana con <i>n</i> personas. Una subida empieza y acaba en azul, o acaba en rojo si gana el propio asiento <i>n</i>.
plot =
    .aria-label = Gráfica del asiento final en función de n. Las flechas izquierda y derecha recorren los puntos; con Mayús desplazan la vista. Más y menos cambian el zoom, y 0 lo restablece. L la hace sonar.
    .aria-roledescription = gráfica
from-label = Desde
from-slider =
    .aria-label = Desde, control deslizante
to-label = Hasta
to-slider =
    .aria-label = Hasta, control deslizante
jumps-lead = Saltar a un punto
jump-extremal = extremo
previous-extremal =
    .aria-label = Punto extremo anterior
next-extremal =
    .aria-label = Punto extremo siguiente
jump-fixed = fijo
previous-fixed =
    .aria-label = Punto fijo anterior
next-fixed =
    .aria-label = Punto fijo siguiente
show-n = Ver mi <i>n</i>
show-values-label = Como tabla
show-plot =
    { $pane ->
        [circle] Círculo
        [results] Tabla
       *[plot] Gráfica
    }
values-title = La gráfica como tabla
play = Jugar
pause = Pausa
restart = Repite
circle-other-size = En el círculo caben hasta { $most } asientos. Este modelo de { $size } muestra la regla, no tu respuesta.
order-empty = Todavía no ha salido nadie.
order-list =
    { $earlier ->
        [0] { $seats }
       *[other] ({ $earlier } antes de estos) { $seats }
    }
moment-left = El asiento { $seat } fue el { ORDINAL($place) } en salir.
moment-seated =
    { $count ->
        [one] Hay 1 persona en el círculo.
       *[other] Hay { $count } personas en el círculo.
    }
moment-over =
    { $count ->
        [one] Queda al final el asiento { $seats }.
       *[other] Quedan los asientos { $seats }.
    }
plot-k-too-large = La gráfica llega hasta k = { $most }, así que no puede mostrar tu k.
plot-standard-rules = La gráfica muestra la función { $function }(n) estándar, sin tus reglas propias.
plot-description =
    { $function }(n) para n desde { $from } hasta { $to }. Puntos fijos a la vista: { $k ->
        [1] todos
       *[other]
            { GIVEN($fixed) ->
                [no] ninguno
               *[yes] { $fixed }
            }
    }.
plot-window = Se muestra n desde { $from } hasta { $to }.
no-previous-extremal = No hay ningún punto extremo anterior entre 1 y { $most }.
no-next-extremal = No hay ningún punto extremo posterior entre 1 y { $most }.
no-previous-fixed = No hay ningún punto fijo anterior entre 1 y { $most }.
no-next-fixed = No hay ningún punto fijo posterior entre 1 y { $most }.
point-kind =
    { $fixed ->
        [yes]
            { $kind ->
                [both] fijo, extremo bajo y alto
                [high] fijo, extremo alto
               *[other] fijo
            }
       *[no]
            { $kind ->
                [both] extremo bajo y alto
                [low] extremo bajo
                [high] extremo alto
               *[ordinary] ordinario
            }
    }
point-tooltip =
    n = { $n }
    { $function }(n) = { $seat }
    punto { $kind }
point-spoken = n = { $n }, { $function }(n) = { $seat }, punto { $kind }.
values-kind = Tipo
plot-more = Herramientas
compare-label = Comparar con <i>k</i> =
compared-n = n = { $n }
compared-point = { $function }(n) = { $seat }, { $kind }
compared-unknown = { $function }(n) = …
plot-crowd =
    Una columna de píxeles contiene hasta { $isLong ->
        [yes] { $mantissa }×10{ $power } valores
       *[no]
            { $count ->
                [one] 1 valor
               *[other] { $count } valores
            }
    } de <i>n</i>. Acerca la vista para distinguirlos.
ask-stack-label = Truco de cartas: mostrar el mazo de este juego
follow-hint = Toca un asiento para seguirlo.
follow-will-leave = El asiento { $seat } será el { ORDINAL($place) } de { $size } en salir.
follow-still-in =
    { $before ->
        [0] El asiento { $seat } es el próximo en salir.
        [one] El asiento { $seat } sigue. Antes sale 1 más.
       *[other] El asiento { $seat } sigue. Antes salen { $before } más.
    }
follow-left = El asiento { $seat } fue el { ORDINAL($place) } de { $size } en salir.
follow-stays = El asiento { $seat } se queda hasta el final.
copy-order = Copiar todo
    .aria-label = Copiar todo el orden de salida
copied-order = Se ha copiado todo el orden de salida.
order-forms = Copiar como
copy-order-too-long = Para copiar el orden, n debe ser como mucho { $most }.
listen = Escuchar
stop-listening = Parar
sounds-walk = Sonido al mover <i>n</i>
listening = Suena n de { $from } a { $to }. Un asiento más alto suena más agudo. El zumbido es un punto bajo; el clic, uno alto; la campana, un punto fijo.
