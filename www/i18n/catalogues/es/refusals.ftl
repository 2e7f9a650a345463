## Refusals. $what is one of the names in the two sections after this one.

refusal-under-limit = { $what } debe ser como mínimo { $least }.
refusal-over-limit = { $what } debe ser como máximo { $most }.
refusal-outside-circle = { $what } es demasiado grande para un círculo de n personas.
refusal-backward-range = «Desde» no puede ser mayor que «Hasta».
refusal-start-and-first-out = Indica el asiento que empieza o el primero en salir, pero no ambos: borra una de las dos casillas.
refusal-seat-leaves-first = Ningún k salva ese asiento, porque las reglas hacen que salga primero.
refusal-no-saving-step = Ningún k salva exactamente esos asientos. El juego se repite al crecer k, y se han descartado todos los casos.
refusal-over-work-cap =
    { $what }: con ese tamaño, el cálculo tardaría { $unit ->
        [ages] millones de años
        [years] unos { $time } años
        [days] unos { $time } días
        [hours] unas { $time } horas
        [minutes] unos { $time } minutos
       *[seconds] unos { $time } segundos
    }, y el límite de cálculo es de un minuto aproximadamente.
refusal-search-stopped = Al buscar { $what } se llegó sin respuesta al límite de cálculo, que es de un minuto aproximadamente.
refusal-empty = { $what } está en blanco: escribe un número entero.
refusal-unexpected = { $what } no es un número: «{ $character }» no puede ir ahí.
refusal-unfinished = { $what } está sin terminar: falta un número o un «)».
refusal-bad-groups = { $what } tiene grupos de cifras desiguales: revisa los separadores.
refusal-ambiguous = { $what } se puede leer de dos maneras: «{ $mark }» podría marcar los decimales o agrupar cifras. Si agrupa cifras, escribe { $digits }.
refusal-not-whole = { $what } no es un número entero.
refusal-negative = { $what } es menor que cero: debe ser un número entero positivo.
refusal-too-big = { $what } es demasiado grande: ningún número puede superar 10^1000000.
refusal-too-complex = { $what } tiene demasiadas operaciones: simplifica la expresión.
refusal-too-long = { $what } ocupa demasiado: puede tener hasta unas 10.000 cifras.
refusal-not-a-choice = { $what } debe ser una de estas opciones: { $choices }.
refusal-not-a-flag = { $what } debe ser 1 o 0.
refusal-too-many-items = { $what } admite { $count } valores como máximo.
refusal-over-size = { $what } debe estar entre −{ $most } y { $most }.
refusal-zero-count = { $what } tiene un 0, y una cuenta de 0 no llega a nadie.
refusal-no-words = { $what } no tiene ninguna palabra que decir.
refusal-too-many-words = { $what } puede tener { $count } palabras como máximo.
refusal-no-worker = Esto necesita un proceso en segundo plano, y el navegador no permitió ejecutarlo. Recarga la página o prueba con números más pequeños.
refusal-worker-lost = Este cálculo se detuvo dos veces antes de terminar, quizá por falta de memoria. Prueba con números más pequeños.
refusal-fault = La página falló al hacer este cálculo, así que no hay respuesta. Recarga la página.
seat-below-first = { $what } debe ser como mínimo 1, salvo que los asientos se numeren desde 0.
seat-not-in-circle = { $what }, el { $seat }, no está en un círculo de { $n }: cámbialo en las reglas propias o aumenta n.

## What the engine's refusals are about

subject-n = n
subject-k = k
subject-m = m
subject-seat = El asiento
subject-start = El asiento que empieza
subject-first-out = El primer asiento en salir
subject-from = «Desde»
subject-to = «Hasta»
subject-index = El índice
subject-count = La cantidad
subject-counts = Cada cuenta
subject-grow = El aumento
subject-held = El número de cada persona
subject-lives = El número de vidas
subject-length-of-counts = El número de cuentas
subject-each-of-seats = Un asiento por salvar
subject-length-of-seats = El número de asientos por salvar
subject-n-in-game = Este juego hay que jugarlo entero, así que n
subject-n-and-lives = n y el número de vidas
subject-least-saving-step = El menor k que salva esos asientos
subject-step-saving-seats = un k que salve esos asientos
subject-remaining = El número de personas que quedan
subject-each-of-ns = Cada n
subject-length-of-ns = El número de círculos
subject-numbers-said = Para una tabla de vueltas, la cantidad total de números dichos
subject-values = El número de valores
subject-extremal-points = El número de puntos extremos
subject-list-digits = El número de cifras de la lista
subject-fixed-point-at-index = El punto fijo con ese índice
subject-point-at-index = El punto con ese índice
subject-n-and-k = n y k
subject-ns-and-k = n y k
subject-to-and-k = El intervalo y k
subject-from-and-to = El intervalo
subject-index-and-k = El índice y k
subject-count-and-k = La cantidad y k
subject-experiment = El experimento
subject-next-fixed-point = el siguiente punto fijo
subject-rank = el puesto en que sale ese asiento
subject-saving-step = un k que salve el asiento
