challenge-levels =
    .aria-label = Niveles
challenge-level = Nivel { $level }
challenge-level-small = Círculos pequeños
challenge-level-doubling = El doble
challenge-level-one-more = Una persona más
challenge-level-any-circle = Cualquier círculo
challenge-level-crowd = Una multitud
challenge-level-threes = Contar hasta tres
challenge-ending = El final
challenge-wins = Aciertos seguidos: { $wins } de { $needed }
challenge-reset =
    .aria-label = Empezar de nuevo
    .title = Empezar de nuevo
challenge-reset-question = ¿Empezar de nuevo desde el primer círculo? Se borrarán estos resultados.
challenge-reset-yes = Empezar de nuevo
challenge-reset-no = Seguir jugando
challenge-unsaved = Tu avance no se puede guardar en este navegador: durará hasta que cierres la página.

challenge-ask = { $n } personas. ¿Dónde vas <you>tú</you>?
challenge-how =
    Cuentan { $k ->
        [2] <count>1, 2, 1, 2…</count>
       *[other] <count>1, 2, 3, 1, 2, 3…</count>
    } y sale quien dice <count>{ $k }</count>. Toca un asiento e intenta <last>quedar al final</last>.
challenge-rule = Sale quien dice <count>{ $k }</count>.
challenge-in-threes = <b>¡Otro juego!</b> Cuentan <count>1, 2, 3</count>, y sale quien dice <count>3</count>.
challenge-one-more = Ha llegado una persona más.
challenge-josephus = Es el círculo de la vieja historia de Josefo.
challenge-clue = Con { $n } personas, quedó el <last>asiento { $last }</last>.
challenge-advice-doubling = Cada vuelta deja este círculo justo en la mitad. ¿Quién quedará?
challenge-advice-any-circle = Ya sabes quién gana con 8, 16 o 32 personas. ¿Puedes seguir contando desde ahí?
challenge-advice-crowd = ¡Son demasiadas! Sigue doblando: 16, 32, 64… Luego escribe tu asiento, o arrastra por el círculo.
challenge-lacks-seat = <b>Elige primero un asiento.</b> Toca uno o escribe un número del 1 al { $n }.
challenge-past-last-seat = <b>Los asientos van del 1 al { $n }.</b> Después del { $n } viene otra vez el 1.
challenge-circle = Un círculo de { $n } asientos. Empieza a contar el asiento 1.
challenge-seat = Asiento
    .placeholder = ?
challenge-seat-before = −
    .aria-label = Un asiento atrás
challenge-seat-after = +
    .aria-label = Un asiento adelante
challenge-go = ¡Ya!
challenge-playing = ¿Quedará el <you>asiento { $seat }</you>?
challenge-skip = Saltar
challenge-next = Otro círculo
challenge-next-level = Otro nivel
challenge-finish = Terminar

challenge-won = ¡<last>Quedas tú</last> al final!
challenge-new-dot = Tu gráfica tiene un punto nuevo.
challenge-more =
    { $wins ->
        [one] Con un acierto más superas el nivel.
       *[other] Con { $wins } aciertos seguidos más superas el nivel.
    }
challenge-missed = Esta vez queda el <last>asiento { $last }</last>.
challenge-so-close = ¡Por poco!
challenge-left = Tu <you>asiento { $seat }</you> fue el { ORDINAL($place) } en salir.
challenge-order = Salieron en este orden: { $order }.
challenge-even-seat = Los pares salen todos en la primera vuelta.
challenge-new-streak = ¡A por otra fila de estrellas!
challenge-passed = ¡Superaste el nivel { $level }!
challenge-found-small = ¿Te fijaste? Todos los asientos pares salen en la primera vuelta.
challenge-found-doubling = Con 2, 4, 8, 16, 32… personas queda el <last>asiento 1</last>. Estos números se llaman <b>potencias de dos</b>.
challenge-found-one-more = Con una persona más, el <last>asiento final</last> avanza <count>2</count>.
challenge-found-any-circle = En cada potencia de dos, el asiento final vuelve al <last>1</last>. Con cada persona más avanza <count>2</count>.
challenge-found-crowd = Tu regla sirve para cualquier multitud. 1000 son 512 y <count>488</count> más, así que queda el <sum>1 + 2 × <count>488</count> = <last>977</last></sum>.
challenge-found-threes = Con una persona más, el asiento final avanza <count>3</count>. Cuentan que Josefo también eligió el <last>asiento 31</last>.
challenge-plot =
    .aria-label = Tu gráfica del asiento final para cada número de personas. La tabla que sigue tiene los mismos números.
challenge-table =
    .aria-label = Tus círculos hasta ahora
challenge-people = Personas
challenge-last-seat = Queda el

challenge-hint = Ver una pista
challenge-hint-title = Mira otra vez las { $n } personas
challenge-hint-again = Repetir
challenge-hint-next = ¿Y luego?
challenge-hint-done = A probar
challenge-hint-evens-leave = En una vuelta salen todos los pares. El asiento 1 vuelve a decir «uno». La próxima vez, cuenta con el dedo antes de sentarte.
challenge-hint-odd-lap = En una vuelta salen todos los pares, y después el asiento 1. La próxima vez, cuenta con el dedo antes de sentarte.
challenge-hint-halves = En una vuelta sale la mitad. ¿Quién dice <count>«uno»</count> ahora?
challenge-hint-halves-to-one = La mitad, y otra vez la mitad. ¿Quién empieza cada vuelta? ¿Cambiaría algo con el doble de personas?
challenge-hint-first-leaves = Mira solo el primer turno. Sale el asiento <count>{ $leaver }</count> y quedan { $smaller } personas.
challenge-hint-ring-closes = Ahora empieza a contar el asiento { $next }. Gíralo hasta arriba.
challenge-hint-second-numbers = Dale a cada cual un <count>número nuevo</count>. ¡Es justo el círculo de { $smaller }!
challenge-hint-known-seat = En ese círculo queda el <count>número { $before }</count>. Aquí es el <last>asiento { $seat }</last>. ¿Cuánto avanzó desde el { $before }?
challenge-hint-sheds = { $n } son { $power } y <count>{ $extra }</count> más. Juega hasta que salgan <count>{ $extra }</count>. Cada vez, la flecha avanza 2 asientos.
challenge-hint-power-remains = Ahora quedan { $power }, y empieza a contar el <last>asiento { $seat }</last>. Con { $power } personas gana quien empieza. ¿Qué potencia de dos te ayudará la próxima vez?
challenge-hint-skips-ahead = Parte de un círculo menor que sea fácil. Con { $n } personas queda el <last>asiento { $seat }</last>.
challenge-hint-ends-on-climb = Llegan <count>{ $steps }</count> más, y con cada una el asiento final avanza { $k }. ¿De dónde partirás la próxima vez?
challenge-hint-ends-on-wrap = Con { $smaller } personas queda el { $before }. Llega una más, y el asiento final da la vuelta hasta el <last>asiento { $seat }</last>.

challenge-ending-title = ¡Encontraste la regla!
challenge-ending-dots = <last>Tus puntos</last> son parte de una gráfica que se estudia en matemáticas.
challenge-ending-rule-2 = <b>Hasta 2.</b> Con 2, 4, 8, 16… personas queda el asiento 1. Cada persona más suma 2.
challenge-ending-rule-3 = <b>Hasta 3.</b> Con cada persona más avanza 3, dando la vuelta al círculo.
challenge-ending-plot = El asiento final al contar hasta { $k }. Los puntos suben en línea recta y caen cuando la cuenta da la vuelta.
challenge-ending-names = Los dos extremos de una subida son <extremal>puntos extremos ▼▲</extremal>. En un <fixed>punto fijo ◆</fixed> los números coinciden: con 7 personas que cuentan hasta 2, gana el asiento 7.
challenge-explore = Explorar cualquier círculo

challenge-homework = Tarea { $set }
challenge-homework-round = Tarea { $set } · círculo { $place } de { $rounds }
challenge-score = Aciertos: { $wins } de { $rounds } círculos
challenge-count = Cuenta
challenge-my-seat = Mi asiento
challenge-card-line =
    { $n } personas, contando hasta { $k }: { $won ->
        [yes] asiento { $seat } ✓
       *[no] asiento { $seat } (quedó el { $last })
    }
challenge-practice = Es una práctica, no un examen. No se envía nada: muestra esta tarjeta a tu docente, o cópiala.
challenge-copy = Copiar mis resultados
challenge-copied = Se copiaron tus resultados.
challenge-to-levels = Jugar los niveles
