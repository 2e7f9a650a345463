## The atlas

atlas-title = El asiento final para cada <i>n</i> y <i>k</i>
atlas-lead = Cada celda es una partida: cuanto mayor es el número de su asiento final, más clara es. Abajo, donde <i>k</i> es pequeño, corren <b>ondas</b>, y una <b>cresta</b> sube por <i>n</i> = <i>k</i>. Entre ellas el asiento final da saltos, y los colores están atenuados. En una celda <fixed>roja</fixed> queda al final el propio asiento <i>n</i>. Elige una celda para tomar sus <i>n</i> y <i>k</i>.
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
atlas-paper = Cada fila es una función de Josefo, <i>J</i>, como las que estudia el artículo de Bello-Cruz y Quintero-Contreras (2024). Las celdas rojas son sus puntos fijos.
atlas-limits = El atlas llega hasta n = { $n } y k = { $k }, y muestra hasta { $side } celdas por lado. Donde n y k son grandes, se completa despacio.
atlas-standard-rules = El atlas muestra el juego estándar, sin tus reglas propias.
