## Code: a program beside the circle

code-run-title = Mira cómo se ejecuta un programa
code-to-check = Comprobar mi salida
code-programs =
    .aria-label = Programa
code-program-list = Lista
code-program-queue = Cola
code-program-ring = Lista circular
code-program-recursion = Recursión
code-program-loop = Bucle con %
code-language = Lenguaje de programación
code-language-python = Python
code-language-java = Java
code-language-cpp = C++
code-language-js = JavaScript
code-copy = Copiar programa
code-copied = Programa copiado.
code-listing = El programa
code-how-to-run = Guárdalo como { $file } y ejecútalo con { $command }
code-smaller-circle = Para que quepa en el dibujo, aquí hay { $size } personas. El programa acepta cualquier <i>n</i>.
code-smaller-count = Para que no sea demasiado largo, aquí se cuenta hasta { $k }.
code-standard-game = Estos programas siguen el juego estándar, en el que el asiento 1 dice «uno».
code-picture = El círculo y lo que el programa guarda en memoria
code-variables = Variables
code-printed = Salida
code-steps =
    .aria-label = Líneas ejecutadas
code-turn-back =
    .aria-label = Un turno atrás
    .title = Un turno atrás
code-line-back =
    .aria-label = Una línea atrás
    .title = Una línea atrás
code-line-forward = Otra línea
code-turn-forward = Otro turno
picture-queue-front = frente
picture-queue-back = final
picture-call-stack = pila de llamadas

## What the marked line has just done. <count> and <smaller> are the circle's two numberings.

code-note-read = Lee <i>n</i> = { $n } y <i>k</i> = { $k }.
code-note-fill = Pone en fila los asientos del 1 al { $n }.
code-note-remain = Personas que quedan: { $count }. Continúa.
code-note-nobody-remains = No queda nadie, así que termina. El último número impreso es el superviviente.
code-note-count = <code>count</code> vale { $count }, que es menor que { $k }: la siguiente persona se quedará.
code-note-counted = Ya son <i>k</i> − 1 = { $passes } que se quedan. Sale la siguiente persona.
code-note-print-last = Imprime el asiento <last>{ $seat }</last>, el superviviente.
code-note-first-index = Los índices empiezan en 0, así que <code>i = 0</code> es el asiento 1, que dirá «uno».
code-note-move-index = <sum>({ $from } + { $k } − 1) % { $size } = { $to }.</sum> En ese índice está el asiento <count>{ $seat }</count>. El % da la vuelta al final de la lista.
code-note-pop =
    { $moved ->
        [0] El asiento { $seat } se quita y se imprime. <code>i</code> queda más allá del final; el próximo % le dará la vuelta.
        [one] El asiento { $seat } se quita y se imprime. Una celda cierra el hueco, así que <code>i</code> ya señala a la siguiente persona.
       *[other] El asiento { $seat } se quita y se imprime. { $moved } celdas cierran el hueco, así que <code>i</code> ya señala a la siguiente persona.
    }
code-note-pass = El asiento <count>{ $seat }</count> dice { $count } y pasa del frente al final.
code-note-dequeue = El asiento { $seat } dice { $k }. Se imprime y no vuelve a la cola.
code-note-first-node = Crea un nodo para el asiento 1. <code>head</code> lo recuerda.
code-note-prev-at-head = <code>prev</code> es el último nodo hasta ahora.
code-note-next-seat = El asiento { $seat } necesita un nodo.
code-note-link = El nodo { $from } apunta ahora a un nodo nuevo, el { $seat }.
code-note-follow = <code>prev</code> sigue la flecha hasta el nodo { $seat }.
code-note-all-seated = Cada asiento tiene ya su nodo.
code-note-close = El nodo { $seat } apunta a <code>head</code> y cierra el anillo. <code>prev</code> queda justo antes del asiento 1.
code-note-walk = <code>prev</code> sigue la flecha hasta el asiento <count>{ $seat }</count>, que dice { $count }.
code-note-mark = El nodo que sigue a <code>prev</code> es el asiento <count>{ $seat }</count>, que dice { $k }.
code-note-unlink = La flecha del { $from } se salta el { $seat } y va al { $to }. Por eso <code>prev</code> se detuvo un nodo antes.
code-note-print-leaver = Se imprime el asiento { $seat }. Nada en el anillo le apunta, y ningún otro nodo tuvo que moverse.
code-note-points-to-itself = El nodo { $seat } se apunta a sí mismo: es el único que queda.
code-note-call = Pregunta quién queda al final entre { $size }. La función <count>los numera desde 0</count>, como hace %.
code-note-not-alone = <code>n</code> vale { $size }, así que necesita la respuesta para una persona menos.
code-note-recurse = Sale el asiento { $seat }. La nueva llamada da a los demás <count>números nuevos</count>, que se ven fuera del círculo. El asiento { $next } pasa del número { $zero } al <count>0</count>.
code-note-alone = <code>n</code> vale 1: solo queda una persona.
code-note-lone-zero = En un círculo de una persona, el superviviente es el número <count>0</count>.
code-note-receive = El círculo de { $smaller } responde <smaller>{ $j }</smaller>, pero con <smaller>su propia numeración</smaller>, la de dentro.
code-note-grow = El círculo crece hasta { $size }: vuelve el asiento { $seat }, el primero en salir de él. <code>j</code> sigue en la <smaller>numeración anterior</smaller>.
code-note-grown = El círculo ya tiene su tamaño completo, { $size }.
code-note-shift = Los <smaller>números del juego menor</smaller> empiezan <i>k</i> personas después que <count>los de este</count>. Suma <i>k</i>, contando solo a quienes siguen en el círculo: <sum>(<smaller>{ $j }</smaller> + { $k }) % { $size } = <count>{ $result }</count>.</sum>
code-note-add-one = Los números empiezan en 0 y los asientos en 1, así que el número <count>{ $j }</count> es el asiento <last>{ $seat }</last>.

## Why the formula has its shape

code-why-shift-title = ¿Por qué + <i>k</i>?
code-why-shift = <count>Numera a las personas desde 0.</count> Sale primero el número <i>k</i> − 1, así que el número <i>k</i> empieza la cuenta siguiente. El resto es el mismo juego con una persona menos, en el que esa persona es el <smaller>número 0</smaller>. Para pasar de la respuesta de ese juego a la nuestra, suma <i>k</i>. El % da la vuelta al círculo.
code-why-ones-title = ¿De dónde salen el − 1 y el + 1?
code-why-ones = Muchos libros escriben <code>(J(n − 1) + k − 1) % n + 1</code>, con asientos desde 1. Pero % da de 0 a <i>n</i> − 1. El − 1 convierte un asiento en un número desde 0, y el + 1 lo deshace. Este programa usa siempre números desde 0 y suma 1 una sola vez, al final.
code-why-show = Verlo en el círculo

## What each program costs

code-cost-title = Cuánto cuesta
code-cost-program = Programa
code-cost-for = <i>n</i> = { $n }
code-cost-work-list = celdas movidas: hasta <i>n</i>²/2
code-cost-work-queue = sacados del frente: <i>nk</i>
code-cost-work-ring = flechas seguidas: (<i>n</i> − 1)<i>k</i>
code-cost-work-recursion = llamadas en la pila: <i>n</i>
code-cost-work-loop = iteraciones: <i>n</i> − 1
code-cost-about = ≈ { $mantissa } × 10{ $exponent }
code-cost-time = demasiado lento
code-cost-stack = puede desbordar la pila
code-cost-integers = no cabe en sus enteros
code-cost-caption = Calculado para <i>k</i> = { $k }. Los avisos son orientativos, para { $language } en un juez en línea, que concede uno o dos segundos.
code-cost-shift = En JavaScript, el propio <code>shift()</code> es lento con un array muy largo.
code-cost-onward = Para un <i>n</i> mayor, salta vueltas enteras de una vez: { $link }.
code-cost-algorithms = mira los algoritmos del artículo

## Checking a visitor's own output

code-check-title = Comprobar mi salida
code-check-input = Ejecuté mi programa con
code-output = Lo que imprimió
    .placeholder = Pégalo aquí: el orden, o solo el superviviente
code-output-hint = Hasta { $most } caracteres. No sale de tu navegador, y no se ejecuta nada.
code-other-rules = Se compara con el juego de la página, que no es el estándar. Asegúrate de que es el que te pidieron.
code-reset-rules = Volver al juego estándar
code-taken = Los asientos de tu salida
code-expected = Lo que debería imprimir
code-right-order = Correcto: todo el orden está bien.
code-right-leavers = Correcto: todos salen en el orden debido. No imprime quién queda.
code-right-survivor = Correcto: es quien queda.
code-right-turns = Correcto: son los turnos en que sale cada asiento.
code-crashed = Tras los asientos hay un mensaje de error, así que tu programa aún puede tener un fallo.
code-other-game = No es el orden de este juego. Tu programa es correcto para un juego un poco distinto.
code-slip = Aún no es correcto, pero un descuido frecuente da justo estos números.
code-no-cause = Aún no es correcto, y ningún descuido que conozcamos da estos números.
code-not-survivor = Aún no es correcto: queda el asiento <last>{ $expected }</last>, no el <smaller>{ $printed }</smaller>.
code-possibilities = El superviviente solo demuestra poco, pero esto podría darlo:
code-ask-for-order = Imprime el orden completo y pégalo para saber más.
code-first-wrong = En el puesto { $place } va el asiento <count>{ $expected }</count>, pero tu programa imprimió <smaller>{ $printed }</smaller>.
code-first-missing = Tu salida termina demasiado pronto. En el puesto { $place } va el asiento <count>{ $expected }</count>.
code-first-extra = El orden es correcto, pero después viene un <smaller>{ $printed }</smaller>.
code-turn-picture = El círculo en ese turno
code-look-at = Compara con la línea { $line } del nuestro ({ $program }):
code-show-line = Ver esta línea en acción
code-adopt = Quería ese juego: ponerlo en la página
code-adopt-size = Poner <i>n</i> = { $n }
code-adopt-input = Poner <i>n</i> = { $n } y <i>k</i> = { $k }

code-cause-from-zero = Tu programa numera los asientos desde 0. Aquí empiezan en 1, así que suma 1 a cada uno.
code-cause-from-one = Tu programa numera los asientos desde 1, y la página los numera ahora desde 0.
code-cause-passes = En tu programa la patata se pasa <i>k</i> veces. Para este juego, pásala <i>k</i> − 1 veces: quien la tiene primero ya dice «uno».
code-cause-start-leaves = En tu programa la primera persona sale enseguida, y solo después se empieza a contar. Aquí el primer turno también cuenta hasta <i>k</i>.
code-cause-other-start =
    { $isOneLate ->
        [yes] Tu programa empieza un asiento tarde: el asiento { $seat } dice «uno», y desde ahí cuenta bien. Empieza el índice en 0, no en 1. En una lista circular, empieza en el nodo anterior al primer asiento.
       *[no] En tu programa la cuenta empieza en el asiento { $seat }. Desde ahí cuenta bien, así que mira dónde comienza.
    }
code-cause-other-way = Tu programa recorre el círculo en el otro sentido.
code-cause-turns = Tu programa imprime, para cada asiento, el turno en que sale. Aquí queremos, para cada turno, el asiento que sale.
code-cause-stops-early = Tu programa se detiene cuando quedan <i>k</i> − 1 = { $remain } personas. Aquí se sigue contando, dando vueltas, hasta que queda una.
code-cause-other-count = Tu programa juega con <i>k</i> = { $count }. ¿Cuenta mal, o sigue en el código el <i>k</i> de un ejemplo?
code-cause-other-size = Tu programa juega con <i>n</i> = { $size }. Si lo ejecutaste con ese <i>n</i>, ponlo en la página. Si no, mira cómo lee <i>n</i> y llena el círculo.
code-cause-moves-on = Tras quitar a alguien, tu programa avanza un puesto más, y una persona se queda sin contar. La siguiente ya ocupa el hueco: deja que diga «uno».
code-cause-leaver-counts = En tu programa, quien acaba de salir dice «uno», así que a cada cuenta posterior le falta uno. Empiézala en la persona siguiente.
code-cause-last-as-zero = Tu programa imprime el último asiento como 0, porque <code>n % n</code> es 0. Guarda los asientos desde 1 y usa % solo con un índice.
code-cause-removes-in-for-each = Tu programa borra de una lista mientras un bucle for-each la recorre, y el bucle se salta a la siguiente persona. Usa un índice.
code-cause-counts-empty-seats = Tu programa cuenta los asientos de quienes ya salieron. Cuenta solo a quienes siguen en el círculo.
code-cause-restarts-at-head = Tu programa empieza cada cuenta en el asiento más bajo. Conserva la posición de un turno al siguiente.
code-cause-resets-index = Al pasar del final de la lista, tu programa pone el índice a 0 y pierde el resto de la cuenta. Dale la vuelta con %.
code-cause-prints-index = Tu programa imprime el índice de la lista. Imprime el asiento guardado en él.

code-unread-too-long = Son más de { $most } caracteres. Ejecuta tu programa con un <i>n</i> menor, o pega solo el superviviente.
code-unread-no-numbers = En este texto no hay asientos. Pega solo los asientos, como 3 6 2.
code-unread-layout = No sabemos qué números son los asientos. Pega solo los asientos, en el orden en que salen.
code-unread-other-input = Parece que empieza con otros <i>n</i> y <i>k</i>. Si no es así, pega solo los asientos.
code-unread-only-survivor = Con más de { $most } personas solo se comprueba el superviviente. Pega solo ese, o prueba con un <i>n</i> menor.
code-unread-too-large = Este círculo es demasiado grande para comprobarlo. Prueba con un <i>n</i> menor.
