## The atlas

atlas-title = El asiento final para cada <i>n</i> y <i>k</i>
atlas-lead = Cada celda es una partida: elígela para formar su círculo. Cuanto más avanzado está su asiento final, más clara es la celda, y es roja si queda al final el propio asiento <i>n</i>. Los <i>k</i> pequeños forman ondas, y una cresta recorre la recta <i>n</i> = <i>k</i>.
atlas =
    .aria-label = Atlas del asiento final, con n en horizontal y k en vertical. Las flechas recorren las celdas; con Mayús desplazan la vista. Más y menos cambian el zoom, y 0 lo restablece.
    .aria-roledescription = gráfica
atlas-numbers = Ver números
atlas-play = Jugar esta partida
left-label = <i>n</i> desde
across-label = Columnas
bottom-label = <i>k</i> desde
up-label = Filas
atlas-cell = n = { $n }, k = { $k }
atlas-window = Se muestra n desde { $left } hasta { $right }, y k desde { $bottom } hasta { $top }.
atlas-limits = El atlas llega hasta n = { $n } y k = { $k }, y muestra hasta { $side } celdas por lado. Donde n y k son grandes, se completa despacio.
atlas-standard-rules = El atlas muestra el juego estándar, sin tus reglas propias.
