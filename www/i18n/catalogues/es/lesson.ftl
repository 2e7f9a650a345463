## The lesson. Pupils see a card’s name, .tell and .ask; the teacher’s notes have .do and .answer.
## $class is `yes` if the teacher has given a class list. $seat is the last of $n.

lesson-place = { $place } de { $total }
lesson-back = Atrás
lesson-next = Siguiente
lesson-finish = Terminar
leave-lesson =
    .aria-label = Salir de la lección
    .title = Salir de la lección
lesson-fewer-seats = Tienes { $pupils } estudiantes, y este círculo llega hasta el número { $size } de la lista.
lesson-more-seats =
    Tu clase de { $pupils } ocupa los primeros asientos, y { $spare ->
        [one] 1 asiento queda
       *[other] { $spare } asientos quedan
    } sin nombre.
lesson-diamonds = Rombos rojos: { $fixed }
lesson-act = Jugar en persona
    .do =
        Pon a { $class ->
            [yes] la clase
           *[no] { $n } estudiantes
        } de pie en círculo. Cuentan «uno, dos», y quien dice «dos» se sienta. Primero marca sus predicciones tocando los asientos; luego avanza paso a paso con el botón que está junto a «Jugar».
    .tell = Se cuenta «uno, dos» alrededor del círculo. Quien dice «dos» se sienta.
    .ask = ¿Quién quedará de pie al final?
    .answer = Con { $n }, queda al final el asiento { $seat }. Al contar de dos en dos, en la primera vuelta salen todos los asientos pares.
lesson-vote = Adivinar dónde sentarse
    .do =
        { $class ->
            [yes] La última persona de tu lista deja el círculo para contar los votos.
           *[no] Ahora son { $n }.
        } Toca cada asiento que propongan y escribe el número de manos. Luego pulsa «Jugar».
    .tell =
        { $oneIsOut ->
            [yes] Una persona se aparta, y queda un círculo de { $n }.
           *[no] El mismo juego, en un círculo de { $n }.
        }
    .ask = ¿Dónde te sentarías? ¿Qué asientos podemos descartar enseguida?
    .answer = Con { $n }, queda al final el asiento { $seat }. No puede ser un asiento par: todos salen en la primera vuelta.
lesson-table = Anotar quién gana
    .do = Cada grupo juega varios círculos para las preguntas 1 y 2 de la hoja de trabajo. Muestra cada resultado a medida que lo digan. Si hay desacuerdo, pulsa ese número de personas en la tabla y juega.
    .tell = Juega círculos pequeños con tu grupo.
    .ask = ¿Qué asiento queda al final en los círculos de tu grupo?
    .answer = Las filas son 1, 1, 3, 1, 3, 5, 7, 1 y 3, 5, 7, 9, 11, 13, 15, 1.
lesson-pattern = Buscar el patrón
    .do = Deja que estudien la tabla por parejas e intenten las preguntas 3 y 4. Luego haz una votación para { $n } personas y juega.
    .tell = Mira la tabla y vota: ¿quién gana con { $n }?
    .ask = ¿Cómo se mueve el asiento final? ¿Cuándo vuelve al 1?
    .answer = Con una persona más avanza 2, y vuelve al 1 en cada potencia de dos. Con { $n }, queda al final el asiento { $seat }.
lesson-step = Por qué avanza 2
    .do = Avanza por la imagen con el botón «Seguir» que tiene debajo. Detente a preguntar cuando haya salido la primera persona, y luego sigue hasta el final. La clase escribe la razón en la pregunta 5.
    .tell = Mira el círculo justo después de que salga la primera persona.
    .ask = ¿Dónde hemos visto el círculo que queda? ¿Quién dice «uno» en él?
    .answer = Es el juego con una persona menos, y su cuenta empieza en el asiento 3 en vez del 1. Por eso su asiento final también está 2 más adelante, dando la vuelta al círculo si hace falta.
lesson-plot = Verlo en la gráfica
    .do = La tabla es ahora una imagen, con un punto por cada tamaño de círculo. En un rombo rojo, queda al final el asiento de número más alto.
    .tell = Cada punto es un tamaño de círculo. En un rombo rojo, queda al final el asiento de número más alto.
    .ask = ¿Cuánto dura cada subida? ¿Dónde estará el siguiente rombo rojo?
    .answer = Cada subida dura el doble que la anterior. Los rombos están en 1, 3, 7, 15, 31 y 63, siempre una potencia de dos menos uno, así que el siguiente está en 127.
lesson-binary = Un atajo
    .do = Avanza por la imagen, que halla el asiento para { $n }. Sus dos últimos pasos lo muestran en binario y se pueden saltar. Luego, que prueben con 100 por parejas.
    .tell = La imagen halla el asiento para { $n } personas. Fíjate en el momento en que quedan 2, 4, 8, 16… personas.
    .ask = ¿Sabrías hacer lo mismo con 100 personas?
    .answer = Con una potencia de dos, queda al final quien dice «uno». De 100, tienen que salir 36 para que queden 64, y entonces el asiento 2 × 36 + 1 = 73 dice «uno».
lesson-threes = De tres en tres
    .do =
        { $class ->
            [yes] Toda la clase vuelve al círculo, y ahora sale quien dice «tres».
           *[no] Ahora sale quien dice «tres». Según la leyenda, el historiador Josefo estaba en un grupo de 41 y eligió el asiento correcto.
        } Haz una votación y juega.
    .tell = Ahora sale quien dice «tres».
    .ask = ¿Dónde te sentarías ahora? ¿Y con una persona más?
    .answer = Con { $n }, queda al final el asiento { $seat }. Con una persona más avanza 3, por la misma razón que antes.
lesson-open = Una pregunta abierta
    .do = Mira los rombos rojos al contar de tres en tres. Luego sube <i>k</i> a 5 y vuelve a mirar.
    .tell = Busca los rombos rojos al contar de tres en tres. Luego prueba <i>k</i> = 5.
    .ask = Con alguna de las dos cuentas, ¿puedes decir dónde estará el siguiente rombo?
    .answer = De tres en tres están en 1, 2, 13, 20, 46, 157, 236 y luego 532. Hasta 2024 no se publicó una regla que lleva de cada uno al siguiente; es de Bello-Cruz y Quintero-Contreras. De cinco en cinco están en 1, 2, 46 y luego 542, y no conocemos ninguna regla.
lesson-recap = Repaso y deberes
    .do = Lee con la clase los tres hallazgos, y deja que intenten la pregunta por parejas. Deja el código en pantalla para que lo escaneen. También está en su hoja de trabajo.
    .tell = De dos en dos, descubrimos:
    .ask = ¿Sabes ya dónde sentarte entre 50?
    .answer = La potencia de dos anterior a 50 es 32, y hay 18 personas más. Cada una hace avanzar 2 el asiento final desde el 1, así que hay que sentarse en el 2 × 18 + 1 = 37.
finding-lap = En la primera vuelta salen todos los asientos pares.
finding-power = Con 2, 4, 8, 16, 32… personas, queda al final quien empieza.
finding-step = A partir de ahí, cada persona más hace avanzar 2 el asiento final.
